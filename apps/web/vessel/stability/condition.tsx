import type { StabilitySection } from '#compliance';
import { figure, NONE } from '../../lib/format.js';
import { say, t } from '../../lib/words.js';
import { Figures } from '../../ui/panel.js';
import { Plot, type Point } from '../../ui/plot.js';
import { Mark } from '../../ui/status.js';
import { Table } from '../../ui/table.js';

const DIGITS = { m: 2, 'm·rad': 3, '°': 1, '': 2 };

/** Where she floats, her curves and her margins: the same for a recorded loading and for one being tried. */
export function Condition({ stability }: { stability: StabilitySection }) {
  const { obstacle, limitingKg, criteria } = stability;
  if (obstacle)
    return (
      <p className="notice unknown">
        <Mark status="unknown" /> {say(obstacle)}
      </p>
    );
  const governing = criteria.find(({ id }) => id === limitingKg?.governedBy);
  return (
    <div className="stack">
      <Figures
        items={[
          ['GM', figure(stability.gmM, 2, 'm')],
          [t('Displacement', '排水量'), figure(stability.displacementT, 0, 't')],
          [
            t('Draught aft, forward', '艉、艏吃水'),
            `${figure(stability.draughtAftM, 2)}, ${figure(stability.draughtForwardM, 2, 'm')}`,
          ],
          [t('Trim (+ by the head)', '纵倾（艏倾为正）'), figure(stability.trimM, 2, 'm')],
          [t('List (+ to starboard)', '横倾（右倾为正）'), figure(stability.listDeg, 1, '°')],
          [t('KG, corrected', '修正后 KG'), figure(stability.kgFluidM, 2, 'm')],
          [
            `${t('Highest KG', '许用 KG')}${governing ? ` (${say(governing.name)})` : ''}`,
            figure(limitingKg?.kgFluidM, 2, 'm'),
          ],
        ]}
      />
      <div className="columns">
        <div className="stack">
          <GzCurve stability={stability} />
          <LimitCurve stability={stability} />
        </div>
        <Table
          name={t('Criteria', '稳性衡准')}
          rows={criteria}
          columns={[
            [
              t('Criterion', '衡准'),
              ({ name, met, citation }) => (
                <div className="needs">
                  <Mark status={met === null ? 'unknown' : met ? 'ok' : 'breach'} />
                  <span>
                    {say(name)}
                    <small className="quiet">{citation}</small>
                  </span>
                </div>
              ),
            ],
            [t('Actual', '实际值'), ({ actual, unit }) => figure(actual, DIGITS[unit], unit), 'number'],
            [
              t('Limit', '限值'),
              ({ limit, bound, unit }) =>
                limit === null ? NONE : `${bound === 'least' ? '≥' : '≤'} ${figure(limit, DIGITS[unit])}`,
              'number',
            ],
            [t('Margin', '裕度'), ({ margin, unit }) => figure(margin, DIGITS[unit]), 'number'],
          ]}
        />
      </div>
      <p className="quiet small">
        {t('Plimsoll is not a class-approved loading instrument.', 'Plimsoll 并非经船级社认可的装载仪。')}
      </p>
    </div>
  );
}

function GzCurve({ stability: { gz, floodingDeg = Infinity } }: { stability: StabilitySection }) {
  // Far beyond her vanishing angle the curve says nothing, and would only flatten the part that matters.
  const endDeg = Math.max(40, (gz.findLast(({ gzM }) => gzM > 0)?.angleDeg ?? 0) + 5);
  const points = gz
    .filter(({ angleDeg }) => angleDeg <= endDeg)
    .map(({ angleDeg, gzM }): Point => [angleDeg, gzM]);
  const lastDeg = points.at(-1)?.[0] ?? 0;
  const under = (from: number, to: number): Point[] => {
    const some = points.filter(([angle]) => angle >= from && angle <= to);
    return [[from, 0], ...some, [some.at(-1)?.[0] ?? from, 0]];
  };
  return (
    <Plot
      name={t('GZ curve', '复原力臂曲线')}
      xName={t('Heel (°)', '横倾角（°）')}
      yName="GZ (m)"
      covering={[...points, [0, 0.25]]}
    >
      {({ x, y, line, top }) => (
        <>
          <path className="shade" d={line(under(0, 30))} />
          <path className="shade deep" d={line(under(30, Math.min(40, floodingDeg)))} />
          {lastDeg > 30 && (
            <>
              <path
                className="limit"
                d={line([
                  [30, 0.2],
                  [lastDeg, 0.2],
                ])}
              />
              <text x={x(lastDeg)} y={y(0.2) - 5} textAnchor="end">
                0.20 m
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

function LimitCurve({ stability: { limitCurve, draughtM, gmM } }: { stability: StabilitySection }) {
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
