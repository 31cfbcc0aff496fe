import { headingsFor } from '../../cells/synonyms.js';
import { looksLikeDate } from '../../cells/times.js';
import { keyOf, plain } from '../../cells/words.js';
import type { Context } from '../../reading.js';
import { type Column, columnOf } from '../../tables/columns.js';
import type { Table } from '../../tables/table.js';
import { isKnownHeading, type Item, itemIn, namesShip, periodIn } from './subjects.js';

/** The columns under one ship, month or item, by what each holds: `''` where there is only one. */
export interface Group {
  readonly name: string;
  readonly columns: Map<string, Column>;
}

export type Axis = 'vessel' | 'period' | Item;

const SUFFIX =
  /^(.+?)[\s(:_-]*(issued?(?: date)?|expir\w+(?: date)?|valid until|plan(?:ned)?|actual|last done|next due|有效期至?|到期日?|签发日期?)\)?$/i;

export function groupsOf({ columns }: Table): Group[] {
  const groups = new Map<string, Group>();
  for (const column of columns) {
    const [name = '', ...under] =
      column.parts.length > 1 ? column.parts : (SUFFIX.exec(column.parts[0]!)?.slice(1) ?? column.parts);
    const group = groups.get(name) ?? groups.set(name, { name, columns: new Map() }).get(name)!;
    group.columns.set(keyOf(under.join()), { ...column, heading: under.join(' ') || column.heading });
  }
  // "2026" over "Jan" and "Feb" is a year over months, and no group.
  return [...groups.values()].flatMap((group) =>
    /^20\d\d年?$/.test(group.name)
      ? [...group.columns.values()].map((column) => ({
          name: yearAndMonth(group.name, column.heading),
          columns: new Map([['', column]]),
        }))
      : group,
  );
}

function yearAndMonth(year: string, name: string): string {
  const month = periodIn(name)?.month;
  return month === undefined ? name : `${parseInt(year)}-${month + 1}`;
}

export const headingOf = (groups: readonly Group[], holds: string) =>
  groups.find(({ columns }) => columns.has(holds))!.columns.get(holds)!.heading;

const shapeOf = ({ columns }: Group) => [...columns.keys()].join();
const isHeading = ({ name }: Group) => isKnownHeading(columnOf(name, 0));
const hasDates = (table: Table, { columns }: Group) =>
  [...columns.values()].some((column) => table.sample(column).some(looksLikeDate));
const hasMarks = (table: Table, { columns }: Group) =>
  [...columns.values()].every((column) =>
    table.sample(column).every((cell) => /^(\d\d?([,;&] ?\d\d?)*|.|yes|done)$/iu.test(String(cell))),
  );

export function axisOf(groups: readonly Group[], table: Table, { fleet }: Context): Axis | undefined {
  const free = groups.filter((group) => !isHeading(group));
  if (free.filter(({ name }) => periodIn(name)).length > 1) return 'period';
  const hasVessel = table.find(headingsFor('vessel'));
  if (!hasVessel && free.some((group) => namesShip(group.name, fleet) && hasDates(table, group)))
    return 'vessel';
  const items = groups.flatMap((group) => {
    const item = itemIn(group.name);
    return item && (hasDates(table, group) || (item === 'drill' && hasMarks(table, group))) ? item : [];
  });
  // A fleet list may have a few columns of certificates, and is still a fleet list.
  const isList = table.find([
    'certificate',
    'drill',
    'service',
    'grosstonnage',
    ...headingsFor('keelLaidOn'),
    ...headingsFor('grossTonnage'),
  ]);
  if (items.length > 1 && !isList) return items.includes('certificate') ? 'certificate' : items[0];
  // Ships that are not known yet still stand over the same headings.
  const alike = free.filter(
    (group) => group.columns.size > 1 && /issue|expir|签发|到期|有效/.test(shapeOf(group)),
  );
  return !hasVessel && alike.length > 1 && new Set(alike.map(shapeOf)).size === 1 ? 'vessel' : undefined;
}

/** A name that is not known belongs with the others if it holds what they hold. It is then asked about, never skipped. */
export function isAlong(
  axis: Axis,
  group: Group,
  all: readonly Group[],
  table: Table,
  { fleet }: Context,
): boolean {
  const isPlainly = ({ name }: Group) =>
    axis === 'period'
      ? Boolean(periodIn(name))
      : axis === 'vessel'
        ? namesShip(name, fleet)
        : Boolean(itemIn(name));
  if (axis === 'period') return isPlainly(group);
  if (isPlainly(group)) return hasDates(table, group) || axis === 'vessel' || axis === 'drill';
  const isOfTheRow = /\b(last|next|due|updated?|checked|date)\b|更新|日期/.test(plain(group.name));
  const shapes = all.filter(isPlainly).map(shapeOf);
  return (
    !isHeading(group) &&
    !isOfTheRow &&
    hasDates(table, group) &&
    (shapes.length === 0 || shapes.includes(shapeOf(group)))
  );
}
