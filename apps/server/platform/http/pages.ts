import type { Page } from '#api';

/** Makes a page from rows fetched one beyond `limit`. */
export function pageOf<Row, Item>(
  rows: readonly Row[],
  limit: number,
  cursorOf: (row: Row) => string | number,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(itemOf),
    next: last === undefined ? null : String(cursorOf(last)),
  };
}

/** A list that is short enough to need no pages. */
export const onePage = <Item>(items: readonly Item[]) => ({ items, next: null });
