import { type Context, FormatError, quoted, type Reading } from '../reading.js';
import type { Text } from '../text/lines.js';
import { readGpx } from './gpx.js';
import { readRtz } from './rtz.js';
import { rootOf } from './xml.js';

export { routeWithin } from './rtzp.js';

export const isXml = (text: Text) => rootOf(text) !== undefined;

export function readXml(text: Text, context: Context): AsyncIterable<Reading> {
  const root = rootOf(text)!;
  if (root === 'route') return readRtz(text, context);
  if (root === 'gpx') return readGpx(text, context);
  throw new FormatError({
    en: `is XML or a web page (${quoted(root)}). Export a route as RTZ or GPX, and save a table as XLSX or CSV.`,
    zh: `是 XML 或网页（${quoted(root)}）。航线请导出为 RTZ 或 GPX，表格请另存为 XLSX 或 CSV。`,
  });
}
