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

export function isoOf(instant: Instant): string {
  const ms = Math.floor(instant) - Math.floor(instant / DAY) * DAY;
  const clock = [Math.floor(ms / HOUR), Math.floor(ms / MINUTE) % 60, Math.floor(ms / 1000) % 60];
  return `${dayOf(instant)}T${clock.map((part) => padded(part)).join(':')}.${padded(ms % 1000, 3)}Z`;
}

export const startOf = memoised((day: Day): Instant => Date.parse(day));

/** The first instant that is no longer on `day`. */
export const endOf = (day: Day): Instant => startOf(day) + DAY;

export const addDays = (day: Day, days: number): Day => dayOf(startOf(day) + days * DAY);

/** Keeps the day of the month, or takes the month's last. */
export function addMonths(day: Day, months: number): Day {
  const year = Number(day.slice(0, 4));
  const month = Number(day.slice(5, 7)) - 1 + months;
  const lastOfMonth = Date.UTC(year, month + 1, 0);
  return dayOf(Math.min(Date.UTC(year, month, Number(day.slice(8, 10))), lastOfMonth));
}

/** For messages: `2026-03-06 18:05 UTC`. */
export const timeText = (instant: Instant): string => `${isoOf(instant).slice(0, 16).replace('T', ' ')} UTC`;
