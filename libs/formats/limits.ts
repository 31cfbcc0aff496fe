import { FormatError } from './cells/fault.js';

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
  if (bytes > limit)
    throw new FormatError({
      en: `${what} more than the limit of ${limit / MB} MB. Split it.`,
      zh: `超过 ${limit / MB} MB 的上限。请拆分。`,
    });
}

export function assertHoldable(rows: number): void {
  if (rows <= LIMITS.heldRows) return;
  throw new FormatError({
    en: `has more than ${LIMITS.heldRows} rows, the limit for its kind. Split it.`,
    zh: `超过此类文件 ${LIMITS.heldRows} 行的上限。请拆分。`,
  });
}
