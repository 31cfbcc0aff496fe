import type { Field } from '../cells/field.js';
import { isUnitOf } from '../cells/units.js';
import { keyOf, plain, withoutBrackets } from '../cells/words.js';
import { type Column, headingKeysOf, type Table } from '../tables/table.js';
import { fitsUnit, headingOf, isPrinted } from './headings.js';
import { fieldCalled, type Grid, type Kind, LIMITS } from './kinds.js';
import { cluesTo, textOf, type Trim, trimIn } from './titles.js';

export interface BookletTable {
  readonly kind: Kind;
  readonly table: Table;
  readonly bound: readonly { field: Field; column: Column }[];
  /** Of a grid: the column for each angle, trim, draught or station. */
  readonly across: readonly { value: Trim; column: Column }[];
}

/** These are read under a booklet's own words even where a table could do without them. */
const TELLING =
  /^(trimM|densityTM3|massT|fromM|toM|alwaysSlack|assumedKgM|hold|grainMomentM4|name|freeSurfaceTm|draughtForwardM)$/;

function columnFor(field: Field, isNeeded: boolean, table: Table, taken: Set<Column>): Column | undefined {
  const { exact, loose } = headingKeysOf(field);
  const free = table.columns.filter((column) => !taken.has(column));
  const named = [
    ...[...exact, ...loose].flatMap((key) => free.filter(({ keys }) => keys.includes(key))),
    ...free.filter((column) => (isNeeded || TELLING.test(field.name)) && isPrinted(column, field)),
  ];
  // Of "Draft (ext.)" and "Draft (mld.)", the second goes with heights above the baseline.
  const isLesser = (column: Column) =>
    Number(/\bext/.test(headingOf(column).text) || !isPrinted(column, field));
  named.sort((a, b) => isLesser(a) - isLesser(b));
  const inUnit = (unit: string) => (column: Column) => isUnitOf(unit, headingOf(column).unit ?? '');
  // Whatever it is called, a free surface in t·m is a moment, and one in m⁴ an inertia.
  if (field.name === 'inertiaM4') {
    const moments = free.filter((column) => isPrinted(column, fieldCalled('freeSurfaceTm')));
    return named.find((column) => !inUnit('Tm')(column)) ?? moments.find(inUnit('M4'));
  }
  if (field.name === 'freeSurfaceTm')
    return (
      named[0] ?? free.find((column) => inUnit('Tm')(column) && isPrinted(column, fieldCalled('inertiaM4')))
    );
  const fitting = named.find((column) => fitsUnit(column, field));
  // Nothing else is in t·m/cm, however its heading is worded.
  if (field.name === 'mctTmCm') return fitting ?? named[0] ?? free.find(inUnit('TmCm'));
  return field.name === 'massT' ? fitting : (fitting ?? named[0]);
}

/** Each column of permissible values. One with no sense named holds for both hogging and sagging. */
function limitsIn(table: Table): BookletTable['bound'] {
  const isAllHarbour =
    /harbou?r|in port|港内/.test(cluesTo(table)) && !/\bsea|海上|航行/.test(cluesTo(table));
  return table.columns.flatMap((column) => {
    const text = column.stated ? column.keys[0] : headingOf(column).text;
    const where = isAllHarbour || /harbou?r|\bport\b|港/.test(text) ? 'harbour' : 'sea';
    const senses = [/shear|\b(sw)?sf\b|剪力/, /hog|中拱/, /sag|中垂/].map((pattern) => pattern.test(text));
    if (!senses.includes(true) && /bending|\b(sw)?bm\b|弯矩/.test(text)) senses.fill(true, 1);
    const names = LIMITS.filter((name) => name.startsWith(where)).filter((_, at) => senses[at]);
    return names.map((name) => ({ field: fieldCalled(name), column }));
  });
}

function bind(table: Table, kind: Kind): BookletTable['bound'] {
  const taken = new Set<Column>();
  const needed = kind.needs.flatMap((either) => either.split('|'));
  const bound = [...needed, ...kind.may].flatMap((name) => {
    const field = fieldCalled(name);
    const column = LIMITS.includes(name) ? undefined : columnFor(field, needed.includes(name), table, taken);
    return column && taken.add(column) ? { field, column } : [];
  });
  // Intact and damaged stability may each have a column, and she must meet both.
  const limit =
    /^m..imum/.test(kind.name) && bound.find(({ field }) => /^(gmM|kgM)$/.test(field.name))?.field;
  if (limit) {
    const further = table.columns.filter((column) => !taken.has(column) && isPrinted(column, limit));
    return [...bound, ...further.map((column) => ({ field: limit, column }))];
  }
  return kind.name === 'limits' ? [...bound, ...limitsIn(table)] : bound;
}

const ANGLE =
  /^(?:kn|heel|横倾)?[ _(]*(\d+(?:[.,]\d+)?) ?(?:°|deg\.?|度)?(?: starb\.?)?\)?(?: ?[([](?:m|m\^?4|t[.·-]?m)[)\]])?$/;
const LENGTH = /^(?:(?:t|d|x|draught|draft|吃水) ?=? ?)?([-+]?\d+(?:[.,]\d+)?) ?(?:m|米)?$/;

function acrossIn(table: Table, { across }: Grid): BookletTable['across'] {
  return table.columns.flatMap((column) => {
    const lowest = plain(column.parts.at(-1) ?? '');
    const [, figure] = (across === 'angleDeg' ? ANGLE : LENGTH).exec(lowest) ?? [];
    const worded = across === 'trimM' ? (trimIn(column.heading) ?? trimIn(`trim ${lowest}`)) : undefined;
    const value = worded ?? (figure === undefined ? undefined : Number(figure.replace(',', '.')));
    return value === undefined ? [] : { value, column };
  });
}

/** A grid's corner often says "Heel" in the row of angles, and "Draught" below it. */
function underCorner(table: Table, kind: Kind): BookletTable['bound'] {
  const { head } = table.sheet;
  const below = head[head.indexOf(table.header) + 1]?.cells ?? [];
  const fields = kind.needs.flatMap((either) => either.split('|')).map(fieldCalled);
  return table.columns.flatMap((column) => {
    const words = withoutBrackets(`${column.heading}/${below[column.index] ?? ''}`)
      .split(/[/\\]/)
      .map((each) => keyOf(each.split(',')[0]!));
    const field = fields.find((each) => headingKeysOf(each).loose.some((key) => words.includes(key)));
    return field ? { field, column } : [];
  });
}

export const missingFrom = ({ kind, bound }: BookletTable) =>
  kind.needs.filter((either) => !bound.some(({ field }) => either.split('|').includes(field.name)));

export const areAngles = (values: readonly number[], leastDeg = 10) =>
  values.some((value) => value >= leastDeg) && values.every((value) => value <= 180);

/** A table's columns as those of a kind, which it may not have in full. */
export function asKind(table: Table, kind: Kind): BookletTable | undefined {
  const { grid } = kind;
  const across = grid ? acrossIn(table, grid) : [];
  if (grid && across.length < (grid.holds === 'knM' ? 3 : 2)) return undefined;
  // A row of some register, with a letter and a few small figures, heads no cross curves.
  if (grid?.holds === 'knM' && !areAngles(across.map(({ value }) => Number(value)))) return undefined;
  const isNamed = across.some(({ column }) => /\p{L}{2}|°/u.test(column.heading));
  if (grid?.clue && !(isNamed && kind.owner) && !grid.clue.test(`${cluesTo(table)} ${textOf(table.header)}`))
    return undefined;
  const found = { kind, table, across, bound: bind(table, kind) };
  return grid && missingFrom(found).length > 0
    ? { ...found, bound: [...found.bound, ...underCorner(table, kind)] }
    : found;
}
