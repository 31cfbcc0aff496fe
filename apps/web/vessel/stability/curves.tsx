import type { StabilitySection } from '#compliance';
import { figure } from '../../lib/format.js';
import { t } from '../../lib/words.js';
import { Plot, type Point } from '../../ui/plot.js';

export function GzCurve({
  stability: { gz, criteria, floodingDeg = Infinity },
}: {
  stability: StabilitySection;
}) {
  // Far beyond her vanishing angle the curve says nothing, and would only flatten the part that matters.
  const endDeg = Math.max(40, (gz.findLast(({ gzM }) => gzM > 0)?.angleDeg ?? 0) + 5);
  const points = gz
    .filter(({ angleDeg }) => angleDeg <= endDeg)
    .map(({ angleDeg, gzM }): Point => [angleDeg, gzM]);
  const lastDeg = points.at(-1)?.[0] ?? 0;
  const wind = gz.flatMap(({ angleDeg, windLeverM }): Point[] =>
    windLeverM === undefined || angleDeg > endDeg ? [] : [[angleDeg, windLeverM]],
  );
  const leastM = criteria.find(({ id }) => id === 'gz-30')?.limit;
  const areaToDeg = criteria.find(({ id }) => id === 'unit-wind')?.details?.toDeg;
  const under = (from: number, to: number): Point[] => {
    const some = points.filter(([angle]) => angle >= from && angle <= to);
    return [[from, 0], ...some, [some.at(-1)?.[0] ?? from, 0]];
  };
  return (
    <Plot
      name={t('GZ curve', '复原力臂曲线')}
      xName={t('Heel (°)', '横倾角（°）')}
      yName="GZ (m)"
      covering={[...points, ...wind, [0, 0.25]]}
    >
      {({ x, y, line, top }) => (
        <>
          <path className="shade" d={line(under(0, areaToDeg ?? 30))} />
          {wind.length > 0 ? (
            <>
              <path className="limit" d={line(wind)} />
              <text x={x(lastDeg)} y={y(wind.at(-1)![1]) - 5} textAnchor="end">
                {t('Wind', '风压倾侧力臂')}
              </text>
            </>
          ) : (
            <path className="shade deep" d={line(under(30, Math.min(40, floodingDeg)))} />
          )}
          {lastDeg > 30 && typeof leastM === 'number' && (
            <>
              <path
                className="limit"
                d={line([
                  [30, leastM],
                  [lastDeg, leastM],
                ])}
              />
              <text x={x(lastDeg)} y={y(leastM) - 5} textAnchor="end">
                {figure(leastM, 2, 'm')}
              </text>
            </>
          )}
          {floodingDeg <= lastDeg && (
            <>
              <path className="guide" d={`M${x(floodingDeg)},${top}V${y(0)}`} />
              <text x={x(floodingDeg)} y={top - 6} textAnchor="middle">
                {t('Flooding', '进水角')} {figure(floodingDeg, 0, '°')}
              </text>
            </>
          )}
          <path className="curve" d={line(points)} />
        </>
      )}
    </Plot>
  );
}

export function LimitCurve({ stability: { limitCurve, draughtM, gmM } }: { stability: StabilitySection }) {
  if (limitCurve.length < 2 || draughtM === undefined || gmM === undefined) return null;
  const points = limitCurve.map((point): Point => [point.draughtM, point.gmM]);
  return (
    <Plot
      name={t('Limit curve of GM', '许用 GM 曲线')}
      xName={t('Draught (m)', '吃水（m）')}
      yName={t('GM (m): she must lie above the dashed limit', 'GM（m）：须位于虚线之上')}
      covering={[...points, [draughtM, gmM * 1.1], [draughtM, 0]]}
    >
      {({ x, y, line }) => (
        <>
          <path className="limit" d={line(points)} />
          <circle cx={x(draughtM)} cy={y(gmM)} r={5} />
          <text x={x(draughtM) - 9} y={y(gmM) + 4} textAnchor="end">
            {t('Now', '当前')}
          </text>
        </>
      )}
    </Plot>
  );
}
