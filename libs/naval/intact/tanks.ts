import { RADIANS } from '../hull/immersion.js';
import type { Booklet, PointMass, TankContents, TankRow } from './booklet.js';
import { along, alongIfGiven, groupsOf, spanOf, sumOf, tabulated } from './interpolation.js';
import { shiftInertias, shiftMomentTm } from './liquid-shift.js';
import { gauged, type TankFilling, type TankTable, tankTablesOf, volumeOf } from './tank-tables.js';

export interface TankLoad extends PointMass {
  readonly tank: string;
  readonly contents?: TankContents;
  readonly volumeM3: number;
  readonly capacityM3: number;
  readonly fillPercent: number;
  readonly soundingM?: number;
  readonly densityTM3: number;
  readonly freeSurfaceTm: number;
  readonly freeSurface: 'none' | 'actual' | 'greatest' | 'at-98-percent';
  readonly overfilled: boolean;
}

/** Why a tank cannot be weighed: no table, no such gauge in it, or no density. A hold may lack a table, or room. */
export interface TankFault {
  readonly tank: string;
  readonly lacks: 'table' | 'gauge' | 'density' | 'hold-table' | 'room';
}

const NOMINALLY_FULL = 0.98;

/** Capacities, masses and densities are all rounded, so a tank is overfilled only past this. */
const brimM3 = (capacityM3: number) => 1.006 * capacityM3 + 0.1;

const CONSUMABLES: readonly (TankContents | undefined)[] = [
  'fuel-oil',
  'diesel-oil',
  'lube-oil',
  'fresh-water',
];

const inertiaAt = (table: TankTable, volumeM3: number) =>
  along(spanOf(table.rows, volumeOf, volumeM3), (row) => row.inertiaM4);

const shiftOf = ({ shiftMoments, capacityM3 }: TankTable, volumeM3: number) =>
  shiftMoments && shiftInertias(shiftMoments, volumeM3, 0.002 * capacityM3);

/** IS Code B/3.1.2. A full cargo tank takes the moment of its shift at 5°, where that is tabled. */
function surfaceOf(
  table: TankTable,
  volumeM3: number,
  beingWorked = false,
): [TankLoad['freeSurface'], number] {
  const fullM3 = NOMINALLY_FULL * table.capacityM3;
  if (beingWorked) return ['greatest', table.greatestInertiaM4];
  if (volumeM3 === 0) return ['none', 0];
  if (table.alwaysSlack) return ['greatest', table.greatestInertiaM4];
  if (volumeM3 < fullM3 * (1 - 1e-9)) return ['actual', inertiaAt(table, volumeM3)];
  if (table.contents !== 'liquid-cargo') return ['none', 0];
  const shift = shiftOf(table, fullM3);
  const isTabled = shift && shift[0]![0] <= 5;
  return ['at-98-percent', isTabled ? tabulated(shift, 5) : inertiaAt(table, fullM3)];
}

export function weighTank(booklet: Booklet, filling: TankFilling): TankLoad | TankFault {
  const { tank } = filling;
  const table = tankTablesOf(booklet).get(tank);
  if (!table) return { tank, lacks: 'table' };
  const knownDensityTM3 = filling.densityTM3 ?? table.densityTM3;
  const densityTM3 = knownDensityTM3 ?? 1;
  const reading = gauged(table, filling, densityTM3);
  if (!reading) return { tank, lacks: 'gauge' };
  const { volumeM3 } = reading;
  if (knownDensityTM3 === undefined && volumeM3 > 0) return { tank, lacks: 'density' };

  const span = spanOf(table.rows, volumeOf, volumeM3);
  const [freeSurface, inertiaM4] = surfaceOf(table, volumeM3, filling.beingWorked);
  return {
    tank,
    contents: table.contents,
    volumeM3,
    capacityM3: table.capacityM3,
    fillPercent: (100 * volumeM3) / table.capacityM3,
    soundingM: alongIfGiven(span, (row) => row.soundingM),
    densityTM3,
    massT: volumeM3 * densityTM3,
    lcgM: along(span, (row) => row.lcgM),
    tcgM: along(span, (row) => row.tcgM),
    vcgM: along(span, (row) => row.vcgM),
    freeSurfaceTm: inertiaM4 * densityTM3,
    freeSurface,
    overfilled: reading.aboveTable || volumeM3 > brimM3(table.capacityM3),
  };
}

/** For each angle, by how much the tabled real shift of liquids heels her less than their free surfaces would, in t·m. */
export function shiftReliefTm(booklet: Booklet, loads: readonly TankLoad[]): number[] {
  const { anglesDeg } = booklet.crossCurves;
  const reliefTm = anglesDeg.map(() => 0);
  for (const { tank, volumeM3, capacityM3, densityTM3, freeSurface, freeSurfaceTm } of loads) {
    if (freeSurface !== 'actual' && freeSurface !== 'at-98-percent') continue;
    const shift = shiftOf(tankTablesOf(booklet).get(tank)!, Math.min(volumeM3, NOMINALLY_FULL * capacityM3));
    if (!shift) continue;
    anglesDeg.forEach((angleDeg, index) => {
      reliefTm[index]! +=
        freeSurfaceTm * Math.sin(angleDeg * RADIANS) - shiftMomentTm(shift, densityTM3, angleDeg);
    });
  }
  return reliefTm;
}

/** The same tank on the other side, to within what a booklet's rounding and a ship's asymmetry allow. */
const mirrors = (a: TankRow, b: TankRow) =>
  a.tcgM * b.tcgM < 0 && Math.abs(a.tcgM + b.tcgM) < 1 && Math.abs(a.lcgM - b.lcgM) < 2;

/**
 * Consumables will be drawn on, so for each kind the centreline tank or transverse pair with the greatest
 * free surface is taken as slack, at the worst level that it has still to pass (IS Code B/3.1.3.2, 3.1.4).
 */
export function withConsumablesSlack(booklet: Booklet, loads: readonly TankLoad[]): TankLoad[] {
  const candidates = loads
    .filter((load) => load.volumeM3 > 0 && CONSUMABLES.includes(load.contents))
    .map((load) => {
      const table = tankTablesOf(booklet).get(load.tank)!;
      const worstM4 = table.rows.reduce(
        (most, row) => (row.volumeM3 < load.volumeM3 ? Math.max(most, row.inertiaM4) : most),
        inertiaAt(table, load.volumeM3),
      );
      const worstTm = Math.max(worstM4 * load.densityTM3, load.freeSurfaceTm);
      return { load, full: table.rows.at(-1)!, worstTm };
    });

  const slack = new Map<TankLoad, number>();
  for (const kind of groupsOf(candidates, ({ load }) => load.contents).values()) {
    const [worst] = kind
      .map((one) => [one, ...kind.filter((other) => mirrors(one.full, other.full)).slice(0, 1)])
      .sort((a, b) => sumOf(b, (tank) => tank.worstTm) - sumOf(a, (tank) => tank.worstTm));
    for (const { load, worstTm } of worst!) slack.set(load, worstTm);
  }
  return loads.map((load) => {
    const freeSurfaceTm = slack.get(load) ?? 0;
    return freeSurfaceTm > load.freeSurfaceTm ? { ...load, freeSurfaceTm, freeSurface: 'greatest' } : load;
  });
}
