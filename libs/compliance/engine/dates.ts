import type { Instant } from '#events';
import { memoised } from './memoised.js';

/** `YYYY-MM-DD`, lasting until 24:00 UTC. Days compare correctly as strings. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const padded = (value: number, digits = 2) => String(value).padStart(digits, '0');

/** Reading and writing dates is slow, and rules ask for the same few thousand days again and again. */
const textOfDay = memoised((number: number): Day => new Date(number * DAY).toISOString().slice(0, 10));

export const dayOf = (instant: Instant): Day => textOfDay(Math.floor(instant / DAY));

const msOfDay = (instant: Instant) => Math.floor(instant) - Math.floor(instant / DAY) * DAY;

const textOfMinute = memoised(
  (minute: number) => `${padded(Math.floor(minute / 60))}:${padded(minute % 60)}`,
);

const clockAt = (instant: Instant) => textOfMinute(Math.floor(msOfDay(instant) / MINUTE));

export function isoOf(instant: Instant): string {
  const ms = msOfDay(instant) % MINUTE;
  const seconds = ms === 0 ? '00.000' : `${padded(Math.floor(ms / 1000))}.${padded(ms % 1000, 3)}`;
  return `${dayOf(instant)}T${clockAt(instant)}:${seconds}Z`;
}

export const startOf = memoised((day: Day): Instant => Date.parse(day));

/** The first instant that is no longer on `day`. */
export const endOf = (day: Day): Instant => startOf(day) + DAY;

export const addDays = (day: Day, days: number): Day => dayOf(startOf(day) + days * DAY);

const monthsOn = memoised((months: number) =>
  memoised((day: Day): Day => {
    const year = Number(day.slice(0, 4));
    const month = Number(day.slice(5, 7)) - 1 + months;
    const lastOfMonth = Date.UTC(year, month + 1, 0);
    return dayOf(Math.min(Date.UTC(year, month, Number(day.slice(8, 10))), lastOfMonth));
  }),
);

/** Keeps the day of the month, or takes the month's last. */
export const addMonths = (day: Day, months: number): Day => monthsOn(months)(day);

/** For messages: `2026-03-06 18:05 UTC`. */
export const timeText = (instant: Instant): string => `${dayOf(instant)} ${clockAt(instant)} UTC`;
