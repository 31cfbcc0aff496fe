import type { Field } from '../cells/field.js';
import { headingsFor } from '../cells/synonyms.js';
import type { ImportOptions } from '../options.js';
import { FormatError } from '../reading.js';
import { transposed } from '../registers/picture/index.js';
import { type Cell, filledCells, HEAD_ROWS, type Row, type Sheet } from '../tables/sheet.js';
import { type Column, Table } from '../tables/table.js';
import { areAngles, asKind, type BookletTable, missingFrom } from './bind.js';
import { isPrinted, withUnitsBelow } from './headings.js';
import { fieldCalled, type Kind, kindCalled, KINDS } from './kinds.js';
import { cluesTo, textOf, trimOf } from './titles.js';

/** A loading, or a round of soundings, has some of the same columns as a booklet's table. */
function isRegister({ kind, table, bound }: BookletTable): boolean {
  const columnOf = (pattern: string) => bound.find(({ field }) => field.name.match(`^(${pattern})$`))?.column;
  const owner = columnOf('tank|hold');
  const names = owner ? table.sample(owner) : [];
  const isEachOnce = names.length > 0 && new Set(names).size === table.sample(bound[0]!.column).length;
  const hasMass = Boolean(columnOf('massT') ?? table.find(['masst', 'mass']));
  switch (kind.name) {
    case 'tanks':
      return isEachOnce && Boolean(hasMass || columnOf('freeSurfaceTm'));
    case 'holds':
      return isEachOnce ? hasMass : !columnOf('hold|grainMomentM4') && !/hold|货舱|трюм/.test(cluesTo(table));
    case 'trimmedRows':
      return isEachOnce || !(kind.grid ?? columnOf('trimM') ?? trimOf(table) !== undefined);
    case 'lightshipDistribution':
      return Boolean(columnOf('name|vcgM')) && !/light ?(ship|weight)|空船/.test(cluesTo(table));
    case 'spaces':
      return Boolean(
        columnOf('massT|soundingM|ullageM|fillPercent') ?? (!columnOf('fromM') && columnOf('volumeM3')),
      );
    default:
      return hasMass;
  }
}

/** The two tables of angles have the same columns, so a heading, a title or a name must tell them apart. */
function withAngles(found: BookletTable): BookletTable[] {
  const { table, bound } = found;
  const { column } = bound.find(({ field }) => field.name === 'angleDeg')!;
  const { place } = table.sheet;
  const kindBy = (clue = '') =>
    /flood|进水/i.test(clue) ? 'floodingAngles' : /deck|甲板/i.test(clue) ? 'deckEdgeAngles' : undefined;
  const tableOf = (name: string, own: Column): BookletTable => ({
    ...found,
    kind: kindCalled(name),
    bound: bound
      .filter(({ field }) => field.name !== 'opening' || name === 'floodingAngles')
      .map((each) => (each.column === column ? { ...each, column: own } : each)),
  });
  const clues = [
    column.keys[0],
    place.sheet,
    table.title.map(textOf).join(),
    place.file?.split(/[/\\]/).pop(),
  ];
  const name = clues.map(kindBy).find(Boolean);
  if (name) {
    const other = table.columns.find(
      (each) => (kindBy(each.keys[0]) ?? name) !== name && isPrinted(each, fieldCalled('angleDeg')),
    );
    return [tableOf(name, column), ...(other ? [tableOf(kindBy(other.keys[0])!, other)] : [])];
  }
  const choices = [
    { value: `${column.heading}=floodingAngle`, label: kindCalled('floodingAngles').title },
    { value: `${column.heading}=deckEdgeAngle`, label: kindCalled('deckEdgeAngles').title },
  ];
  throw new FormatError(
    { en: 'could be flooding or deck-edge angles.', zh: '可能是进水角，也可能是甲板边缘浸水角。' },
    { option: 'column', heading: column.heading, choices },
  );
}

function lacking(found: BookletTable): FormatError {
  const { kind, table, bound } = found;
  const fields = missingFrom(found).map((either) => fieldCalled(either.split('|')[0]!));
  const [{ name }] = fields as [Field];
  const list = (language: 'en' | 'zh') =>
    fields.map((field) => field.label?.[language] ?? field.name).join('; ');
  const choices = table.columns
    .filter((column) => !bound.some((each) => each.column === column))
    .map(({ heading }) => ({ value: `${heading}=${name}`, label: heading }));
  return new FormatError(
    {
      en: `${kind.title.en} need a column for: ${list('en')}.`,
      zh: `${kind.title.zh}缺少以下列：${list('zh')}。`,
    },
    { option: 'column', field: name, choices, example: `HEADING=${name}` },
    { row: table.header.number },
  );
}

/** So like one of the two great tables that what it lacks is worth asking for. */
const isNearly = ({ kind, bound }: BookletTable, missing: readonly string[]) =>
  bound.length >= 4 &&
  (kind.name === 'hydrostatics' ||
    (kind.name === 'tanks' && !missing.includes('volumeM3') && missing.length < 4));

/** The lower of its two rows of headings is the first of its figures. */
const takesData = ({ bound }: BookletTable) =>
  bound.some(({ column }) => column.parts.length > 1 && /^[-+]?[\d.,]+ ?\p{L}?$/u.test(column.parts.at(-1)!));

const isFigure = (cell: Cell) => /^[-+]?[\d.,]+$/.test(String(cell));
const isWords = (row: Row) => filledCells(row).some((cell) => /\p{L}/u.test(String(cell)));

/** Each way to read a sheet: down its first column, as Maxsurf prints hydrostatics; under one row; under two. */
function* readingsOf(
  sheet: Sheet,
  options: ImportOptions,
  lastRow: number,
): Generator<[Table, readonly Kind[]]> {
  const turned =
    sheet.head.length < HEAD_ROWS && sheet.head.at(-1)!.number < 4 * HEAD_ROWS && transposed(sheet);
  if (turned && turned.head.length > 2)
    yield [new Table(turned, turned.head[0]!, options), KINDS.slice(0, 1)];
  const [corner = '', ...beside] = filledCells(
    sheet.head.find((row) => filledCells(row).length > 2) ?? sheet.head[0]!,
  );
  const hasHeelDown =
    /^(heel|angle|横倾)/i.test(String(corner)) &&
    beside.every(isFigure) &&
    !areAngles(beside.map(Number), 25);
  if (turned && hasHeelDown)
    yield [new Table(turned, turned.head[0]!, options), KINDS.filter(({ grid }) => grid?.holds === 'knM')];
  for (const [at, row] of sheet.head.slice(0, 30).entries()) {
    if (row.number > lastRow) return;
    const above = sheet.head[at - 1];
    const stacked =
      above?.number === row.number - 1 && filledCells(above).length > 1 && !filledCells(above).some(isFigure);
    const both = stacked && new Table(sheet, [above, row], options);
    if (both && /sea|harbou?r|trim|港|海|纵倾/.test(textOf(above)))
      yield [both, KINDS.filter(({ name, grid }) => name === 'limits' || grid?.across === 'trimM')];
    // "(t)" under "Displacement" is its unit, and no draught.
    if (isWords(row) && !(both && /^\(.*\)$/.test(String(filledCells(row)[0]))))
      yield [new Table(sheet, row, options), KINDS];
    if (both) yield [both, KINDS];
  }
}

/** Those of a booklet's tables that a sheet holds, with headings no lower than `lastRow`. */
export function bookletTablesIn(sheet: Sheet, options: ImportOptions, lastRow: number): BookletTable[] {
  let nearly: BookletTable | undefined;
  for (const [table, kinds] of readingsOf(sheet, options, lastRow)) {
    if (withUnitsBelow(table).find(headingsFor('occurredAt'))) continue;
    for (const kind of kinds) {
      const found = asKind(table, kind);
      if (!found || found.bound.length === 0) continue;
      const missing = missingFrom(found);
      if ((missing.length > 0 && !isNearly(found, missing)) || isRegister(found) || takesData(found))
        continue;
      if (missing.length > 0) nearly ??= table.sheet.transposed ? undefined : found;
      // Hydrostatics that lack a column may have a GM or a KG, and are no limit curve for that.
      else if (nearly?.table !== table || /^(holds|testConditions)$/.test(kind.name))
        return kind.name === 'floodingAngles' ? withAngles(found) : [found];
    }
  }
  if (nearly) throw lacking(nearly);
  return [];
}
