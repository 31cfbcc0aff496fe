import { type Cell, isBlank } from '../../cells/cell.js';
import { headingsFor } from '../../cells/synonyms.js';
import { keyOf, plain } from '../../cells/words.js';
import { type Context, FormatError } from '../../reading.js';
import { asStated, type Column, columnOf } from '../../tables/columns.js';
import { extended, filledCells, type Row } from '../../tables/sheet.js';
import type { Table } from '../../tables/table.js';
import { daysIn } from './days.js';
import { type Axis, axisOf, type Group, groupsOf, headingOf, isAlong } from './groups.js';
import { type Item, itemIn, namesShip, periodIn } from './subjects.js';
import { titleOf, yearIn } from './title.js';

/** A matrix has ships, months or items across the top. This gives it a row for each entry, as a list has. */
export function asList(table: Table, context: Context): Table {
  const all = groupsOf(table);
  const axis = axisOf(all, table, context);
  if (!axis) return table;
  const groups = all.filter((group) => isAlong(axis, group, all, table, context));
  const across = new Set(groups.flatMap(({ columns }) => [...columns.values()]));
  const { labels, item = axis as Item } = labelsOf(table, across, axis, context);
  if (!['certificate', 'drill', 'service'].includes(item)) return table;

  const holds = [...new Set(groups.flatMap(({ columns }) => [...columns.keys()]))];
  const headings = [
    axis === 'period' ? '' : axis,
    ...holds.map((each) => (each ? headingOf(groups, each) : soleMeaning(table, item, axis))),
    item === 'drill' ? 'mark' : '',
  ];
  const { width } = table;
  const added = headings.flatMap((heading, at) => asStated(columnOf(heading, width + at), context.options));
  const hasDate = labels.some(({ keys }) => headingsFor('occurredAt').includes(keys[1]));
  const year = yearOf(table, groups);
  const monthColumn = labels.find((column) => table.sample(column).every(periodIn) && !hasDate);

  const entriesOf = (row: Row, { name, columns }: Group): Row[] => {
    const own = holds.map((each) => columns.get(each));
    const cells = own.map((column) => (column && row.cells[column.index]) ?? '');
    if (cells.every(isBlank)) return [];
    const first = own.find(Boolean)!.index;
    const rowWith = (values: Cell[], mark: Cell = '') =>
      extended(row, width, [
        [name, first],
        ...values.map((cell, at) => [cell, own[at]?.index ?? first] as const),
        [mark, first],
      ]);
    if (item !== 'drill') return [rowWith(cells)];
    const period = periodIn(axis === 'period' ? name : (row.cells[monthColumn?.index ?? -1] ?? ''));
    const held = Math.max(
      0,
      holds.findIndex((each) => /^$|actual|done|held|date|实际/.test(each)),
    );
    return daysIn(cells[held]!, { ...period, year: period?.year ?? year }).map(({ day, mark }) =>
      rowWith(cells.with(held, day), mark),
    );
  };
  return table.reshaped({
    columns: [
      ...labels.filter((column) => column !== monthColumn),
      ...added.filter(({ heading }) => !(hasDate && heading === 'Date')),
    ],
    // A row of one cell may open a section.
    rowsOf: (row) =>
      filledCells(row).length === 1 && !row.copied
        ? [extended(row, width, [])]
        : groups.flatMap((group) => entriesOf(row, group)),
  });
}

/** The columns down the side. Their cells say what they hold, as the corner often has no heading. */
function labelsOf(table: Table, across: ReadonlySet<Column>, axis: Axis, { fleet }: Context) {
  const indexes = new Set([...across].map(({ index }) => index));
  const labels = table.columns.filter(({ index }) => !indexes.has(index));
  const hasVessel = () => labels.some(({ keys }) => keys.some((key) => headingsFor('vessel').includes(key)));
  let item: Item | undefined;
  const name = (index: number, meaning: string) => {
    const at = labels.findIndex((column) => column.index === index);
    const column = { ...columnOf(meaning, index), heading: labels[at]?.heading ?? meaning };
    labels.splice(at < 0 ? labels.length : at, 1, column);
  };
  for (let index = 0; index < table.width; index += 1) {
    if (indexes.has(index)) continue;
    const sample = table.sample({ index });
    const items = sample.flatMap((cell) => itemIn(cell) ?? []);
    const keys: readonly string[] = labels.find((column) => column.index === index)?.keys ?? [];
    const headed = (['certificate', 'drill', 'service'] as const).find((each) => keys.includes(each));
    if (!item && (axis === 'vessel' || axis === 'period') && (headed || items.length * 3 > sample.length)) {
      item = headed ?? (items.includes('certificate') && items[0] !== 'drill' ? 'certificate' : items[0]!);
      name(index, item);
    } else if (axis !== 'vessel' && !hasVessel() && sample.some((cell) => namesShip(cell, fleet)))
      name(index, 'vessel');
    else if (keys.length === 0 && sample.length > 0 && sample.every(periodIn)) name(index, 'month');
  }
  return { labels, item };
}

/** What the one date in each cell is, where only the title can say. */
function soleMeaning(table: Table, item: Item, axis: Axis): string {
  const title = `${titleOf(table)} ${plain(filledCells(table.header)[0] ?? '')}`;
  const isDue = /expir|valid|\bdue\b|\bnext\b|到期|有效|下次/.test(title);
  const isDone = /\blast\b|\bdone\b|\bheld\b|上次|完成/.test(title);
  if (item === 'drill' && (axis === 'period' || !isDue)) return 'Date';
  if (item === 'service' && axis === 'period') return 'Completed on';
  const [due, done] = {
    certificate: ['expiresOn', 'annual'],
    service: ['nextDueOn', 'completedOn'],
    drill: ['planned', 'occurredAt'],
  }[item];
  if (table.options.column?.some(([name]) => keyOf(name) === 'cells')) return 'Cells';
  if (isDue !== isDone && !(item === 'certificate' && (isDone || /survey|annual|endors|检验/.test(title))))
    return isDue ? due! : done!;
  const choices = [
    { value: `Cells=${due}`, label: { en: 'When it expires or is due', zh: '到期日' } },
    {
      value: `Cells=${done}`,
      label: { en: 'When it was last surveyed or done', zh: '上次检验或完成的日期' },
    },
  ];
  throw new FormatError(
    {
      en: 'is a matrix of dates, and its title does not say what they are.',
      zh: '是日期矩阵，但标题未说明这些日期的含义。',
    },
    { option: 'column', heading: 'Cells', choices },
  );
}

/** The title's year, unless the months run on into another. */
function yearOf(table: Table, groups: readonly Group[]): number | undefined {
  const months = groups.flatMap(({ name }) => periodIn(name)?.month ?? []);
  return months.every((month, at) => at === 0 || month > months[at - 1]!) ? yearIn(table) : undefined;
}
