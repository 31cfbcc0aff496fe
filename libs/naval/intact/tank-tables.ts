import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { Booklet, BookletTank, TankContents, TankRow } from './booklet.js';
import { along, longestRise, oncePer, spanOf, sumOf } from './interpolation.js';
import { byTrim, trimOf, type TrimTable } from './tables.js';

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
  /** Her trim when it was sounded. Left out, it is that of the condition. */
  readonly trimM?: number;
}

export interface TankTable extends BookletTank {
  readonly capacityM3: number;
  readonly greatestInertiaM4: number;
  readonly byTrim: readonly TrimTable<Level>[];
}

const USUAL_DENSITY_TM3: Partial<Record<TankContents, number>> = {
  'ballast-water': SEA_WATER_T_M3,
  'fresh-water': 1,
};

export const volumeOf = (row: { volumeM3: number }): number => row.volumeM3;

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
    const { trimmedRows = [] } = tank;
    const level = trimmedRows.every(({ trimM }) => trimM !== 0) && trimmedRows.length > 0 ? rows : [];
    return {
      ...tank,
      byTrim: byTrim(
        [...trimmedRows, ...level.map((row) => ({ ...row, trimM: 0 }))],
        (row) => row.soundingM ?? -(row.ullageM ?? 0),
      ),
      rows,
      densityTM3: tank.densityTM3 ?? (tank.contents && USUAL_DENSITY_TM3[tank.contents]),
      capacityM3: rows.at(-1)!.volumeM3,
      greatestInertiaM4: rows.reduce((most, row) => Math.max(most, row.inertiaM4), 0),
    };
  });
  return new Map(tables.map((table) => [table.tank, table]));
});

type Level = Pick<TankRow, 'volumeM3' | 'soundingM' | 'ullageM'>;

/** The volume at a level that rises with it, and whether that level is above the table. */
function volumeAtLevel(
  { rows }: { rows: readonly Level[] },
  levelOf: (row: Level) => number,
  levelM: number,
) {
  if (rows.some((row) => Number.isNaN(levelOf(row)))) return undefined;
  const span = spanOf(rows, levelOf, levelM);
  return { volumeM3: along(span, volumeOf), aboveTable: span.beyond > 0.01 };
}

/** Whether the volume of this filling depends on her trim. */
export const isReadByTrim = (booklet: Booklet, { tank, soundingM, ullageM }: TankFilling): boolean =>
  (soundingM ?? ullageM) !== undefined && !!tankTablesOf(booklet).get(tank)?.byTrim.length;

/** Linear between the trims of the sounding tables. The tank's own table is that for even keel. */
function volumeAtTrim(table: TankTable, { soundingM, ullageM, trimM }: TankFilling) {
  if (trimM === undefined || table.byTrim.length === 0 || (soundingM ?? ullageM) === undefined)
    return undefined;
  const levelOf = (row: Level) => (soundingM === undefined ? -(row.ullageM ?? NaN) : (row.soundingM ?? NaN));
  const readings = table.byTrim.flatMap((one) => {
    const reading = volumeAtLevel(one, levelOf, soundingM ?? -ullageM!);
    return reading ? { ...reading, trimM: one.trimM } : [];
  });
  if (readings.length === 0) return undefined;
  const span = spanOf(readings, trimOf, trimM);
  return { volumeM3: along(span, volumeOf), aboveTable: span.from.aboveTable && span.to.aboveTable };
}

export function gauged(table: TankTable, filling: TankFilling, densityTM3: number) {
  const { massT, fillPercent, soundingM, ullageM } = filling;
  const trimmed = volumeAtTrim(table, filling);
  if (trimmed) return trimmed;
  if (soundingM !== undefined) return volumeAtLevel(table, (row) => row.soundingM ?? NaN, soundingM);
  if (ullageM !== undefined) return volumeAtLevel(table, (row) => -(row.ullageM ?? NaN), -ullageM);
  let { volumeM3 } = filling;
  if (massT !== undefined) volumeM3 = massT / densityTM3;
  if (fillPercent !== undefined) volumeM3 = (table.capacityM3 * fillPercent) / 100;
  return volumeM3 === undefined ? undefined : { volumeM3, aboveTable: false };
}
