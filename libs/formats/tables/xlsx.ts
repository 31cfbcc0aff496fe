import { LIMITS } from '../limits.js';
import { FormatError } from '../reading.js';
import type { Archive } from './archive.js';
import { cellShown, type Shown, shownByCode, shownById } from './number-formats.js';
import { STRUCK } from './struck.js';
import { type Cell, indexOfLetters, type Merge, type Page, type Row, tidy } from './sheet.js';

interface Style {
  readonly shown: Shown;
  readonly isStruck: boolean;
}

const isOn = (attribute: (name: string) => string | undefined) => !/^(0|false)$/.test(attribute('val') ?? '');

interface Workbook {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly epochDays: number;
}

export async function pagesOfXlsx(archive: Archive): Promise<Page[]> {
  const paths = new Map<string | undefined, string>();
  await archive.read('xl/_rels/workbook.xml.rels', {
    open(_, attribute) {
      const target = attribute('Target') ?? '';
      paths.set(attribute('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });
  const sheets = new Map<string, { name?: string; hidden: boolean }>();
  let epochDays = 0;
  await archive.read('xl/workbook.xml', {
    open(element, attribute) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) epochDays = 1462;
      if (element !== 'sheet') return;
      const hidden = /hidden/i.test(attribute('state') ?? '');
      sheets.set(paths.get(attribute('id'))?.toLowerCase() ?? '', { name: attribute('name'), hidden });
    },
  });
  const workbook = { archive, epochDays, strings: await stringsOf(archive), styles: await stylesOf(archive) };
  return [...sheets].map(([path, sheet]) => {
    return { ...sheet, merges: () => mergesOf(archive, path), rows: () => rowsOf(workbook, path) };
  });
}

const MERGE = /<(?:\w{1,9}:)?mergeCell\s{1,9}ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;

/** They stand after the rows, and a search finds them far sooner than a parser would. */
async function mergesOf(archive: Archive, path: string): Promise<Merge[]> {
  const merges: Merge[] = [];
  let rest = '';
  for await (const piece of archive.text(path)) {
    const text = rest + piece;
    let end = Math.max(0, text.length - 80);
    for (const { 0: all, 1: left, 2: top, 3: right, 4: bottom, index } of text.matchAll(MERGE)) {
      merges.push({
        top: +top!,
        bottom: +bottom!,
        left: indexOfLetters(left!),
        right: indexOfLetters(right!),
      });
      end = Math.max(end, index + all.length);
    }
    if (merges.length > LIMITS.heldRows)
      throw new FormatError({
        en: `has more than ${LIMITS.heldRows} merged cells`,
        zh: `合并单元格超过 ${LIMITS.heldRows} 个`,
      });
    rest = text.slice(end);
  }
  return merges;
}

const unescaped = (text: string) =>
  tidy(text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));

async function stringsOf(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  let [whole, inPhonetics, inStruck, hasStruck] = ['', false, false, false];
  if (!archive.has('xl/sharedStrings.xml')) return strings;
  await archive.read('xl/sharedStrings.xml', {
    open(element, attribute) {
      inPhonetics ||= element === 'rPh';
      if (element === 'strike' && isOn(attribute)) inStruck = hasStruck = true;
    },
    close(element, text) {
      if (element === 't' && !inPhonetics && !inStruck) whole += text;
      if (element === 'r') inStruck = false;
      if (element === 'rPh') inPhonetics = false;
      if (element !== 'si') return;
      // An old date that is struck through beside the new one is no part of the cell.
      strings.push(unescaped(whole) || (hasStruck ? STRUCK : ''));
      [whole, hasStruck] = ['', false];
    },
  });
  return strings;
}

async function stylesOf(archive: Archive): Promise<Style[]> {
  const codes = new Map<number, string>();
  const styles: Style[] = [];
  const fonts: boolean[] = [];
  let [inCells, inFonts] = [false, false];
  if (!archive.has('xl/styles.xml')) return styles;
  await archive.read('xl/styles.xml', {
    open(element, attribute) {
      const id = Number(attribute('numFmtId'));
      if (element === 'numFmt') codes.set(id, attribute('formatCode')?.slice(0, 255) ?? '');
      if (element === 'font' && inFonts) fonts.push(false);
      if (element === 'strike' && inFonts) fonts[fonts.length - 1] = isOn(attribute);
      if (element === 'xf' && inCells) {
        const shown = codes.has(id) ? shownByCode(codes.get(id)!) : shownById(id);
        styles.push({ shown, isStruck: fonts[Number(attribute('fontId'))] === true });
      }
      inFonts ||= element === 'fonts';
      inCells ||= element === 'cellXfs';
    },
    close(element) {
      inCells &&= element !== 'cellXfs';
      inFonts &&= element !== 'fonts';
    },
  });
  return styles;
}

async function* rowsOf(workbook: Workbook, path: string): AsyncGenerator<Row> {
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let [number, column, style, type, value, formula] = [0, -1, 0, '', '', false];
  const walk = workbook.archive.walk(path, {
    open(element, attribute) {
      if (element === 'row') [number, column, cells] = [Number(attribute('r')) || number + 1, -1, []];
      if (element !== 'c') return;
      const letters = /^[A-Z]{1,3}/.exec(attribute('r') ?? '')?.[0];
      column = letters ? indexOfLetters(letters) : column + 1;
      [style, type, value, formula] = [Number(attribute('s') ?? 0), attribute('t') ?? 'n', '', false];
    },
    close(element, text) {
      if (element === 'v' || element === 't') value += text;
      if (element === 'f') formula = true;
      if (element === 'row' && cells.some((cell) => cell !== '')) rows.push({ number, cells });
      if (element !== 'c') return;
      const unworked = formula && value === '' && type !== 'str';
      const cell = unworked ? '#FORMULA NOT CALCULATED' : cellOf(workbook, value, type, style);
      if (cell === '') return;
      if (column >= LIMITS.columns)
        throw new FormatError({
          en: `has more than ${LIMITS.columns} columns`,
          zh: `超过 ${LIMITS.columns} 列`,
        });
      while (cells.length < column) cells.push('');
      cells[column] = cell;
    },
  });
  while (!(await walk.next()).done) yield* rows.splice(0);
}

function cellOf({ strings, styles, epochDays }: Workbook, value: string, type: string, style: number): Cell {
  if (value === '') return '';
  if (styles[style]?.isStruck) return STRUCK;
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value === '1');
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  return cellShown(Number(value), styles[style]?.shown, epochDays);
}
