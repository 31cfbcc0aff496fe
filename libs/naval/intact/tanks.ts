import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { Booklet, BookletTank, PointMass, TankContents, TankRow } from './booklet.js';
import { along, alongIfGiven, groupsOf, longestRise, oncePer, spanOf, sumOf } from './interpolation.js';

/** What is in a tank, by one of five gauges. With none, its contents are not known. */
export interface TankFilling {
  readonly tank: string;
  readonly volumeM3?: number;
  readonly massT?: number;
  readonly fillPercent?: number;
  readonly soundingM?: number;
  readonly ullageM?: number;
  readonly densityTM3?: number;
  /** Its level is changing, so it takes its worst free surface (IS Code B/3.1.5). */
  readonly beingWorked?: boolean;
}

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

/** Why a tank cannot be weighed: it has no table, its table has no such gauge, or no density is given. */
export interface TankFault {
  readonly tank: string;
  readonly lacks: 'table' | 'gauge' | 'density';
}

export interface TankTable extends BookletTank {
  readonly capacityM3: number;
  readonly greatestInertiaM4: number;
}

const NOMINALLY_FULL = 0.98;

/** A capacity is a rounded figure, so a tank is overfilled only past this share of it. */
const BRIM = 1.001;

const CONSUMABLES: readonly (TankContents | undefined)[] = [
  'fuel-oil',
  'diesel-oil',
  'lube-oil',
  'fresh-water',
];
const USUAL_DENSITY_TM3: Partial<Record<TankContents, number>> = {
  'ballast-water': SEA_WATER_T_M3,
  'fresh-water': 1,
};

export const volumeOf = (row: TankRow): number => row.volumeM3;

/** From empty to full: by level where the table gives one, and else as written or in reverse. */
export function bottomUp(rows: readonly TankRow[]): readonly TankRow[] {
  if (rows.every((row) => row.soundingM !== undefined))
    return rows.toSorted((a, b) => a.soundingM! - b.soundingM!);
  if (rows.every((row) => row.ullageM !== undefined)) return rows.toSorted((a, b) => b.ullageM! - a.ullageM!);
  const trend = sumOf(
    rows.slice(1).map((row, index) => Math.sign(row.volumeM3 - rows[index]!.volumeM3)),
    Number,
  );
  return trend < 0 ? rows.toReversed() : rows;
}

export const tankTablesOf = oncePer((booklet: Booklet): ReadonlyMap<string, TankTable> => {
  const tables = (booklet.tanks ?? []).map((tank) => {
    const rows = longestRise(bottomUp(tank.rows), volumeOf);
    return {
      ...tank,
      rows,
      densityTM3: tank.densityTM3 ?? (tank.contents && USUAL_DENSITY_TM3[tank.contents]),
      capacityM3: rows.at(-1)!.volumeM3,
      greatestInertiaM4: rows.reduce((most, row) => Math.max(most, row.inertiaM4), 0),
    };
  });
  return new Map(tables.map((table) => [table.tank, table]));
});

/** The volume at a level that rises with it, and whether that level is above the table. */
function volumeAtLevel({ rows }: TankTable, levelOf: (row: TankRow) => number, levelM: number) {
  if (rows.some((row) => Number.isNaN(levelOf(row)))) return undefined;
  const span = spanOf(rows, levelOf, levelM);
  return { volumeM3: along(span, volumeOf), aboveTable: span.beyond > 0.01 };
}

function gauged(table: TankTable, filling: TankFilling, densityTM3: number) {
  const { massT, fillPercent, soundingM, ullageM } = filling;
  if (soundingM !== undefined) return volumeAtLevel(table, (row) => row.soundingM ?? NaN, soundingM);
  if (ullageM !== undefined) return volumeAtLevel(table, (row) => -(row.ullageM ?? NaN), -ullageM);
  let { volumeM3 } = filling;
  if (massT !== undefined) volumeM3 = massT / densityTM3;
  if (fillPercent !== undefined) volumeM3 = (table.capacityM3 * fillPercent) / 100;
  return volumeM3 === undefined ? undefined : { volumeM3, aboveTable: false };
}

const inertiaAt = (table: TankTable, volumeM3: number) =>
  along(spanOf(table.rows, volumeOf, volumeM3), (row) => row.inertiaM4);

/** IS Code B/3.1.2. */
function surfaceOf(
  table: TankTable,
  volumeM3: number,
  beingWorked = false,
): [TankLoad['freeSurface'], number] {
  const fullM3 = NOMINALLY_FULL * table.capacityM3;
  if (beingWorked) return ['greatest', table.greatestInertiaM4];
  if (volumeM3 === 0) return ['none', 0];
  if (volumeM3 < fullM3 * (1 - 1e-9)) return ['actual', inertiaAt(table, volumeM3)];
  return table.contents === 'liquid-cargo' ? ['at-98-percent', inertiaAt(table, fullM3)] : ['none', 0];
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
    overfilled: reading.aboveTable || volumeM3 > BRIM * table.capacityM3,
  };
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
