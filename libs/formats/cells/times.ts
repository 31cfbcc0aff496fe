import { FormatError } from './fault.js';
import type { Cell } from './cell.js';
import { plain } from './words.js';
import { instantIn, offsetOf } from './zones.js';

export type DateOrder = 'dmy' | 'mdy';

export interface Moment {
  /** `YYYY-MM-DD`, as written. */
  readonly day: string;
  readonly msOfDay?: number;
  readonly zone?: string;
}

const DAY_MS = 86_400_000;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** Excel's count of days as a date, a time of day, or both. */
export function serialToIso(days: number): string | undefined {
  if (!(days >= 0 && days < 110_000)) return undefined;
  const iso = new Date(EXCEL_EPOCH + Math.round(days * 86_400) * 1000).toISOString();
  // Midnight cannot be told from a plain date.
  return days < 1 ? iso.slice(11, 19) : Number.isInteger(days) ? iso.slice(0, 10) : iso.slice(0, 19);
}

const DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:(\d{4})(\d\d)(\d\d)|(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,年 ]{1,3}(\d\d?|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,月 ]{1,3}(\d{4}|\d\d?)日?)(?!\d)[t,_ ]*(.*)$/;
const CLOCK =
  /^(上午|下午)? ?(\d\d?)(?:[:时点h.]|(?=\d\d))(\d\d)分?(?::?(\d\d)(?:[.,](\d{1,9}))?秒?)? ?(am|pm)? ?(?:lt|hrs)?(.*)$/;

function partsOf(cell: Cell): [first: string, second: string, third: string, clock: string] | undefined {
  let text = plain(cell);
  // Five digits are a day from 1927 on. Fewer are more likely a year, or no date at all.
  if (/^\d{5}([.,]\d+)?$/.test(text)) text = serialToIso(Number(text.replace(',', '.')))?.toLowerCase() ?? '';
  const match = DATE.exec(text);
  return match ? [match[1] ?? match[4]!, match[2] ?? match[5]!, match[3] ?? match[6]!, match[7]!] : undefined;
}

/** The order that a date such as 25/03/2026 gives away. */
export function orderShownBy(cell: Cell): DateOrder | undefined {
  const [first = '', second = ''] = partsOf(cell) ?? [];
  if (first.length > 2 || second.length > 2) return undefined;
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

export function readMoment(cell: Cell, order?: DateOrder): Moment {
  const parts = partsOf(cell);
  if (!parts) throw new FormatError('is not a date. Write it as 2026-03-15.');
  const [first, second, third, clock] = parts;
  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : isDayFirst(cell, first, second, order)
      ? [third, second, first]
      : [third, first, second];
  // As spreadsheets do, but reaching past any certificate's expiry.
  const fullYear = year.length > 2 ? Number(year) : Number(year) + (Number(year) < 50 ? 2000 : 1900);
  const monthIndex = /^\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((name) => name.startsWith(month));
  const date = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  if (date.getUTCMonth() !== monthIndex || date.getUTCDate() !== Number(day) || year.length === 1) {
    throw new FormatError('is not a real date');
  }
  return { day: date.toISOString().slice(0, 10), ...(clock !== '' && readClock(clock)) };
}

function isDayFirst(cell: Cell, first: string, second: string, order?: DateOrder): boolean {
  if (/^[a-z]/.test(first)) return false;
  if (/^[a-z]/.test(second) || Number(first) === Number(second)) return true;
  const settled = order ?? orderShownBy(cell);
  if (settled || Number(first) > 12) return settled !== 'mdy';
  throw new FormatError(
    'could be day first or month first, and the other dates do not settle it. Give --date-order dmy or mdy.',
    'dateOrder',
  );
}

export function readClock(cell: Cell): Omit<Moment, 'day'> {
  let text = plain(cell);
  if (typeof cell === 'number' || /^0[.,]\d{3,}$/.test(text)) {
    const number = Number(text.replace(',', '.'));
    text = number < 1 ? (serialToIso(number) ?? '') : text.padStart(4, '0');
  }
  const [all, chinese, hours, minutes, seconds = 0, fraction = '', english, rest = ''] =
    CLOCK.exec(text) ?? [];
  const half = chinese ?? english;
  const hour = half ? (Number(hours) % 12) + (/pm|下午/.test(half) ? 12 : 0) : Number(hours);
  const msOfDay =
    ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 +
    Number(fraction.padEnd(3, '0').slice(0, 3));
  const zone = rest.replace(/[()]/g, '').trim() || undefined;
  if (!all || Number(minutes) > 59 || Number(seconds) > 59 || msOfDay > DAY_MS) {
    throw new FormatError('has no time of day that can be read. Write it as 06:10.');
  }
  if (zone && offsetOf(zone) === undefined)
    throw new FormatError('has an unknown zone. Write it as Z or +08:00.');
  return { msOfDay, zone };
}

/** A date alone is the start of that day in UTC, as dates are everywhere in the log. */
export function instantOf({ day, msOfDay, zone }: Moment, otherwise?: string): number {
  if (msOfDay === undefined) return Date.parse(day);
  const known = zone ?? otherwise;
  if (known) return instantIn(known, Date.parse(day) + msOfDay);
  throw new FormatError(
    'has no time zone. Give --timezone, such as UTC, +08:00 or Asia/Shanghai.',
    'timezone',
  );
}

export const isoOf = (instant: number) => new Date(instant).toISOString().replace('.000Z', 'Z');
