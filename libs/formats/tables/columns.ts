import { isBlank } from '../cells/cell.js';
import type { Field } from '../cells/field.js';
import { headingKeysOf } from '../cells/headings.js';
import { isUnit } from '../cells/units.js';
import { keyOf, plain } from '../cells/words.js';
import { isZone } from '../cells/zones.js';
import type { ImportOptions } from '../options.js';
import { lettersOf, ownCells, type Row, type Sheet } from './sheet.js';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** The headings that stand over it, from the top down. */
  readonly parts: readonly string[];
  /** The heading as lower-case words. */
  readonly text: string;
  /** The whole heading, then the heading without its unit or zone, then the lowest of stacked headings. */
  readonly keys: readonly [whole: string, bare: string, ...lowest: string[]];
  /** What stands in brackets, after a comma or in the row below: a unit, a zone, or a remark. */
  readonly aside?: string;
  readonly zone?: string;
  /** The user said what it holds. */
  readonly stated?: boolean;
}

/** Says which of several figures a column has, and nothing of what they measure. */
const QUALIFIER =
  /^(plan(ned)?|scheduled|actual|ordered|received|delivered|lab(oratory)?|tested|(as )?(per )?bdn|date|lt|local( time)?|计划|实际|实收|订购|化验|日期)$/;

export const isQualifier = (heading: string) => QUALIFIER.test(plain(heading));

const wordsOf = (heading: string) =>
  plain(heading.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2'))
    .replace(/[^\p{L}\p{N}/%]+/gu, ' ')
    .trim();

export function columnOf(heading: string, index: number, unitBelow = ''): Column {
  const text = plain(heading).replace(/\*$/, '').trim();
  const split = /^(.+), ?([^,()]+)$/.exec(text) ?? /^(.+?) ?[([](.+)[)\]]$/.exec(text);
  const [, stem = '', last = ''] = /^(.+?)[ _]?(%|(?<=[ _])[^ _]+|utc)$/.exec(text) ?? [];
  const [bare = text, beside] =
    split?.slice(1) ?? (isUnit(last) || /^(utc|gmt|lt$)/.test(last) ? [stem, last] : []);
  const aside =
    beside ??
    (plain(unitBelow)
      .replace(/^[([]|[)\]]$/g, '')
      .replace(/^-+$/, '') ||
      undefined);
  const zone =
    aside === '北京时间'
      ? '+08:00'
      : [aside, text].find((each) => each && /^(utc|gmt|z$)/.test(each) && isZone(each));
  return {
    index,
    heading,
    parts: [heading],
    text: wordsOf(heading),
    keys: [keyOf(text), keyOf(bare)],
    aside: aside && isQualifier(aside) ? undefined : aside,
    zone,
  };
}

/** "Received" under "Quantity" is a quantity, and "Issued" under "Date" or a ship's name is a date of issue. */
export function stackedColumnOf(parts: readonly string[], index: number, unitBelow = ''): Column {
  const [upper, lower] = [parts.slice(0, -1), columnOf(parts.at(-1) ?? '', index, unitBelow)];
  if (upper.length === 0) return lower;
  const top = stackedColumnOf(upper, index);
  const isItsUnit = isUnit(lower.heading);
  const adds = isItsUnit || lower.zone === plain(lower.heading) || isQualifier(lower.heading);
  const named = adds && !isQualifier(top.heading) ? top : lower;
  return {
    index,
    heading: parts.join(' '),
    parts,
    text: `${top.text} ${lower.text}`.trim(),
    keys: [top.keys[0] + lower.keys[0], named.keys[1], named.keys[0]],
    aside: isItsUnit
      ? plain(lower.heading)
      : (lower.aside ?? (isUnit(top.aside ?? '') ? top.aside : undefined)),
    zone: lower.zone ?? top.zone,
  };
}

const DATE = /\b(date|dt)\b/g;
const FILLERS = /\b(of|the|name|actual|received|delivered|as per|per|on|at|in|ship s|vessel s)\b|实际|实收/g;
const HAN = /\p{Script=Han}+/gu;
const wider = new WeakMap<Column, string[]>();

/** Further ways to read a heading: without its lesser words, or in just one of its two languages. */
export function widerKeysOf(column: Column): string[] {
  if (!wider.has(column)) {
    const { text, aside, stated } = column;
    const bare = aside && !column.parts[1] ? wordsOf(plain(column.heading).replace(aside, '')) : text;
    const languages = (each: string) => [each, each.replace(HAN, ' '), each.match(HAN)?.join('') ?? ''];
    const texts = stated ? [] : [text, bare].flatMap(languages);
    wider.set(
      column,
      [
        ...new Set(
          texts
            .flatMap((each) => [each, each.replace(FILLERS, ''), each.replace(FILLERS, '').replace(DATE, '')])
            .map(keyOf),
        ),
      ].filter(Boolean),
    );
  }
  return wider.get(column)!;
}

/** A heading reaches as far as its merged cell. Where a file keeps no merges, it reaches to the next. */
export function headingOver({ merges = [] }: Sheet, row: Row, index: number): string {
  const merge = merges.find(
    ({ top, bottom, left, right }) =>
      top <= row.number && row.number <= bottom && left <= index && index <= right,
  );
  const from =
    merges.length > 0
      ? (merge?.left ?? index)
      : row.cells.findLastIndex((cell, at) => at <= index && cell !== '');
  return String(row.cells[from] ?? '');
}

export function columnsUnder(sheet: Sheet, headings: readonly Row[], units?: Row): Column[] {
  const width = Math.max(...headings.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => {
    const own = headings.map((row) => String(ownCells(row)[index] ?? ''));
    const lowest = own.findLastIndex(Boolean);
    const above = headings.slice(0, Math.max(0, lowest)).map((row) => headingOver(sheet, row, index));
    const parts = [...new Set([...above, own[lowest] ?? ''])].filter(Boolean);
    return stackedColumnOf(parts, index, String(units ? (ownCells(units)[index] ?? '') : ''));
  });
}

/** A column as the user said to take it: as another, as none, or else as it is. */
export function asStated(column: Column, options: ImportOptions): Column[] {
  const [, meaning] =
    options.column?.find(
      ([name]) => name === lettersOf(column.index) || keyOf(name) === keyOf(column.heading),
    ) ?? [];
  if (meaning === undefined) return column.keys[0] === '' ? [] : [column];
  if (meaning === '') return [];
  const [key, aside] = [keyOf(meaning), isUnit(column.aside ?? '') ? column.aside : undefined];
  return [{ ...column, aside, parts: [meaning], text: wordsOf(meaning), keys: [key, key], stated: true }];
}

export const isRowOfUnits = (row: Row) =>
  ownCells(row).every(
    (cell) =>
      isBlank(cell) ||
      (typeof cell === 'string' &&
        (isUnit(cell) || /^([([][^\d{"].*[)\]]|utc|[ymd]{2,4}[-/.].*)$/i.test(cell))),
  );

/** The unit in which a column gives a field, if its heading states one. */
export function writtenUnitOf(column: Column, field: Field): string | undefined {
  if (!field.unit || !column.aside) return undefined;
  return isUnit(column.aside) || !headingKeysOf(field).exact.includes(column.keys[0])
    ? column.aside
    : undefined;
}
