/** A workbook knows which cells are numbers. Its dates, percentages and truth values arrive as text. */
export type Cell = string | number;

/** Empty is not zero, and nor is a dash or "n/a". */
export const isBlank = (cell: Cell | undefined): cell is undefined | '' =>
  cell === undefined || (typeof cell === 'string' && /^([-–—]*|n\/a|null)$/i.test(cell));

/** Where a date or a figure belongs, a stroke or a word says that there is none. */
export const isNil = (cell: Cell | undefined) => isBlank(cell) || /^([/\\]|none|无)$/i.test(String(cell));
