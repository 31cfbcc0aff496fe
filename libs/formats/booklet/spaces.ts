import type { Words } from '#events';
import { keyOf } from '../cells/words.js';
import { FormatError, quoted, type Remedy } from '../reading.js';
import type { Figures } from './axes.js';
import type { Draft } from './draft.js';
import { gridOf, picked, readAlong, rounded } from './grids.js';
import { withoutTrim } from './titles.js';

type Space = Figures & { rows: Figures[] };

const OF_SPACE = ['contents', 'densityTM3', 'fromM', 'toM', 'alwaysSlack'];
const OF_ROW = ['volumeM3', 'lcgM', 'tcgM', 'vcgM'];
const LEVELS = ['soundingM', 'ullageM'];

/** What a sheet's name may say besides whose table it is. */
const SUBJECT = /shift( of liquids?)?|moments?|trim|corrections?|soundings?|纵倾修正|移动力矩/gi;

/** The tanks and holds, each with all the tables that belong to it. */
export class Spaces {
  readonly tanks = new Map<unknown, Space>();
  readonly holds = new Map<unknown, Space>();
  readonly faults: FormatError[] = [];

  constructor(private readonly draft: Draft) {
    const rows = draft.rowsOf('tanks');
    for (const row of rows.filter(({ trimM }) => !trimM)) this.gather(this.tanks, 'tank', row);
    for (const row of draft.rowsOf('holds')) this.gather(this.holds, 'hold', row);
    for (const [space, own] of this.owners(draft.rowsOf('spaces'))) {
      const names = space.hold ? ['fromM', 'toM'] : OF_SPACE;
      for (const row of own) Object.assign(space, picked(row, names));
    }
    for (const [tank, own] of this.owners(draft.rowsOf('shiftMoments'))) this.addShift(tank, own);
    const trimmed = [...rows.filter(({ trimM }) => trimM), ...draft.rowsOf('trimmedRows')];
    for (const [tank, own] of this.owners(trimmed)) this.addTrims(tank, own);
    for (const tank of this.tanks.values()) this.withInertias(tank);
    for (const hold of this.holds.values()) {
      hold.rows = hold.rows.map((row) =>
        draft.from(row, { tcgM: 0, ...picked(row, [...OF_ROW, 'grainMomentM4']) }),
      );
    }
  }

  private gather(spaces: Map<unknown, Space>, owner: string, row: Figures): void {
    const name = row[owner];
    if (!spaces.has(name)) spaces.set(name, this.draft.from(row, { [owner]: name, rows: [] }));
    Object.assign(spaces.get(name)!, picked(row, OF_SPACE)).rows.push(row);
  }

  private refuse(row: Figures, words: Words, remedy?: Remedy): undefined {
    this.faults.push(new FormatError(words, remedy, this.draft.places.get(row)));
  }

  private owners(rows: readonly Figures[]): Map<Space, Figures[]> {
    const keyed = new Map<string, Space>();
    for (const [name, space] of [...this.holds, ...this.tanks])
      keyed.set(keyOf(withoutTrim(String(name))), space).set(String(name), space);
    const owned = new Map<Space, Figures[]>();
    const strays = new Set<string>();
    for (const row of rows) {
      const name = String(row.tank ?? row.hold);
      const space = keyed.get(name) ?? keyed.get(keyOf(name)) ?? keyed.get(keyOf(name.replace(SUBJECT, '')));
      if (space) (owned.get(space) ?? owned.set(space, []).get(space)!).push(row);
      else if (!strays.has(name) && strays.add(name)) {
        this.refuse(row, {
          en: `is for ${quoted(name)}, which has no table of volumes and centres at even keel. Correct the name, or add that table.`,
          zh: `属于 ${quoted(name)}，但该舱没有平浮时的容积与形心表。请更正名称或补充该表。`,
        });
      }
    }
    return owned;
  }

  /** The density for which a table's moments were worked. It need not be that of what she carries. */
  private tabledDensity(tank: Space, row: Figures): number | undefined {
    const name = String(tank.tank);
    const fullest = tank.rows.reduce((a, b) => (Number(b.volumeM3) > Number(a.volumeM3) ? b : a));
    const byMass = Number(fullest.massT) / Number(fullest.volumeM3);
    const density =
      row.tabledDensityTM3 ??
      (byMass || undefined) ??
      row.densityTM3 ??
      this.draft.stated(name, 'densityTM3');
    if (Number(density ?? tank.densityTM3) > 0) return Number(density ?? tank.densityTM3);
    const field = `${name}.densityTM3`;
    if (this.faults.some(({ remedy }) => remedy?.field === field)) return undefined;
    return this.refuse(
      row,
      {
        en: `The moments of ${quoted(name)} are for one density of liquid, and the table does not say which. State that density in t/m³, or 1 if they are in m⁴.`,
        zh: `${quoted(name)} 的力矩按某一液体密度计算，但表中未注明。请给出该密度（t/m³）；如力矩单位为 m⁴，请填 1。`,
      },
      { option: 'set', field, example: `${field}=DENSITY` },
    );
  }

  private withInertias(tank: Space): void {
    const moment = tank.rows.find((row) => row.inertiaM4 === undefined);
    const density = (moment && this.tabledDensity(tank, moment)) ?? 1;
    tank.rows = tank.rows.map((row) =>
      this.draft.from(row, {
        ...picked(row, [...OF_ROW, ...LEVELS]),
        inertiaM4: row.inertiaM4 ?? rounded(Number(row.freeSurfaceTm) / density),
      }),
    );
  }

  private addShift(tank: Space, given: readonly Figures[]): void {
    const weighed = given.find(({ isWeight }) => isWeight);
    const density = (weighed && this.tabledDensity(tank, weighed)) ?? 1;
    const capacityM3 = tank.rows.reduce((most, row) => Math.max(most, Number(row.volumeM3)), 0);
    const rows = given.map((row) =>
      this.draft.from(row, {
        ...row,
        volumeM3: row.volumeM3 ?? rounded((capacityM3 * Number(row.fillPercent)) / 100),
        momentM4: rounded(Math.abs(Number(row.momentM4)) / (row.isWeight ? density : 1)),
      }),
    );
    const { across, lines } = gridOf(rows, 'volumeM3', 'angleDeg', 'momentM4', this.draft);
    tank.shiftMoments = {
      anglesDeg: across,
      rows: lines.map(({ at, values, first }) => this.draft.from(first, { volumeM3: at, momentsM4: values })),
    };
  }

  /** A table gives either the volume at each trim, or a correction to the level at which the tank's own is read. */
  private addTrims(tank: Space, given: readonly Figures[]): void {
    const rows = given.map((row): Figures => {
      const level = LEVELS.find((name) => name in row);
      if (!row.correctedIn || !level)
        return this.draft.from(row, picked(row, ['trimM', 'volumeM3', ...LEVELS]));
      const levelM =
        Number(row[level]) +
        Number(row.volumeM3) / (/^(cm|厘米)$/.test(row.correctedIn as string) ? 100 : 1000);
      const volumeM3 = rounded(readAlong(tank.rows, level, 'volumeM3', levelM));
      return this.draft.from(row, { ...picked(row, ['trimM', level]), volumeM3 });
    });
    // Near even keel its volumes are nearly the tank's own. Corrections taken for volumes are not.
    const least = rows.reduce((most, row) => Math.min(most, Math.abs(Number(row.trimM))), Infinity);
    const nearest = rows.filter((row) => Math.abs(Number(row.trimM)) === least);
    const level = LEVELS.find((name) => name in nearest[0]!) ?? '';
    const sum = (of: (row: Figures) => number) => nearest.reduce((total, row) => total + of(row), 0);
    const ratio =
      sum((row) => Number(row.volumeM3)) /
      sum((row) => readAlong(tank.rows, level, 'volumeM3', Number(row[level])));
    if (
      level &&
      (Number.isNaN(ratio) ? !given[0]!.correctedIn && !(level in tank.rows[0]!) : Math.abs(ratio - 1) < 0.3)
    ) {
      tank.trimmedRows = rows;
      return;
    }
    this.refuse(given[0]!, {
      en: `does not agree with the soundings and volumes of ${quoted(tank.tank)}. If it holds corrections to the sounding, say so in its title with their unit, as in "Trim correction (cm)".`,
      zh: `与 ${quoted(tank.tank)} 的测深和容积不符。如为测深修正值，请在标题中注明并写出单位，如“纵倾修正（厘米）”。`,
    });
  }
}
