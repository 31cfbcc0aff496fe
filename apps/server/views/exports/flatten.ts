import { type Finding, lastDayOf } from '#compliance';

export type Cells = Map<string, string | number | boolean>;

/** An item as one row. An object's parts get columns such as `data.lat`; a list stays whole, as JSON. */
export function flatten(value: unknown, path = '', cells: Cells = new Map()): Cells {
  if (value === null || value === undefined) return cells;
  // An amendment's data may be that of any event, so no column could be read back.
  if (Array.isArray(value) || path === 'data.data') cells.set(path || 'value', JSON.stringify(value));
  else if (typeof value !== 'object') cells.set(path || 'value', value as string | number | boolean);
  else
    for (const [name, part] of Object.entries(withLastDay(value)))
      flatten(part, path ? `${path}.${name}` : name, cells);
  return cells;
}

/** A person who opens the file would take a deadline of 02-21 00:00 for a day longer than there is. */
function withLastDay(item: Partial<Finding>): object {
  const { rule, deadline, values = {} } = item;
  return rule && typeof deadline === 'string' ? { ...item, lastDay: lastDayOf({ deadline, values }) } : item;
}
