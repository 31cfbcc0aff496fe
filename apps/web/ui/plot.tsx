import type { ReactNode } from 'react';
import { ticksFor } from '#naval';
import { useWidth } from './use-width.js';

export type Point = readonly [x: number, y: number];

export interface Scales {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  readonly line: (points: readonly Point[]) => string;
  readonly top: number;
  readonly bottom: number;
}

const HEIGHT = 270;
const MARGIN = { left: 42, right: 14, top: 24, bottom: 38 };

export function Plot({
  name,
  xName,
  yName,
  covering,
  xMarks,
  children,
}: {
  name: string;
  xName: string;
  yName: string;
  covering: readonly Point[];
  /** Named places in place of round numbers. The axis then ends where `covering` does. */
  xMarks?: readonly (readonly [x: number, name: string])[];
  children: (scales: Scales) => ReactNode;
}) {
  const [frame, width] = useWidth();
  const [xTicks, yTicks] = [
    ticksFor(
      covering.map(([x]) => x),
      width / 60,
    ),
    ticksFor(
      covering.map(([, y]) => y),
      6,
    ),
  ];
  const scale = (ticks: number[], from: number, to: number) => (value: number) =>
    from + ((value - ticks[0]!) / (ticks.at(-1)! - ticks[0]!)) * (to - from);
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = xMarks ? covering.map(([x]) => x).sort((a, b) => a - b) : xTicks;
  const [x, y] = [scale(across, MARGIN.left, right), scale(yTicks, bottom, MARGIN.top)];
  const line = (points: readonly Point[]) =>
    `M${points.map((point) => `${x(point[0]).toFixed(1)},${y(point[1]).toFixed(1)}`).join('L')}`;
  return (
    <figure ref={frame} className="plot">
      <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={name}>
        {yTicks.map((tick) => (
          <g key={tick}>
            <path className={tick === 0 ? 'axis' : 'grid'} d={`M${MARGIN.left},${y(tick)}H${right}`} />
            <text x={MARGIN.left - 8} y={y(tick) + 4} textAnchor="end">
              {tick}
            </text>
          </g>
        ))}
        {(xMarks ?? xTicks.map((tick) => [tick, tick] as const)).map(([tick, mark]) => (
          <text key={tick} x={x(tick)} y={bottom + 16} textAnchor="middle">
            {mark}
          </text>
        ))}
        <text x={right} y={HEIGHT - 4} textAnchor="end">
          {xName}
        </text>
        <text x={0} y={11}>
          {yName}
        </text>
        {children({ x, y, line, top: MARGIN.top, bottom })}
      </svg>
    </figure>
  );
}
