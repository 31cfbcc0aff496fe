import { type Context, faultOf } from '../reading.js';
import type { Text } from '../text/lines.js';
import { type Fix, fixOf, type Heard, NOT_AVAILABLE } from './fix.js';
import { clockTold, timeTold } from './receiver-clock.js';
import { sentenceIn, stampOf } from './sentence.js';

export const isNmea = (text: Text) =>
  text.head.some((line) =>
    /![A-Z]{2}VD[MO],\d|^\$G[A-Z]{4},|\$[A-Z]{2}(RMC|GGA|ZDA|DOR),.*\*[\dA-F]{2}/i.test(line),
  );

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
      const sentence = sentenceIn(line, context);
      if (!sentence) continue;
      const { parts } = sentence;
      receiverTime = timeTold(parts) ?? clockTold(parts, receiverTime) ?? receiverTime;
      // All that is needed stands in a message's first sentence.
      if (!/VD[MO]$/.test(parts[0]!) || parts[2] !== '1') continue;
      const heard = decode(parts[5] ?? '', context);
      if (heard && 'imo' in heard) yield heard;
      else if (heard) {
        try {
          yield { ...heard, at: stampOf(sentence, context) ?? receiverTime };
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

export function decode(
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
