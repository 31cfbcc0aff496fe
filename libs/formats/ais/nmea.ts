import { instantOf, readMoment } from '../cells/times.js';
import { type Context, faultOf } from '../reading.js';
import type { Text } from '../text/lines.js';
import { type Fix, fixOf, type Heard, NOT_AVAILABLE } from './fix.js';

const SENTENCE = /[!$]([A-Z]{4,5},[^*!$]*)\*([0-9A-F]{2})/i;

export const isNmea = (text: Text) =>
  text.head.some((line) => /![A-Z]{2}VD[MO],\d|^\$G[A-Z]{4},/i.test(line));

/** Where each kind of position report keeps its figures, in bits (ITU-R M.1371, annex 8). */
const CLASS_A = {
  speed: [50, 10],
  lon: [61, 28],
  lat: [89, 27],
  course: [116, 12],
  perDegree: 600_000,
  step: 10,
} as const;
const CLASS_B = { ...CLASS_A, speed: [46, 10], lon: [57, 28], lat: [85, 27], course: [112, 12] } as const;
const LONG_RANGE = {
  speed: [79, 6],
  lon: [44, 18],
  lat: [62, 17],
  course: [85, 9],
  perDegree: 600,
  step: 1,
} as const;
const REPORTS = new Map<number, typeof CLASS_A | typeof CLASS_B | typeof LONG_RANGE>([
  [1, CLASS_A],
  [2, CLASS_A],
  [3, CLASS_A],
  [18, CLASS_B],
  [19, CLASS_B],
  [27, LONG_RANGE],
]);
const STATIC_DATA = 5;

export async function* readNmea(
  text: Text,
  context: Pick<Context, 'options' | 'drop'>,
): AsyncGenerator<Heard> {
  let row = 0;
  let receiverTime: number | undefined;
  for await (const lines of text.lines()) {
    for (const line of lines) {
      row += 1;
      if (/^\s*(#|```|$)/.test(line)) continue;
      const match = SENTENCE.exec(line.slice(0, 1000));
      const tags = /\\([^\\*]*)\*([0-9A-F]{2})\\/i.exec(line.slice(0, match?.index ?? 0));
      if (!match || !isIntact(match) || (tags && !isIntact(tags))) {
        context.drop('damaged NMEA lines');
        continue;
      }
      const parts = match[1]!.split(',');
      receiverTime = timeTold(parts) ?? clockTold(parts, receiverTime) ?? receiverTime;
      // All that is needed stands in a message's first sentence.
      if (!/VD[MO]$/.test(parts[0]!) || parts[2] !== '1') continue;
      const heard = decode(parts[5] ?? '', context);
      if (heard && 'imo' in heard) yield heard;
      else if (heard) {
        try {
          const before = tags ? line.slice(0, tags.index) : line.slice(0, match.index);
          const stamp =
            /(?:^|,)c:(\d+)/.exec(tags?.[1] ?? '') ??
            /,(\d{10}(?:\.\d+)?)\s*$/.exec(line.slice(match.index + match[0].length, 1200));
          yield { ...heard, at: stamp ? unixTime(stamp[1]!) : (timeBefore(before, context) ?? receiverTime) };
        } catch (error) {
          const fault = faultOf(error, { file: text.file, row });
          yield {
            fault: {
              ...fault,
              message: `the time before the sentence ${fault.message}`,
              messageZh: `语句前的时间${fault.messageZh ?? fault.message}`,
            },
          };
        }
      }
    }
  }
}

function isIntact([, body = '', checksum = '']: RegExpExecArray): boolean {
  let sum = 0;
  for (let at = 0; at < body.length; at += 1) sum ^= body.charCodeAt(at);
  return sum === parseInt(checksum, 16);
}

/** Seconds, or from some receivers milliseconds. */
const unixTime = (digits: string) => Number(digits) * (Number(digits) < 1e11 ? 1000 : 1);

/** Logging programs put their own time before each sentence. */
function timeBefore(prefix: string, { options }: Pick<Context, 'options'>): number | undefined {
  const text = prefix
    .replace(/[[\]"]/g, '')
    .trim()
    .replace(/ ?[,;:]$/, '');
  if (!/^\d.{9}/.test(text)) return undefined;
  return /^[\d.]+$/.test(text)
    ? unixTime(text)
    : instantOf(readMoment(text, options.dateOrder), options.timezone);
}

/** The receiver's own date and time, from RMC or ZDA. */
function timeTold([name = '', clock = '', ...rest]: string[]): number | undefined {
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
const LAG_MS = 60_000;

/** The next time that the clock shows this, which may be after midnight. */
function clockTold(parts: string[], last?: number): number | undefined {
  const field = CLOCK_FIELDS[parts[0]!.slice(2).toUpperCase()];
  const clock = /^([01]\d|2[0-3])([0-5]\d)([0-5]\d)/.exec((field && parts[field]) || '');
  if (!clock || last === undefined) return undefined;
  const msOfDay = (Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3])) * 1000;
  return Math.ceil((last - LAG_MS - msOfDay) / DAY_MS) * DAY_MS + msOfDay;
}

function decode(
  payload: string,
  context: Pick<Context, 'drop'>,
): Fix | { mmsi: number; imo: string } | undefined {
  const unsigned = ([from, length]: readonly [number, number]) => {
    let value = 0;
    for (let bit = from; bit < from + length; bit += 1) {
      const code = payload.charCodeAt(Math.floor(bit / 6)) - 48;
      value = value * 2 + (((code > 40 ? code - 8 : code) >> (5 - (bit % 6))) & 1);
    }
    return value;
  };
  const signed = (span: readonly [number, number]) => (unsigned(span) << (32 - span[1])) >> (32 - span[1]);

  const [type, mmsi] = [unsigned([0, 6]), unsigned([8, 30])];
  const report = REPORTS.get(type);
  if (!report && type !== STATIC_DATA) return undefined;
  const bits = report ? report.course[0] + report.course[1] : 70;
  if (payload.length * 6 < bits || !/^[0-W`-w]+$/.test(payload))
    return void context.drop('damaged NMEA lines');
  if (!report) return { mmsi, imo: String(unsigned([40, 30])) };
  const speed = unsigned(report.speed);
  const fix = fixOf({
    mmsi,
    lat: signed(report.lat) / report.perDegree,
    lon: signed(report.lon) / report.perDegree,
    speedKn: speed === 2 ** report.speed[1] - 1 ? undefined : speed / report.step,
    courseDeg: unsigned(report.course) / report.step,
  });
  if (!fix) context.drop(NOT_AVAILABLE);
  return fix;
}
