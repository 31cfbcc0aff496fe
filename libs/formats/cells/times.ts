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

/** 15MAR26, as telexes have it. */
const SQUEEZED = /^(\d\d?)([a-z]{3})(?=\d\d)/;

/** As spreadsheets do, but reaching past any certificate's expiry. */
const fullYearOf = (year: string) => Number(year) + (year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900);

/** A month by its English name or the start of it, counted from 0. */
export const monthCalled = (name: string) =>
  name.length < 3 ? -1 : MONTHS.findIndex((month) => month.startsWith(name));

export const looksLikeDate = (cell: Cell) =>
  typeof cell === 'string' && /\D/.test(cell) && DATE.test(plain(cell).replace(SQUEEZED, '$1 $2 '));

function partsOf(cell: Cell): [first: string, second: string, third: string, clock: string] | undefined {
  let text = plain(cell);
  // Five digits are a day from 1927 on. Fewer are more likely a year, or no date at all.
  if (/^\d{5}([.,]\d+)?$/.test(text)) text = serialToIso(Number(text.replace(',', '.')))?.toLowerCase() ?? '';
  const match = DATE.exec(
    text.replace(/^(\d\d)(?=年)/, (year) => String(fullYearOf(year))).replace(SQUEEZED, '$1 $2 '),
  );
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
  if (!parts)
    throw new FormatError({
      en: 'is not a date. Write it as 2026-03-15.',
      zh: '不是日期。请写成 2026-03-15。',
    });
  const [first, second, third, clock] = parts;
  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : isDayFirst(cell, first, second, order)
      ? [third, second, first]
      : [third, first, second];
  const monthIndex = /^\d/.test(month) ? Number(month) - 1 : monthCalled(month);
  const date = new Date(Date.UTC(fullYearOf(year), monthIndex, Number(day)));
  if (date.getUTCMonth() !== monthIndex || date.getUTCDate() !== Number(day) || year.length === 1) {
    throw new FormatError({ en: 'is not a real date', zh: '不是真实存在的日期' });
  }
  return { day: date.toISOString().slice(0, 10), ...(clock !== '' && readClock(clock)) };
}

function isDayFirst(cell: Cell, first: string, second: string, order?: DateOrder): boolean {
  if (/^[a-z]/.test(first)) return false;
  if (/^[a-z]/.test(second) || Number(first) === Number(second)) return true;
  const settled = order ?? orderShownBy(cell);
  if (settled || Number(first) > 12) return settled !== 'mdy';
  throw new FormatError(
    {
      en: 'could be day first or month first, and the other dates do not settle it.',
      zh: '可能是日在前，也可能是月在前，其他日期也无法确定。',
    },
    {
      option: 'dateOrder',
      choices: [
        { value: 'dmy', label: { en: 'Day first', zh: '日在前' } },
        { value: 'mdy', label: { en: 'Month first', zh: '月在前' } },
      ],
    },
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
    throw new FormatError({
      en: 'has no time of day that can be read. Write it as 06:10.',
      zh: '的时刻无法识别。请写成 06:10。',
    });
  }
  if (zone && offsetOf(zone) === undefined)
    throw new FormatError({
      en: 'has an unknown zone. Write it as Z or +08:00.',
      zh: '的时区无法识别。请写成 Z 或 +08:00。',
    });
  return { msOfDay, zone };
}

/** A date alone is the start of that day in UTC, as dates are everywhere in the log. */
export function instantOf({ day, msOfDay, zone }: Moment, otherwise?: string): number {
  if (msOfDay === undefined) return Date.parse(day);
  const known = zone ?? otherwise;
  if (known) return instantIn(known, Date.parse(day) + msOfDay);
  throw new FormatError(
    { en: 'has no time zone.', zh: '没有时区。' },
    { option: 'timezone', example: 'Asia/Shanghai' },
  );
}

export const isoOf = (instant: number) => new Date(instant).toISOString().replace('.000Z', 'Z');
