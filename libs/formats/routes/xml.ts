import { SaxesParser } from 'saxes';
import { FormatError, quoted } from '../reading.js';
import type { Text } from '../text/lines.js';

const MAX_DEPTH = 64;

/** An element that has ended. Names have no prefixes. */
export interface Element {
  /** From the root down, as `gpx/trk/trkseg/trkpt`. */
  readonly path: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  /** The line that it began on. */
  readonly row: number;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** The name of a document's first element, if it is XML. */
export function rootOf({ head }: Text): string | undefined {
  const start = head.map((line) => line.slice(0, 2000)).join('\n');
  if (!/^\s*</.test(start)) return undefined;
  return /<(?:\w+:)?(\w+)/.exec(start.replace(/<!--[^]*?-->/g, ''))?.[1];
}

/** Each element as it ends, so children come before their parent. Entities of the file's own are refused. */
export async function* elementsOf(text: Text): AsyncGenerator<Element> {
  const parser = new SaxesParser();
  const open: { path: string; row: number }[] = [];
  const ended: Element[] = [];
  let content = '';
  parser.on('text', (more) => (content += more));
  parser.on('cdata', (more) => (content += more));
  parser.on('opentag', ({ name }) => {
    if (open.length === MAX_DEPTH) throw new Error('nested too deeply');
    open.push({ path: [open.at(-1)?.path ?? [], local(name)].flat().join('/'), row: parser.line });
    content = '';
  });
  parser.on('closetag', ({ attributes }) => ended.push({ ...open.pop()!, attributes, text: content.trim() }));
  const feed = (chunk: string | null) => {
    try {
      parser.write(chunk);
    } catch (error) {
      const cause = quoted((error as Error).message.replace(/^\d+:\d+: /, ''));
      const words = {
        en: `is damaged XML (${cause}). Export it again.`,
        zh: `XML 已损坏（${cause}）。请重新导出。`,
      };
      throw new FormatError(words, undefined, { row: parser.line });
    }
    return ended.splice(0);
  };
  for await (const lines of text.lines()) yield* feed(`${lines.join('\n')}\n`);
  yield* feed(null);
}

/** xsd:dateTime. Both formats keep UTC, so that stands in for a missing zone. */
export function instantIn(text: string, name: string, row: number): number {
  const isTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(text);
  const at = isTime ? Date.parse(/(Z|[+-]\d\d:?\d\d)$/.test(text) ? text : `${text}Z`) : NaN;
  if (!Number.isNaN(at)) return at;
  const words = { en: `${name} ${quoted(text)} is not a time`, zh: `${name} ${quoted(text)} 不是时间` };
  throw new FormatError(words, undefined, { row });
}

export function numberIn(text: string | undefined, name: string, row: number, limit: number): number {
  const value = text?.trim() ? Number(text) : NaN;
  if (Math.abs(value) <= limit) return value;
  const what = `${name} ${quoted(text ?? '')}`;
  const words = {
    en: `${what} must be a number, up to ${limit}`,
    zh: `${what} 必须是不超过 ${limit} 的数字`,
  };
  throw new FormatError(words, undefined, { row });
}

export const pointOf = ({ attributes, row }: Element) => ({
  lat: numberIn(attributes.lat, 'lat', row, 90),
  lon: numberIn(attributes.lon, 'lon', row, 180),
});
