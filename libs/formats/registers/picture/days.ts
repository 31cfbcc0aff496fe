import { type Cell, isBlank } from '../../cells/cell.js';
import { looksLikeDate, monthCalled } from '../../cells/times.js';
import { plain } from '../../cells/words.js';
import type { Period } from './subjects.js';

/** A cell under a month has dates, days of that month, or a mark such as P for planned. */
export function daysIn(cell: Cell, { year, month, day }: Period): { day: Cell; mark?: Cell }[] {
  if (isBlank(cell) || (typeof cell === 'number' && cell > 31)) return [{ day: cell }];
  if (!/\d/.test(String(cell))) return [{ day: day ?? '', mark: cell }];
  const pieces =
    looksLikeDate(cell) && !/[;&\n、]|\d{4},|^\d\d?, ?\d\d?,/.test(String(cell))
      ? [cell]
      : String(cell).split(/[,;&\n、，]/);
  return pieces.map((piece) => {
    const parts = plain(piece)
      .replace(/(?<=\d)(st|nd|rd|th|日)$/, '')
      .trim()
      .split(/[-/. 月]+/);
    const isThisMonth = (part: string) => (/\d/.test(part) ? Number(part) - 1 : monthCalled(part)) === month;
    const [ofMonth = ''] =
      parts.length === 2 && parts.some(isThisMonth)
        ? parts.toSpliced(parts.findIndex(isThisMonth), 1)
        : parts.length === 1
          ? parts
          : [];
    const isDay = /^\d\d?$/.test(ofMonth) && year !== undefined && month !== undefined;
    return { day: isDay ? `${year}-${month + 1}-${ofMonth}` : String(piece).trim() };
  });
}
