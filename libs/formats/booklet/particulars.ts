import { fieldsOf, isNested } from '../cells/field.js';
import { headingsFor } from '../cells/synonyms.js';
import { keyOf } from '../cells/words.js';
import type { Row, Sheet } from '../tables/sheet.js';
import { type Column, columnOf, headingKeysOf } from '../tables/table.js';
import { BOOKLET } from './tables.js';

// The date of approval dates the event. As a field too, it would change the id of a booklet that is in the log.
const FIELDS = fieldsOf(BOOKLET).filter(
  ({ list, schema, path }) => !list && !isNested(schema) && path !== 'approvedOn',
);

export function particularCalled(keys: readonly string[]) {
  return FIELDS.find((field) =>
    Object.values(headingKeysOf(field)).some((list) => list.some((key) => keys.includes(key))),
  );
}

/** In a sheet of particulars each row is a name, and then its value. */
export function nameIn({ cells }: Row): Column {
  const at = cells.findIndex((cell) => cell !== '');
  return columnOf(String(cells[at]), at + 1, '');
}

export const isParticulars = ({ head }: Sheet) =>
  head.some(
    (row) =>
      row.cells.filter((cell) => cell !== '').length <= 3 &&
      /^(lbpM|summerDraughtM)$/.test(particularCalled(nameIn(row).keys)?.name ?? ''),
  );

export const isCalled = (meaning: 'vessel' | 'occurredAt', { heading }: Column) =>
  headingsFor(meaning).includes(keyOf(heading));
