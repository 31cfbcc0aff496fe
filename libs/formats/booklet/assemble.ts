import { FormatError } from '../reading.js';
import type { Figures } from './axes.js';
import type { Draft } from './draft.js';
import { gridOf, picked, readAlong, rounded } from './grids.js';
import { Spaces } from './spaces.js';

const RADIANS = Math.PI / 180;

/** Levers that are listed one to a row, as rows of a grid. */
function leversOf(draft: Draft, withTimber: boolean): Figures[] {
  const all = draft.rowsOf('crossCurves');
  // Curves for timber are a second set. A ship's only ones are her own, whatever their title.
  const hasBoth = all.some(({ timber }) => !timber);
  const given = all.filter(({ timber }) => (hasBoth && !!timber) === withTimber);
  const lines = new Map<string, Figures[]>();
  for (const row of given.filter(({ knM }) => !knM)) {
    const key = String([row.trimM, row.draughtM, row.displacementT]);
    (lines.get(key) ?? lines.set(key, []).get(key)!).push(row);
  }
  const gathered = [...lines.values()].map((line) => {
    line.sort((a, b) => Number(a.angleDeg) - Number(b.angleDeg));
    const [anglesDeg, knM] = ['angleDeg', 'leverM'].map((name) => line.map((row) => row[name]));
    return draft.from(line[0]!, { ...line[0], anglesDeg, knM });
  });
  return [...given.filter(({ knM }) => knM), ...gathered];
}

/** Cross curves are often tabled by draught, or for an assumed KG. The log has KN by displacement. */
function crossCurvesOf(draft: Draft, withTimber = false) {
  const given = leversOf(draft, withTimber);
  const anglesDeg = given[0]?.anglesDeg as number[] | undefined;
  const byTrim = new Map<unknown, Figures[]>();
  for (const row of draft.rowsOf('hydrostatics'))
    (byTrim.get(row.trimM) ?? byTrim.set(row.trimM, []).get(row.trimM)!).push(row);

  const displacementOf = (row: Figures) => {
    const [draughtM, table = []] = [Number(row.draughtM), byTrim.get(row.trimM)];
    const has = (test: (own: number) => boolean) => table.some((each) => test(Number(each.draughtM)));
    const displacementT = readAlong(table, 'draughtM', 'displacementT', draughtM);
    if (has((own) => own === draughtM) || byTrim.size === 0) return displacementT;
    if (has((own) => own < draughtM) && has((own) => own > draughtM)) return Number(displacementT.toFixed(3));
    const words = {
      en: `the hydrostatics do not reach draught ${draughtM} m at trim ${String(row.trimM)} m`,
      zh: `静水力表未覆盖纵倾 ${String(row.trimM)} m 时的吃水 ${draughtM} m`,
    };
    throw new FormatError(words, undefined, draft.places.get(row));
  };
  const rows = given.map((row) => {
    if (String(row.anglesDeg) !== String(anglesDeg)) {
      const words = {
        en: 'has other angles than the cross curves before it',
        zh: '的横倾角与前面的横交曲线不同',
      };
      throw new FormatError(words, undefined, draft.places.get(row));
    }
    const kgM = Number(row.assumedKgM ?? 0);
    const knM = (row.knM as number[]).map((leverM, at) =>
      kgM ? rounded(leverM + kgM * Math.sin(anglesDeg![at]! * RADIANS)) : leverM,
    );
    return draft.from(row, {
      trimM: row.trimM,
      displacementT: row.displacementT ?? displacementOf(row),
      knM,
    });
  });
  const stackM3 = withTimber ? given[0]?.stackM3 : undefined;
  return anglesDeg && draft.from(given[0]!, { anglesDeg, rows, ...(stackM3 !== undefined && { stackM3 }) });
}

/** A lone curve whose title says even keel is the ship's only one, and so holds at every trim. */
function limitCurveOf(name: string, draft: Draft): Figures[] {
  const parts = draft.parts.filter(({ kind }) => kind.name === name);
  const rows = draft.rowsOf(name);
  if (parts.every(({ isTitled }) => isTitled) && rows.every(({ trimM }) => !trimM))
    for (const row of rows) delete row.trimM;
  return rows;
}

function strengthOf(draft: Draft) {
  const [areas, strips] = [draft.rowsOf('bonjean'), draft.rowsOf('lightshipDistribution')];
  // Sea and harbour may each have a sheet.
  const limits = new Map<unknown, Figures>();
  for (const row of draft.rowsOf('limits')) {
    const same = limits.get(row.xM);
    const clash = same && Object.keys(row).some((name) => name in same && same[name] !== row[name]);
    const words = {
      en: 'gives other limits for a section that has some',
      zh: '为已有许用值的剖面给出了不同的数值',
    };
    if (clash) throw new FormatError(words, undefined, draft.places.get(row));
    limits.set(row.xM, Object.assign(same ?? row, row));
  }
  if (areas.length + strips.length + limits.size === 0) return undefined;
  const { across, lines } = gridOf(areas, 'xM', 'draughtM', 'areaM2', draft);
  const stations = lines.map(({ at, values, first }) => draft.from(first, { xM: at, areasM2: values }));
  return withoutEmpty({
    bonjean: areas[0] && draft.from(areas[0], { draughtsM: across, stations }),
    lightshipDistribution: strips.map((row) =>
      draft.from(row, picked(row, ['fromM', 'toM', 'massT', 'lcgM'])),
    ),
    limits: [...limits.values()].sort((a, b) => Number(a.xM) - Number(b.xM)),
  });
}

/** A booklet's summary gives the whole ship. What she carries is that, less the lightship. */
function testConditionOf(row: Figures, lightship: Figures = {}) {
  const { name, displacementT, gmM, draughtAftM: aft, draughtForwardM: forward } = row;
  const massT = rounded(Number(displacementT) - Number(lightship.massT));
  const centre = (field: string, ofShip = row[field]) =>
    rounded(
      (Number(ofShip) * Number(displacementT) - Number(lightship[field]) * Number(lightship.massT)) / massT,
    ) || 0;
  const deadweight = {
    name: 'Deadweight',
    massT,
    lcgM: centre('lcgM'),
    tcgM: centre('tcgM', row.tcgM ?? 0),
    vcgM: centre('vcgM', row.kgFluidM ?? row.vcgM),
    ...(row.kgFluidM === undefined && picked(row, ['freeSurfaceTm'])),
  };
  const hasEnds = typeof aft === 'number' && typeof forward === 'number';
  const draughtM = row.draughtM ?? (hasEnds ? rounded((aft + forward) / 2) : undefined);
  const trimM = hasEnds ? rounded(forward - aft) : row.trimM;
  return {
    name,
    loading: { weights: massT ? [deadweight] : [] },
    approvedFigures: withoutEmpty({ displacementT, draughtM, trimM, gmM }),
  };
}

const withoutEmpty = (figures: Figures): Figures =>
  Object.fromEntries(
    Object.entries(figures).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== undefined,
    ),
  );

/** The event's data, from tables that are in our axes. */
export function assembled(particulars: Figures, draft: Draft): { data: Figures; faults: FormatError[] } {
  const { tanks, holds, faults } = new Spaces(draft);
  const asRead = [
    'hydrostatics',
    'floodingAngles',
    'deckEdgeAngles',
    'windage',
    'windElements',
    'lateralResistance',
    'loadLines',
  ];
  const summer = draft.rowsOf('loadLines').find(({ mark, timber }) => mark === 'summer' && !timber);
  const data = withoutEmpty({
    summerDraughtM: summer?.draughtM,
    ...particulars,
    ...Object.fromEntries(asRead.map((name) => [name, draft.rowsOf(name)])),
    crossCurves: crossCurvesOf(draft),
    timberCrossCurves: crossCurvesOf(draft, true),
    minimumGm: limitCurveOf('minimumGm', draft),
    maximumKg: limitCurveOf('maximumKg', draft),
    tanks: [...tanks.values()],
    holds: [...holds.values()],
    strength: strengthOf(draft),
    testConditions: draft
      .rowsOf('testConditions')
      .map((row) => draft.from(row, testConditionOf(row, particulars.lightship as Figures))),
  });
  return { data, faults };
}
