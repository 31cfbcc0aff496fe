import { instantOf, readMoment } from '../cells/times.js';
import type { Context } from '../reading.js';

const SENTENCE = /[!$]([A-Z]{4,5},[^*!$]*)\*([0-9A-F]{2})/i;
const TAG_BLOCK = /\\([^\\*]*)\*([0-9A-F]{2})\\/i;

export interface Sentence {
  /** Its name, such as GPRMC, then its fields. */
  readonly parts: string[];
  readonly tags: string;
  /** What a logging program wrote on either side. */
  readonly before: string;
  readonly after: string;
}

/** The NMEA 0183 sentence in a line, if its checksums hold. */
export function sentenceIn(line: string, context: Pick<Context, 'drop'>): Sentence | undefined {
  if (/^\s*(#|```|$)/.test(line)) return undefined;
  const match = SENTENCE.exec(line.slice(0, 1000));
  const tags = TAG_BLOCK.exec(line.slice(0, match?.index ?? 0));
  if (!match || !isIntact(match) || (tags && !isIntact(tags))) return void context.drop('damaged NMEA lines');
  return {
    parts: match[1]!.split(','),
    tags: tags?.[1] ?? '',
    before: line.slice(0, (tags ?? match).index),
    after: line.slice(match.index + match[0].length, 1200),
  };
}

function isIntact([, body = '', checksum = '']: RegExpExecArray): boolean {
  let sum = parseInt(checksum, 16);
  // The standard allows only ASCII, but a panel's text may be anything.
  if (/[^ -~]/.test(body)) return new TextEncoder().encode(body).reduce((all, byte) => all ^ byte, sum) === 0;
  for (let at = 0; at < body.length; at += 1) sum ^= body.charCodeAt(at);
  return sum === 0;
}

/** When a tag block or a logging program says that the sentence was heard. */
export function stampOf({ tags, before, after }: Sentence, context: Pick<Context, 'options'>) {
  const stamp = /(?:^|,)c:(\d+)/.exec(tags) ?? /,(\d{10}(?:\.\d+)?)\s*$/.exec(after);
  return stamp ? unixTime(stamp[1]!) : timeBefore(before, context);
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
