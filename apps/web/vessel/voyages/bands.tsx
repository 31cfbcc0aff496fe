import type { ReactNode } from 'react';
import { t } from '../../lib/words.js';
import { Plot, type Scales } from '../../ui/plot.js';

export const Rating = ({ of }: { of: string }) => <strong className={`rating band-${of}`}>{of}</strong>;

/** The boundaries of A to D between two values of x. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly boundaries: readonly number[];
}

interface Props {
  name: string;
  xName: string;
  xMarks: readonly (readonly [number, string])[];
  stretches: readonly Stretch[];
  attained: number;
  children: (scales: Scales, within: (value: number) => number) => ReactNode;
}

/** A plot on the five bands. A year's first days swing wildly, so what lies far outside them is held at the edge. */
export function Bands({ name, xName, xMarks, stretches, attained, children }: Props) {
  const all = [...stretches.flatMap(({ boundaries }) => boundaries), attained];
  const [low, high] = [Math.min(...all) * 0.93, Math.max(...all) * 1.06];
  const [left, right] = [stretches[0]?.from ?? 0, stretches.at(-1)?.to ?? 1];
  return (
    <Plot
      name={name}
      xName={xName}
      xMarks={xMarks}
      yName={t('g CO₂ a tonne-mile', '克二氧化碳/吨海里')}
      covering={[
        [left, low],
        [right, high],
      ]}
    >
      {(scales) => (
        <>
          {stretches.flatMap((stretch, index) =>
            [...'ABCDE'].map((letter, band) => {
              const edges = [scales.bottom, ...stretch.boundaries.map(scales.y), scales.top];
              const [bottom = 0, top = 0] = edges.slice(band);
              const [x, end] = [scales.x(stretch.from), scales.x(stretch.to)];
              return (
                <g key={`${index}${letter}`} className={`band-${letter}`}>
                  <rect x={x} y={top} width={end - x} height={bottom - top} />
                  {index === stretches.length - 1 && (
                    <text x={end + 3} y={(top + bottom) / 2 + 4}>
                      {letter}
                    </text>
                  )}
                </g>
              );
            }),
          )}
          {children(scales, (value) => Math.min(high, Math.max(low, value)))}
        </>
      )}
    </Plot>
  );
}
