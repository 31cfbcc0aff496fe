import { instantOf, isoOf, readClock, readMoment } from '../cells/times.js';
import { plain } from '../cells/words.js';
import { isZone } from '../cells/zones.js';
import { FormatError } from '../reading.js';
import type { Mapping } from './columns/mapping.js';
import type { Line } from './kinds/index.js';
import { titleOf } from './picture/index.js';

const MINUTE = 60_000;

/** The zone of a row's times: from its own column, or the title, or the user. */
export function zoneOf(line: Line): string | undefined {
  const [column] = line.filled('zone');
  const own = line.read(column, (cell) => {
    const [, sign = '+', hours, half] = /^([-+])?(\d\d?)(\.5)?$/.exec(plain(cell)) ?? [];
    // A zone description is what is added to the ship's time to give UTC.
    const isWest = (sign === '-') !== (column!.text === 'zd');
    const zone = hours ? `${isWest ? '-' : '+'}${hours}:${half ? 30 : '00'}` : String(cell);
    if (isZone(zone) && (hours || column!.text !== 'zd')) return zone;
    throw new FormatError({ en: 'is not a time zone. Write it as +08:00.', zh: '不是时区。请写成 +08:00。' });
  });
  return own ?? line.style.timezone;
}

/** "All times UTC", or "北京时间". */
export function zoneInTitle(table: Line['table']): string | undefined {
  const title = titleOf(table);
  return title.includes('北京时间')
    ? '+08:00'
    : /\btimes? (?:are )?(?:in )?\(?((?:utc|gmt)(?: ?[-+]\d\d?(?::\d\d)?)?)/.exec(title)?.[1];
}

export function timeOf(line: Line, { time, clock, type }: Mapping): string | undefined {
  const { dateOrder } = line.style;
  const timeOfDay = line.read(clock, (cell) =>
    /\d{4}[-/]|[-/.]\d{4}\b/.test(String(cell).slice(0, 11)) && String(cell).length > 10
      ? readMoment(cell, dateOrder)
      : readClock(cell),
  );
  const ownZone = line.filled('zone').length > 0 ? zoneOf(line) : line.style.timezone;
  return line.read(time, (cell) => {
    const moment = { ...readMoment(cell, dateOrder), ...timeOfDay };
    if (moment.msOfDay === undefined) {
      line.note({ en: 'a date with no time is taken as 00:00 UTC.', zh: '没有时刻的日期按 UTC 00:00 计。' });
    }
    const instant = instantOf(moment, clock?.zone ?? time?.zone ?? ownZone);
    // A drill's day is the ship's own, so its time keeps the offset.
    const offset = type.startsWith('drill.')
      ? (Date.parse(moment.day) + (moment.msOfDay ?? 0) - instant) / MINUTE
      : 0;
    if (offset === 0) return isoOf(instant);
    const written = `${offset < 0 ? '-' : '+'}${isoOf(Math.abs(offset) * MINUTE).slice(11, 16)}`;
    return isoOf(instant + offset * MINUTE).replace('Z', written);
  });
}
