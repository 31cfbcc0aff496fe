import type { Words } from '#events';
import type { Cell } from '../cells/cell.js';
import { type Field, fieldsOf, isNested, put } from '../cells/field.js';
import { readVessel, vesselsNamed } from '../cells/names.js';
import { headingsFor } from '../cells/synonyms.js';
import { instantOf, isoOf, readMoment } from '../cells/times.js';
import { isUnit } from '../cells/units.js';
import { keyOf, plain } from '../cells/words.js';
import type { ImportOptions } from '../options.js';
import { type Context, faultOf, FormatError, type Place, quoted, type Reading } from '../reading.js';
import { filledCells, type Row, type Sheet } from '../tables/sheet.js';
import { type Column, columnOf, headingKeysOf, Table } from '../tables/table.js';
import { END_CHOICES, type Figures, ORIGIN_CHOICES } from './axes.js';
import { isOfOne, readStated } from './draft.js';
import { readFigure } from './figures.js';
import { isPrinted } from './headings.js';
import { BOOKLET } from './kinds.js';

// The date of approval dates the event. As a field too, it would change the id of a booklet that is in the log.
export const PARTICULARS = fieldsOf(BOOKLET).filter(
  ({ list, schema, path }) =>
    !list &&
    !isNested(schema) &&
    path !== 'approvedOn' &&
    !path.match(/^(strength|cross|timberCross|twinPontoons)/),
);

export const AXES = {
  origin: { en: 'Lengths are measured from', zh: '纵向坐标的原点' },
  trim: { en: 'Trim is positive', zh: '纵倾为正表示' },
} satisfies Record<string, Words>;

const APPROVAL = /^(dateofapproval|approvaldate|dateapproved|approved|批准日|审批日期)$/;

type Meaning = Field | 'vessel' | 'occurredAt' | 'approval' | keyof typeof AXES;

function meaningOf(column: Column): Meaning | undefined {
  const key = keyOf(column.heading);
  const isKnown = (field: Field) =>
    Object.values(headingKeysOf(field)).some((list) => list.some((each) => column.keys.includes(each)));
  return (
    PARTICULARS.find((field) => field.required && isPrinted(column, field)) ??
    PARTICULARS.find(isKnown) ??
    (['occurredAt', 'vessel'] as const).find((meaning) => headingsFor(meaning).includes(key)) ??
    (['origin', 'trim'] as const).find((axis) => Object.values(AXES[axis]).map(keyOf).includes(key)) ??
    (APPROVAL.test(key) ? 'approval' : undefined)
  );
}

interface Entry {
  readonly meaning?: Meaning;
  /** The name, as the heading of the value's column. */
  readonly column: Column;
  readonly row: Row;
}

const isName = (cell: Cell) => typeof cell === 'string' && /\p{L}/u.test(cell) && !isUnit(cell);

/** Each name with its value: after it, with a unit on either side; in its own cell after a colon; or below it. */
function entriesIn({ head }: Sheet): Entry[] {
  const meanings = (row: Row) =>
    row.cells.map((cell) => isName(cell) && meaningOf(columnOf(String(cell), 0)));
  const heading = head.findIndex(
    (row) => meanings(row).filter(Boolean).length > 3 && !row.cells.some((cell) => /^\d/.test(String(cell))),
  );
  if (heading >= 0 && head.length === heading + 2) {
    const columns = head[heading]!.cells.map((cell, index) => columnOf(String(cell), index));
    return columns.map((column) => ({ meaning: meaningOf(column), column, row: head.at(-1)! }));
  }
  return head.flatMap((given) => {
    const cells = given.cells.flatMap(
      (cell) => /^([^:=：]+)[:=：]\s*(\S.*)$/.exec(String(cell))?.slice(1) ?? cell,
    );
    // "Lightship: Mass (t)" is all a name.
    const row = meanings(given).some(Boolean) ? given : { ...given, cells };
    const filled = row.cells.flatMap((cell, index) => (/^[:=]?$/.test(String(cell)) ? [] : { cell, index }));
    const entries: Entry[] = [];
    for (let at = 0; at < filled.length; at += 1) {
      const [name, next, third] = filled.slice(at);
      if (!isName(name!.cell)) continue;
      const isUnitFirst = next && third && isUnit(String(next.cell));
      const [value, unit] = isUnitFirst ? [third, next] : [next, third];
      const written = unit && isUnit(String(unit.cell)) ? String(unit.cell) : '';
      const column = columnOf(String(name!.cell), value?.index ?? name!.index + 1, written);
      const meaning = meaningOf(column);
      if (meaning ?? entries.length === 0) entries.push({ meaning, column, row });
      if (meaning) at += isUnitFirst ? 2 : 1;
    }
    return entries.some(({ meaning }) => meaning) ? entries.filter(({ meaning }) => meaning) : entries;
  });
}

export function isParticulars(sheet: Sheet): boolean {
  const has = (pattern: RegExp) =>
    sheet.head.some(({ cells }) => cells.some((cell) => pattern.test(String(cell))));
  if (!has(/lbp|lpp|perp|b\.?p|summer|light|间长|夏季|空船/i)) return false;
  const found = entriesIn(sheet).flatMap(({ meaning, row, column }) =>
    typeof meaning === 'object' && /^\W*(\d|$)/.test(String(row.cells[column.index] ?? ''))
      ? { path: meaning.path, isPair: filledCells(row).length <= 3 }
      : [],
  );
  // A fleet list may have her length, draught and lightweight too, but not the lightship's centre.
  const isFleetList = has(/^(flag|gt$|gross ton|keel|船旗|总吨)/i);
  return found.some(
    ({ path, isPair }) =>
      (path === 'lightship.vcgM' && found.length > 2) ||
      (/^(lbpM|summerDraughtM)$/.test(path) && (isPair || !isFleetList)) ||
      (path === 'lightship.massT' && !isFleetList),
  );
}

/** What a booklet says once: of the ship, of itself, and of how it measures. */
export class Particulars {
  readonly figures: Figures = {};
  readonly axes: Pick<ImportOptions, 'origin' | 'trim'> = {};
  readonly places = new Map<string, Place>();
  vessel?: string;
  occurredAt?: string;

  constructor(private readonly context: Context) {}

  async *read(sheet: Sheet): AsyncGenerator<Reading> {
    const { options } = this.context;
    const entries = entriesIn(sheet);
    const table = new Table(sheet, { number: 0, cells: [Number.NaN] }, options);
    const columns = [...new Map(entries.map(({ column }) => [column.index, column])).values()];
    const style = await table.styleOf(columns, columns);
    for (const { meaning, column, row } of entries) {
      const place = table.placeOf(row);
      try {
        table.read(row, column, (cell) => {
          if (typeof meaning === 'object') {
            const beside = row.cells.slice(column.index + 1).find((each) => !isUnit(String(each)));
            put(this.figures, meaning.path, readFigure(cell, beside, meaning, column, style));
            this.places.set(meaning.path, place);
          } else if (meaning === 'occurredAt' || (meaning === 'approval' && !options.at))
            this.occurredAt = isoOf(instantOf(readMoment(cell, style.dateOrder), options.timezone));
          else if (meaning === 'vessel') this.readVessel(cell);
          else if (meaning === 'origin' || meaning === 'trim') this.readAxis(meaning, cell);
          else if (row.number !== sheet.head[0]!.number) {
            const name = quoted(column.heading);
            this.context.note({ en: `${name} is not used.`, zh: `未使用 ${name}。` }, place);
          }
        });
      } catch (error) {
        yield { fault: faultOf(error, place), fatal: true };
      }
    }
  }

  private readVessel(cell: Cell): void {
    const { fleet } = this.context;
    const [named, twin] = vesselsNamed(cell, fleet);
    if (/\d{3}/.test(String(cell))) this.vessel = readVessel(cell, fleet);
    else if (!twin) this.vessel ??= named;
  }

  private readAxis(axis: keyof typeof AXES, cell: Cell): void {
    const choices = axis === 'origin' ? ORIGIN_CHOICES : END_CHOICES;
    const found = choices.find(({ value, label }) =>
      [value, label.en, label.zh].map(keyOf).includes(keyOf(plain(cell))),
    );
    const values = choices.map(({ value }) => value).join(', ');
    if (!found) throw new FormatError({ en: `must be one of: ${values}`, zh: `须为以下之一：${values}` });
    Object.assign(this.axes, { [axis]: found.value });
  }

  /** What the user states takes the place of what the files say. */
  takeStated(): void {
    for (const [name, text] of this.context.options.set ?? []) {
      if (isOfOne(name)) continue;
      const field = meaningOf(columnOf(name, 0));
      if (typeof field !== 'object') {
        const words = {
          en: `${quoted(name)} is not one of a booklet's particulars`,
          zh: `${quoted(name)} 不是稳性手册的主要参数`,
        };
        throw new FormatError(words, 'set');
      }
      put(this.figures, field.path, readStated(field.path, text, field));
      this.places.delete(field.path);
    }
  }
}
