import { useState } from 'react';
import type { DataOf } from '#events';
import { figure } from '../lib/format.js';
import { label, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { Plot, type Point } from '../ui/plot.js';

type Booklet = DataOf<'booklet.approved'>;

const DRAUGHT = t('Draught (m)', '吃水（m）');
const FROM_AFT = t('From the aft perpendicular (m)', '距艉垂线（m）');

function trimText(trimM: number): string {
  const size = figure(Math.abs(trimM), 2, 'm');
  if (trimM === 0) return t('Even keel', '平浮');
  return trimM < 0 ? t(`${size} by the stern`, `艉倾 ${size}`) : t(`${size} by the head`, `艏倾 ${size}`);
}

interface Family {
  name: string;
  xName: string;
  /** The curves that are picked out, and the rest. */
  chosen: Point[][];
  others?: Point[][];
}

function Family({ name, xName, chosen, others = [] }: Family) {
  const covering = [...chosen, ...others].flat();
  if (covering.length < 2) return null;
  const drawn = (curves: Point[][], line: (points: Point[]) => string) =>
    curves.map((points) => (points.length > 0 ? line(points.toSorted((a, b) => a[0] - b[0])) : '')).join('');
  return (
    <Plot name={name} xName={xName} yName={name} covering={covering}>
      {({ line }) => (
        <>
          <path className="other" d={drawn(others, line)} />
          <path className="curve" d={drawn(chosen, line)} />
        </>
      )}
    </Plot>
  );
}

/** A slip in a table is a kink in its curve, and a wrong sign puts the trims in the wrong order. */
export function Curves({ booklet, trims }: { booklet: Booklet; trims: readonly number[] }) {
  const { hydrostatics, crossCurves, tanks = [], strength } = booklet;
  const [trimGiven, setTrim] = useState(0);
  const [tankName, setTank] = useState('');
  const nearest = (all: readonly number[]) =>
    all.reduce(
      (best, each) => (Math.abs(each - trimGiven) < Math.abs(best - trimGiven) ? each : best),
      Infinity,
    );
  function byTrim<Row extends { trimM?: number }>(rows: readonly Row[] = [], pointOf: (row: Row) => Point) {
    const own = [...new Set(rows.map(({ trimM = 0 }) => trimM))];
    const curveAt = (trimM: number) => rows.filter((row) => (row.trimM ?? 0) === trimM).map(pointOf);
    return { xName: DRAUGHT, chosen: [curveAt(nearest(own))], others: own.map(curveAt) };
  }
  const leversTrimM = nearest(crossCurves.rows.map(({ trimM }) => trimM));
  const levers = crossCurves.rows.filter(({ trimM }) => trimM === leversTrimM);
  const tank = tanks.find((each) => each.tank === tankName) ?? tanks[0];
  const limitOf = (name: 'seaHoggingKnM' | 'seaSaggingKnM', sign: number) =>
    (strength?.limits ?? []).flatMap((row): Point[] =>
      row[name] ? [[row.xM, (sign * row[name]) / 1000]] : [],
    );
  const strips = (strength?.lightshipDistribution ?? []).filter(({ fromM, toM }) => toM > fromM);
  return (
    <>
      <div className="fields">
        <Field label={t('Trim to pick out', '突出显示的纵倾')}>
          <select value={nearest(trims)} onChange={({ target }) => setTrim(Number(target.value))}>
            <Options of={trims.map((trimM) => [String(trimM), trimText(trimM)])} />
          </select>
        </Field>
        {tank && (
          <Field label={t('Tank to draw', '要绘制的液舱')}>
            <select value={tank.tank} onChange={({ target }) => setTank(target.value)}>
              <Options of={tanks.map((each) => [each.tank, each.tank])} />
            </select>
          </Field>
        )}
      </div>
      <div className="booklet-curves">
        <Family
          name={t('Displacement (1,000 t)', '排水量（千吨）')}
          {...byTrim(hydrostatics, (row) => [row.draughtM, row.displacementT / 1000])}
        />
        <Family name="KM (m)" {...byTrim(hydrostatics, (row) => [row.draughtM, row.kmtM])} />
        <Family name={label('lcbM')} {...byTrim(hydrostatics, (row) => [row.draughtM, row.lcbM])} />
        <Family
          name={t('KN (m), a curve for each angle', 'KN（m），每个横倾角一条曲线')}
          xName={t('Displacement (1,000 t)', '排水量（千吨）')}
          chosen={crossCurves.anglesDeg.map((_, at) =>
            levers.map((row): Point => [row.displacementT / 1000, row.knM[at]!]),
          )}
        />
        <Family
          name={t('Flooding angle (°)', '进水角（°）')}
          {...byTrim(booklet.floodingAngles, (row) => [row.draughtM, row.angleDeg])}
        />
        <Family
          name={`${label('minimumGm')} (m)`}
          {...byTrim(booklet.minimumGm, (row) => [row.draughtM, row.gmM])}
        />
        <Family
          name={`${label('maximumKg')} (m)`}
          {...byTrim(booklet.maximumKg, (row) => [row.draughtM, row.kgM])}
        />
        {tank && (
          <Family
            name={`${tank.tank}: ${label('volumeM3')}`}
            xName={label(tank.rows[0]?.soundingM === undefined ? 'vcgM' : 'soundingM')}
            chosen={[tank.rows.map((row): Point => [row.soundingM ?? row.vcgM, row.volumeM3])]}
          />
        )}
        <Family
          name={t('Lightship (t/m)', '空船重量分布（t/m）')}
          xName={FROM_AFT}
          chosen={[strips.map(({ fromM, toM, massT }): Point => [(fromM + toM) / 2, massT / (toM - fromM)])]}
        />
        <Family
          name={t('Bending allowed at sea (MN·m)', '海上许用弯矩（MN·m）')}
          xName={FROM_AFT}
          chosen={[limitOf('seaHoggingKnM', 1), limitOf('seaSaggingKnM', -1)]}
        />
      </div>
    </>
  );
}
