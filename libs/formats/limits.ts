import { FormatError } from './reading.js';

const MB = 2 ** 20;

export const LIMITS = {
  fileBytes: 4096 * MB,
  workbookBytes: 50 * MB,
  unpackedBytes: 250 * MB,
  /** XLS and ODS, which are read whole. */
  wholeWorkbookBytes: 10 * MB,
  wholeWorkbookRows: 65_536,
  /** A line, a row, or a JSON document that is not one event a line. */
  recordChars: 16 * MB,
  cellChars: 2 ** 20,
  columns: 2000,
  sheets: 2000,
  /** Rows that must be seen together: a booklet, OVD reports, a register with lists. */
  heldRows: 200_000,
};

export function assertWithin(bytes: number, limit: number, what: string): void {
  if (bytes > limit) throw new FormatError(`${what} more than the limit of ${limit / MB} MB. Split it.`);
}

export function assertHoldable(rows: number): void {
  if (rows <= LIMITS.heldRows) return;
  throw new FormatError(`has more than ${LIMITS.heldRows} rows, the limit for its kind. Split it.`);
}
