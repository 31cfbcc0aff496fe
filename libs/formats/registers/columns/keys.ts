import type { EventType } from '#events';
import type { Field } from '../../cells/field.js';
import { headingKeysOf } from '../../cells/headings.js';
import { widerHeadingsFor } from '../../cells/wider-headings.js';
import { type Column, widerKeysOf } from '../../tables/columns.js';
import type { Table } from '../../tables/table.js';

const isActual = ({ text }: Column) => /\b(actual|received|delivered)\b|实际|实收/.test(text);

type ByKey = ReadonlyMap<string, readonly Column[]>;
const indexes = new WeakMap<Table, { plainly: ByKey; widely: ByKey }>();

/** A table's columns by their keys. Of two with one key, what was received or done comes first. */
export function indexOf(table: Table) {
  const by = (keysOf: (column: Column) => readonly string[]) => {
    const byKey = new Map<string, Column[]>();
    for (const column of table.columns.toSorted((a, b) => Number(isActual(b)) - Number(isActual(a)))) {
      for (const key of keysOf(column)) byKey.set(key, [...(byKey.get(key) ?? []), column]);
    }
    return byKey;
  };
  if (!indexes.has(table)) {
    indexes.set(table, {
      plainly: by(({ keys }) => keys),
      widely: by((column) => [...column.keys, ...widerKeysOf(column)]),
    });
  }
  return indexes.get(table)!;
}

const keysByField = new WeakMap<Field, string[]>();

export function everyKeyOf(field: Field, type: EventType): string[] {
  if (!keysByField.has(field)) {
    const { exact, loose } = headingKeysOf(field);
    keysByField.set(field, [...exact, ...loose, ...widerHeadingsFor(`${type}.${field.path}`)]);
  }
  return keysByField.get(field)!;
}

/** Where "Type" holds "Full term" or "Statutory", the names are in another column: the one with the most that are known. */
export function namingColumn(
  table: Table,
  knows: ((text: string) => boolean) | undefined,
  keys: () => readonly string[],
  taken: ReadonlySet<Column | undefined>,
): Column | undefined {
  if (!knows) return undefined;
  const all = [...new Set(keys().flatMap((key) => indexOf(table).widely.get(key) ?? []))];
  const [usual, ...others] = all.filter((column) => !taken.has(column));
  if (!usual || usual.stated || others.length === 0) return undefined;
  const known = (column: Column) => [...new Set(table.sample(column).map(String))].filter(knows).length;
  const isOnlyAType = /\b(type|kind)\b|类型|种类/.test(usual.text);
  return isOnlyAType ? others.find((column) => known(column) > known(usual)) : undefined;
}
