import { FormatError } from './fault.js';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** `Z`, `UTC`, `+08:00`, `-0500` or `GMT+8`, in minutes. */
export function offsetOf(zone: string): number | undefined {
  const [all, sign, hours = 0, minutes = 0] =
    /^(?:z|utc|gmt)? ?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?$/i.exec(zone) ?? [];
  if (!all || Number(hours) > 14) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

const clocks = new Map<string, Intl.DateTimeFormat>();

function offsetIn(timeZone: string, instant: number): number {
  const key = timeZone.toLowerCase();
  const clock = clocks.get(key) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  clocks.set(key, clock);
  return offsetOf(/GMT([+-]\d\d:\d\d)?/.exec(clock.format(instant))![0]) ?? 0;
}

export function isZone(zone: string): boolean {
  try {
    // Abbreviations such as CST and IST each stand for several zones.
    return offsetOf(zone) !== undefined || (zone.includes('/') && Number.isFinite(offsetIn(zone, 0)));
  } catch {
    return false;
  }
}

/** The instant at which clocks in `zone` showed `wall`, which is that reading taken as UTC. */
export function instantIn(zone: string, wall: number): number {
  const fixed = offsetOf(zone);
  if (fixed !== undefined) return wall - fixed * MINUTE;
  const offsets = new Set([offsetIn(zone, wall - DAY), offsetIn(zone, wall + DAY)]);
  const fitting = [...offsets].filter((offset) => offsetIn(zone, wall - offset * MINUTE) === offset);
  if (fitting.length === 1) return wall - fitting[0]! * MINUTE;
  const trouble = fitting.length === 0 ? 'never came' : 'came twice';
  throw new FormatError({
    en: `${trouble} in ${zone}, as the clocks changed. Write its offset, such as +01:00.`,
    zh: `因 ${zone} 调整时钟而不存在或出现两次。请写明时差，如 +01:00。`,
  });
}
