import { bonjeanFromHull } from '../hull/bonjean.js';
import { unlessGeometryFault } from '../hull/geometry-fault.js';
import type { Mesh } from '../hull/mesh.js';
import { stepsBetween } from '../hull/outline.js';
import { type Bonjean, girderOf, type HullLoad, type SpreadMass, stillWater } from '../strength/index.js';
import type { Booklet, Extent, StrengthData, StrengthLimits } from './booklet.js';
import type { WorkedLoading } from './condition.js';
import type { IntactCase } from './criteria/criterion.js';
import { oncePer, type Points, sumOf, tabulated } from './interpolation.js';
import { tankTablesOf } from './tank-tables.js';

/** The section at which a load takes the greatest share of what is permitted. */
export interface Utilisation {
  readonly percent: number;
  readonly xM: number;
  /** In kN or kN·m, signed. */
  readonly actual: number;
  readonly permissible: number;
}

export interface Utilisations {
  readonly shear: Utilisation;
  readonly bending: Utilisation;
}

export interface StrengthResult {
  readonly sea: Utilisations;
  readonly harbour: Utilisations;
  readonly at: (xM: number) => HullLoad & StrengthLimits;
  readonly fromM: number;
  readonly toM: number;
}

/** What stops a booklet with strength data from giving an answer. */
export type StrengthLack =
  | { readonly lacks: 'bonjean' | 'lightship' | 'balance' }
  | { readonly lacks: 'extents'; readonly names: readonly string[] };

/** Weights with no extent are point loads up to this share of her displacement. More would invent a peak. */
const UNPLACED = 0.02;

/** How far the strength data may differ from the stability data: of the mass or draught, and of the length. */
const AGREEMENT = { share: 0.02, ofLength: 0.005, draughtM: 0.05 };

const SECTIONS = 200;
const JUST_ABAFT_M = 1e-6;

type Column = Exclude<keyof StrengthLimits, 'xM'>;

const columnsOf = oncePer(({ limits }: StrengthData) => {
  const column = (name: Column): Points =>
    limits.flatMap((row) => (row[name] ? [[row.xM, row[name]] as const] : [])).sort((a, b) => a[0] - b[0]);
  const [seaShearKn, seaHoggingKnM, seaSaggingKnM] = [
    column('seaShearKn'),
    column('seaHoggingKnM'),
    column('seaSaggingKnM'),
  ];
  const orElse = (name: Column, sea: Points) => (column(name).length > 0 ? column(name) : sea);
  return {
    seaShearKn,
    seaHoggingKnM,
    seaSaggingKnM,
    harbourShearKn: orElse('harbourShearKn', seaShearKn),
    harbourHoggingKnM: orElse('harbourHoggingKnM', seaHoggingKnM),
    harbourSaggingKnM: orElse('harbourSaggingKnM', seaSaggingKnM),
  };
});

const hullAreas = oncePer((hull: Mesh): Bonjean | undefined => {
  const areas = unlessGeometryFault(() => bonjeanFromHull(hull));
  return 'answer' in areas ? areas.answer : undefined;
});

const girdersOf = oncePer((data: StrengthData) =>
  oncePer((bonjean: Bonjean) => girderOf(bonjean, data.lightshipDistribution)),
);

function massesOf(booklet: Booklet, { weights, tanks, ice }: WorkedLoading) {
  const items: (Extent & { name: string; massT: number; lcgM: number })[] = [
    ...weights,
    ...tanks.map(({ tank, massT, lcgM }) => {
      const { fromM, toM } = tankTablesOf(booklet).get(tank)!;
      return { name: tank, massT, lcgM, fromM, toM };
    }),
    ...(ice ? [{ name: 'Ice', ...ice, fromM: 0, toM: booklet.lbpM }] : []),
  ];
  const masses = items.map(({ massT, lcgM, fromM = lcgM, toM = lcgM }): SpreadMass => ({
    massT,
    lcgM,
    fromM,
    toM,
  }));
  return { masses, unplaced: items.filter(({ fromM, massT }) => fromM === undefined && massT !== 0) };
}

/** Beyond its first and last rows a limit is taken to stay level. */
function greatestShare(
  loads: readonly HullLoad[],
  key: 'shearKn' | 'momentKnM',
  above: Points,
  below: Points,
) {
  let worst: Utilisation = { percent: -1, xM: 0, actual: 0, permissible: 0 };
  for (const load of loads) {
    const permissible = tabulated(load[key] >= 0 ? above : below, load.xM);
    const percent = (100 * Math.abs(load[key])) / permissible;
    if (percent > worst.percent) worst = { percent, xM: load.xM, actual: load[key], permissible };
  }
  return worst;
}

/** Her still-water loads against their limits. Nothing with no strength data, or a loading that cannot be floated. */
export function checkStrength(
  { booklet, ship }: IntactCase,
  worked: WorkedLoading,
): StrengthResult | StrengthLack | undefined {
  const data = booklet.strength;
  const figures = (worked.afloat ?? worked.indicative)?.figures;
  if (!data || !figures) return undefined;
  const bonjean = data.bonjean ?? (ship.hull && hullAreas(ship.hull));
  if (!bonjean) return { lacks: 'bonjean' };
  const girder = girdersOf(data)(bonjean);
  const { massT, momentTm } = girder.lightship;
  const isLightship =
    Math.abs(massT / booklet.lightship.massT - 1) <= AGREEMENT.share &&
    Math.abs(momentTm / massT - booklet.lightship.lcgM) <= AGREEMENT.ofLength * booklet.lbpM;
  if (!isLightship) return { lacks: 'lightship' };

  const { masses, unplaced } = massesOf(booklet, worked);
  if (sumOf(unplaced, (item) => Math.abs(item.massT)) > UNPLACED * figures.displacementT)
    return { lacks: 'extents', names: unplaced.sort((a, b) => b.massT - a.massT).map(({ name }) => name) };
  const { draughtM, waterDensityTM3: densityTM3 } = figures;
  const still = stillWater(girder, masses, { densityTM3, middleM: booklet.lbpM / 2, draughtM });
  // Areas of one side only, or from another origin, float her elsewhere than her hydrostatics do.
  if (!still || Math.abs(still.draughtM - draughtM) > AGREEMENT.share * draughtM + AGREEMENT.draughtM)
    return { lacks: 'balance' };

  const { stations } = girder.bonjean;
  const [fromM, toM] = [stations[0]!.xM, stations.at(-1)!.xM];
  const loads = [
    ...stepsBetween(fromM, toM, SECTIONS),
    ...data.limits.map(({ xM }) => xM),
    ...still.cornersM,
    ...masses.filter((mass) => mass.toM - mass.fromM < 1).map((mass) => mass.lcgM! - JUST_ABAFT_M),
  ].map(still.at);
  const limits = columnsOf(data);
  const against = (where: 'sea' | 'harbour'): Utilisations => ({
    shear: greatestShare(loads, 'shearKn', limits[`${where}ShearKn`], limits[`${where}ShearKn`]),
    bending: greatestShare(loads, 'momentKnM', limits[`${where}HoggingKnM`], limits[`${where}SaggingKnM`]),
  });
  const at = (xM: number) => ({
    ...still.at(xM),
    ...Object.fromEntries(Object.entries(limits).map(([name, points]) => [name, tabulated(points, xM)])),
  });
  return { sea: against('sea'), harbour: against('harbour'), at, fromM, toM };
}
