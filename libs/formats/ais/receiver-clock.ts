/** The receiver's own date and time, from RMC or ZDA. */
export function timeTold([name = '', clock = '', ...rest]: string[]): number | undefined {
  const date = name.endsWith('RMC')
    ? rest[7]?.replace(/^(\d\d)(\d\d)(\d\d)$/, '20$3-$2-$1')
    : name.endsWith('ZDA') && `${rest[2]}-${rest[1]}-${rest[0]}`;
  const iso = date && `${date}T${clock.replace(/^(\d\d)(\d\d)(\d\d).*/, '$1:$2:$3')}Z`;
  return (iso && /^\d{4}-\d\d-\d\dT\d\d:/.test(iso) && Date.parse(iso)) || undefined;
}

/** Which field of a sentence holds the time of day, where it has no date. */
const CLOCK_FIELDS: Record<string, number> = { GGA: 1, GNS: 1, GST: 1, GBS: 1, GLL: 5, RMC: 1, ZDA: 1 };
const DAY_MS = 86_400_000;
/** A receiver's sentences may come this much out of order. */
export const LAG_MS = 60_000;

export function clockTold(parts: string[], last?: number): number | undefined {
  const field = CLOCK_FIELDS[parts[0]!.slice(2).toUpperCase()];
  return nextShowing((field && parts[field]) || '', last);
}

/** The next time that a clock shows this, which may be after midnight. */
export function nextShowing(hhmmss: string, last?: number): number | undefined {
  const clock = /^([01]\d|2[0-3])([0-5]\d)([0-5]\d)/.exec(hhmmss);
  if (!clock || last === undefined) return undefined;
  const msOfDay = (Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3])) * 1000;
  return Math.ceil((last - LAG_MS - msOfDay) / DAY_MS) * DAY_MS + msOfDay;
}
