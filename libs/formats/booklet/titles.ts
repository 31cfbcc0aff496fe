import { plain } from '../cells/words.js';
import { FormatError } from '../reading.js';
import { filledCells, type Row } from '../tables/sheet.js';
import type { Table } from '../tables/table.js';
import { Framed, trimFrameIn } from './axes.js';

export const textOf = (row: Row) => filledCells(row).map(plain).join(' ');

/** What a sheet is called: its tab, or else its file. */
export const nameOf = ({ sheet: { place } }: Table) =>
  place.sheet ?? place.file?.replace(/^.*[/\\]|\.[a-z]\w*$/gi, '');

/** All that stands over a table or names it. */
export const cluesTo = (table: Table) =>
  [...table.title.map(textOf), plain(nameOf(table) ?? '')].join(' | ').replaceAll('_', ' ');

const FIGURE = '[-+]?\\d+(?:[.,]\\d+)?';
const SIDE = '(?:by |to )?(?:the )?(?:stern|aft|head|bow|fwd|forward|fore)\\b|[尾艉首艏]倾';
const TRIM = new RegExp(
  [
    `(?:(${SIDE}) ?(?:trim)?|(?:\\btrim|纵倾) ?(${SIDE})?) ?(?:\\(m\\)|of)? ?[=:]? ?(${FIGURE}) ?(cm|mm|m\\b|米)? ?\\(?(${SIDE}|[af]\\b)?\\)?`,
    `(${FIGURE}) ?(?:m|米) (?:trim )?(by (?:the )?(?:stern|head|bow)|(?:stern|aft|head|fwd|forward) trim|trim)`,
    '(even[ -]?keel|level (?:trim|keel)|zero trim|平浮|平吃水|无纵倾)',
  ].join('|'),
  'gi',
);

const IN_METRES: Record<string, number> = { cm: 100, mm: 1000 };

export type Trim = number | Framed;

export const sizeOf = (trim: Trim) => Math.abs(trim instanceof Framed ? trim.value : trim);

/** The one trim that some words name. With its end named it is settled; a bare figure has the booklet's sign. */
export function trimIn(words: string): Trim | undefined {
  const text = plain(words).replaceAll('_', ' ');
  // "Aft 2" is a tank, and "trim -1 to 1 m" is a range.
  const found = [...text.matchAll(TRIM)].filter(([all]) => /trim|倾|keel|平|by /.test(all));
  const [match] = found;
  if (
    found.length === 0 ||
    /^ ?(to|and|~|\.\.+|-|至) ?[-+]?\d/.test(text.slice(match!.index + match![0].length))
  )
    return undefined;
  const trims = found.map(
    ([, before, between, figure, unit = '', after, leading, following, level]): Trim => {
      const value = level ? 0 : Number((figure ?? leading)!.replace(',', '.')) / (IN_METRES[unit] ?? 1) + 0;
      const side = (before ?? between ?? after ?? following ?? '').replace('trim', '');
      // "-1 m by the stern" says only that the booklet counts that end as negative, or the opposite.
      if (value > 0 && side) return new Framed(value, /stern|aft|^a$|[尾艉]/.test(side) ? 'stern' : 'head');
      const frame = /\+|positive|为正/.test(text.replace(/\+\d/g, '')) ? trimFrameIn(text) : undefined;
      return frame ? new Framed(value, frame) : value;
    },
  );
  return new Set(trims.map(sizeOf)).size === 1 ? trims[0] : undefined;
}

export const withoutTrim = (name: string) =>
  trimIn(name) === undefined
    ? name
    : name
        .replaceAll('_', ' ')
        .replace(TRIM, (all) => (/trim|倾|keel|平|by /i.test(all) ? '' : all))
        .replace(/[\s,;(-]+$|\(\)/g, '');

/** The trim that a table's title or name gives it. */
export function trimOf(table: Table): Trim | undefined {
  const inTitle = trimIn(table.title.map(textOf).join(' | '));
  const inName = trimIn(nameOf(table) ?? '');
  if (inTitle === undefined || inName === undefined) return inTitle ?? inName;
  const signOf = (trim: Trim) =>
    trim instanceof Framed ? Math.sign(trim.value) * (trim.frame === 'stern' ? -1 : 1) : Math.sign(trim);
  const isOpposed = typeof inTitle === typeof inName && signOf(inTitle) !== signOf(inName);
  if (sizeOf(inTitle) === sizeOf(inName) && !isOpposed) return inName instanceof Framed ? inName : inTitle;
  throw new FormatError({
    en: 'is named after one trim, but its title gives another. Correct one of them.',
    zh: '的名称与标题给出的纵倾不一致。请更正其一。',
  });
}

function figureAfter(label: string, text: string): number | undefined {
  const [, figure] = new RegExp(`(?:${label}) ?(?:\\([^)]*\\))? ?[=:]? ?(${FIGURE})`).exec(text) ?? [];
  return figure === undefined ? undefined : Number(figure.replace(',', '.'));
}

export function densityIn(text: string): number | undefined {
  const density = figureAfter('density|\\bs\\.?g\\.?|specific gravity|\\brho|ρ|密度|比重', text);
  return density && density > 100 ? density / 1000 : density;
}

/** Levers worked for a centre of gravity above the keel are GZ, and not KN. */
export const assumedKgIn = (text: string) => figureAfter('\\b(?:kg|vcg)|假定重心高度?', text);

/** The tank or hold that a row such as "Tank: DB 1" names. */
export function spaceIn(row: Row): string | undefined {
  const [first = '', second] = filledCells(row).map(String);
  const labelled = /^(?:(?:tank|hold|compartment)(?: name)?|舱名|液舱|货舱) ?(?:[:：]\s*(.*))?$/i.exec(first);
  return labelled ? labelled[1] || second : undefined;
}
