import { DAY, dayText } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';

/** The field that dates a paper. */
export const datedBy: Readonly<Record<string, string>> = {
  'certificate.issued': 'issuedOn',
  'survey.completed': 'completedOn',
  'bottom.inspected': 'completedOn',
  'service.completed': 'completedOn',
};

/** Somewhere it is already this day. */
export const latestDay = (): string => dayText(Date.now() + 14 * 3_600_000);

export const futureFault = (day: unknown): string | undefined =>
  typeof day === 'string' && day > latestDay() ? t('is in the future', '是将来的日期') : undefined;

/**
 * A paper counts from the start of its own day, whenever it is typed, so that a late entry leaves no gap. Where a
 * certificate was lost during that day, as by a change of flag, it counts from the day's end, or it would be lost too.
 */
export function timeOfPaper(day: unknown, { breaches }: Pick<ShipReport, 'breaches'>, now: number): string {
  const start = typeof day === 'string' ? Date.parse(day) : NaN;
  if (Number.isNaN(start)) return new Date(now).toISOString();
  const lostThatDay = breaches.some(
    ({ rule, since }) =>
      rule.startsWith('certificate.') && Date.parse(since) > start && dayText(since) === day,
  );
  return new Date(Math.min(now, lostThatDay ? start + DAY - 1000 : start)).toISOString();
}
