import { serialToIso } from '../cells/times.js';
import { LIMITS } from '../limits.js';
import { type Context, FormatError, type Source } from '../reading.js';
import { Archive } from './archive.js';
import { type Cell, type Row, type Sheet, sheetOf, tidy } from './sheet.js';

/** A cell's format changes its meaning: 0.0008 shown as 0.08% is 0.08 per cent. */
type Shown = 'date' | 'percent' | 'plain';

interface Workbook {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly styles: readonly Shown[];
  /** Workbooks from older Macs count days from 1904. */
  readonly epochDays: number;
}

export async function* sheetsOf(source: Source, context: Context): AsyncGenerator<Sheet> {
  const archive = await Archive.open(source);
  if (!archive.has('xl/workbook.xml')) {
    throw new FormatError('is a zip file, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV.');
  }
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
  if (sheets.size > LIMITS.sheets) throw new FormatError(`has more than ${LIMITS.sheets} sheets`);

  const workbook = { archive, epochDays, strings: await stringsOf(archive), styles: await stylesOf(archive) };
  for (const [path, { name, hidden }] of sheets) {
    const place = { file: source.name, sheet: name && tidy(name) };
    if (hidden) context.note('is hidden, and was left out.', place);
    else yield await sheetOf(place, () => rowsOf(workbook, path));
  }
}

const unescaped = (text: string) =>
  tidy(text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));

async function stringsOf(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  let [whole, inPhonetics] = ['', false];
  if (!archive.has('xl/sharedStrings.xml')) return strings;
  await archive.read('xl/sharedStrings.xml', {
    open: (element) => void (inPhonetics ||= element === 'rPh'),
    close(element, text) {
      if (element === 't' && !inPhonetics) whole += text;
      if (element === 'rPh') inPhonetics = false;
      if (element !== 'si') return;
      strings.push(unescaped(whole));
      whole = '';
    },
  });
  return strings;
}

async function stylesOf(archive: Archive): Promise<Shown[]> {
  const codes = new Map<number, string>();
  const styles: Shown[] = [];
  let inCells = false;
  if (!archive.has('xl/styles.xml')) return styles;
  await archive.read('xl/styles.xml', {
    open(element, attribute) {
      const id = Number(attribute('numFmtId'));
      if (element === 'numFmt') codes.set(id, attribute('formatCode')?.slice(0, 255) ?? '');
      if (element === 'xf' && inCells) styles.push(shownBy(id, codes.get(id)));
      inCells ||= element === 'cellXfs';
    },
    close: (element) => void (inCells &&= element !== 'cellXfs'),
  });
  return styles;
}

/** The built-in formats are numbered in ECMA-376, 18.8.30. */
function shownBy(id: number, code?: string): Shown {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    const isDate =
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return isDate ? 'date' : 'plain';
  }
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return bare.includes('%') ? 'percent' : /[ymdh]/i.test(bare) ? 'date' : 'plain';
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
      column = letters
        ? [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1
        : column + 1;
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
      if (column >= LIMITS.columns) throw new FormatError(`has more than ${LIMITS.columns} columns`);
      while (cells.length < column) cells.push('');
      cells[column] = cell;
    },
  });
  while (!(await walk.next()).done) yield* rows.splice(0);
}

function cellOf({ strings, styles, epochDays }: Workbook, value: string, type: string, style: number): Cell {
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value === '1');
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  // Excel keeps fifteen digits. The rest is binary noise.
  const rounded = (factor: number) => Number((Number(value) * factor).toPrecision(15));
  if (styles[style] === 'percent') return `${rounded(100).toExponential()}%`;
  if (styles[style] !== 'date') return rounded(1);
  return serialToIso(Number(value) + (Number(value) < 1 ? 0 : epochDays)) ?? value;
}
