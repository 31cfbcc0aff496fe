import { type Field, fieldsIn, isNested, type Schema, schemaOf } from '../cells/field.js';
import { headingsFor } from '../cells/synonyms.js';
import { isUnitOf } from '../cells/units.js';
import { keyOf, plain, withoutBrackets } from '../cells/words.js';
import { FormatError } from '../reading.js';
import { type Column, headingKeysOf, type Table } from '../tables/table.js';

export const BOOKLET = 'booklet.approved';

const booklet = schemaOf(BOOKLET).properties!;
const fieldsOfRow = (list: Schema) =>
  fieldsIn(list.items!, BOOKLET).filter(({ schema }) => !isNested(schema));

/** Each table of the booklet, with the fields of one of its rows. The fullest come first. */
const TABLES: Record<string, Field[]> = {
  hydrostatics: fieldsOfRow(booklet.hydrostatics!),
  tanks: [...fieldsOfRow(booklet.tanks!.items!.properties!.rows!), ...fieldsOfRow(booklet.tanks!)],
  crossCurves: fieldsOfRow(booklet.hydrostatics!).filter(({ name }) =>
    /^(trimM|draughtM|displacementT)$/.test(name),
  ),
  ...Object.fromEntries(
    ['floodingAngles', 'windage', 'minimumGm', 'maximumKg', 'loadLines'].map((name) => [
      name,
      fieldsOfRow(booklet[name]!),
    ]),
  ),
};

/** A table with no trim is for even keel, and a sheet's name may be its tank's. */
const OPTIONAL = new Set(['trimM', 'tank']);

export interface BookletTable {
  readonly name: string;
  readonly table: Table;
  readonly bound: readonly { field: Field; column: Column }[];
  /** Of cross curves: the column for each angle. */
  readonly levers: readonly { angleDeg: number; column: Column }[];
}

function bind(table: Table, fields: readonly Field[]): BookletTable['bound'] {
  const taken = new Set<Column | undefined>();
  return fields.flatMap((field) => {
    const { exact, loose } = headingKeysOf(field);
    const column =
      table.find([...exact, ...loose], taken) ??
      // Nothing else is in t·m/cm, however its heading is worded.
      table.columns.find(({ aside = '' }) => field.unit === 'TmCm' && isUnitOf('TmCm', aside));
    taken.add(column);
    return column ? { field, column } : [];
  });
}

const leversIn = (table: Table) =>
  table.columns
    .flatMap((column) => {
      const angle = /^(?:kn)?[ _(]*(\d+(?:[.,]\d+)?) ?(?:°|deg|度)?\)?(?: ?[([]m[)\]])?$/.exec(
        plain(column.heading),
      );
      return angle ? { angleDeg: Number(angle[1]!.replace(',', '.')), column } : [];
    })
    .sort((a, b) => a.angleDeg - b.angleDeg);

/** Which of the booklet's tables this is, if any. */
export function bookletTableOf(table: Table): BookletTable | undefined {
  // A register of loading or of soundings has some of the same columns.
  if (table.find([...headingsFor('occurredAt'), 'masst', 'mass'])) return undefined;
  for (const [name, fields] of Object.entries(TABLES)) {
    const bound = [...bind(table, fields)];
    const has = (wanted: string) => bound.some(({ field }) => field.name === wanted);
    if (name === 'crossCurves') {
      const levers = leversIn(table);
      if (levers.length < 3 || !table.columns.some(({ keys }) => /\p{L}/u.test(keys[0]))) continue;
      if (!has('draughtM') && !has('displacementT')) bound.push(...underCorner(table, fields));
      if (has('draughtM') || has('displacementT')) return { name, table, bound, levers };
      continue;
    }
    const missing = fields.filter((field) => field.required && !OPTIONAL.has(field.name) && !has(field.name));
    if (missing.length === 0)
      return { name: name === 'floodingAngles' ? anglesIn(table) : name, table, bound, levers: [] };
    if (bound.length >= 4 && (name === 'hydrostatics' || (name === 'tanks' && has('volumeM3')))) {
      throw new FormatError(
        `the ${name} table needs a column for ${missing.map((field) => field.name).join(', ')}. Name it with --column HEADING=FIELD.`,
        'column',
        { row: table.header.number },
      );
    }
  }
  return undefined;
}

/** A grid's corner often says "Heel" in the row of angles, and "Draught" below it. */
function underCorner(table: Table, fields: readonly Field[]): BookletTable['bound'] {
  const { head } = table.sheet;
  const below = head[head.indexOf(table.header) + 1]?.cells ?? [];
  return table.columns.flatMap((column) => {
    const words = withoutBrackets(`${column.heading}/${below[column.index] ?? ''}`)
      .split(/[/\\]/)
      .map((each) => keyOf(each.split(',')[0]!));
    const field = fields.find(
      (each) => each.name !== 'trimM' && headingKeysOf(each).loose.some((key) => words.includes(key)),
    );
    return field ? { field, column } : [];
  });
}

/** The two tables of angles have the same columns, so a heading, a title or a name must tell them apart. */
function anglesIn(table: Table): string {
  const { head, place } = table.sheet;
  const heading = table.find([...headingsFor('angleDeg'), 'angle', 'angledeg'])?.keys[0];
  const title = head
    .slice(0, head.indexOf(table.header))
    .flatMap(({ cells }) => cells)
    .join(' ');
  for (const clue of [heading, place.sheet, title, place.file?.split(/[/\\]/).pop()]) {
    if (/flood|进水/i.test(clue ?? '')) return 'floodingAngles';
    if (/deck|甲板/i.test(clue ?? '')) return 'deckEdgeAngles';
  }
  throw new FormatError(
    'could be flooding or deck-edge angles. Give --column HEADING=floodingAngle or HEADING=deckEdgeAngle.',
    'column',
  );
}
