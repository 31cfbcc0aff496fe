import type { Context } from '../../reading.js';
import type { Table } from '../../tables/table.js';
import { withWholeCoordinates } from './coordinates.js';
import { asList } from './matrix.js';

export { tablesAround } from './blocks.js';
export { tableIn, transposed } from './headings.js';
export { Sections } from './sections.js';
export { titleOf } from './title.js';

/** A table however it is laid out, as a plain list: one entry a row, and one value a cell. */
export const plainList = (table: Table, context: Context): Table =>
  withWholeCoordinates(asList(table, context));
