import type { Words } from '#events';
import { LIMITS } from '../limits.js';
import { FormatError } from '../reading.js';
import { isCodeFence, type Text } from '../text/lines.js';
import { type Cell, type Row, type Sheet, sheetOf, tidy } from './sheet.js';

/** A spreadsheet would run a cell that begins so. */
const FORMULA = /^'*[\s\u200b]*[=+\-@＝＋－＠]|^'*[\t\r]/;

const UNCLOSED = { en: 'has a quotation mark that is never closed', zh: '有未闭合的引号' };

export function openCsv(text: Text): Promise<Sheet> {
  const separator = separatorOf(text.head);
  return sheetOf({ file: text.file }, () => rowsOf(text, separator), separator);
}

/** The one that gives the most rows of equal width. Commas come last, as they may be decimal signs. */
function separatorOf(head: readonly string[]): string {
  const stated = /^"?sep=(.)/i.exec(head[0] ?? '')?.[1];
  if (stated) return stated;
  const bare = head.map((line) => line.replace(/"[^"]*"/g, ''));
  const evenRows = (separator: string) => {
    const counts = new Map<number, number>();
    for (const line of bare) {
      const width = line.split(separator, LIMITS.columns).length;
      if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
    }
    return Math.max(0, ...counts.values());
  };
  return ['\t', ';', '|', ','].reduce((best, next) => (evenRows(next) > evenRows(best) ? next : best));
}

async function* rowsOf(text: Text, separator: string): AsyncGenerator<Row> {
  const splitter = new Splitter(separator);
  let number = 1;
  const refuse = (message: string | Words) => new FormatError(message, undefined, { row: number });
  for await (const lines of text.lines()) {
    for (const line of lines) {
      const cells = splitter.take(line);
      if (splitter.heldChars > LIMITS.cellChars) throw refuse(UNCLOSED);
      if (!cells) continue;
      if (cells.length > LIMITS.columns)
        throw refuse({ en: `has more than ${LIMITS.columns} columns`, zh: `超过 ${LIMITS.columns} 列` });
      if (cells.some(Boolean) && !isCodeFence(line)) yield { number, cells };
      number += 1;
    }
  }
  if (splitter.heldChars > 0) throw refuse(UNCLOSED);
}

const cellOf = (text: string) => tidy(text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);

/** RFC 4180, a line at a time. A quotation mark inside a cell, as in 51°57'30"N, is only text. */
class Splitter {
  private cells: string[] = [];
  private quotedText?: string;

  constructor(private readonly separator: string) {}

  get heldChars(): number {
    return this.quotedText?.length ?? 0;
  }

  /** The row's cells, or nothing while a quoted cell runs on to the next line. */
  take(line: string): string[] | undefined {
    if (this.quotedText === undefined && !line.includes('"')) {
      return line.split(this.separator, LIMITS.columns + 1).map(cellOf);
    }
    for (let at = 0; at <= line.length && this.cells.length <= LIMITS.columns;) {
      if (this.quotedText === undefined) {
        while (line[at] === ' ') at += 1;
        if (line[at] === '"') [this.quotedText, at] = ['', at + 1];
      }
      let text = '';
      while (this.quotedText !== undefined) {
        const close = line.indexOf('"', at);
        if (close < 0) return void (this.quotedText += `${line.slice(at)}\n`);
        const doubled = line[close + 1] === '"';
        this.quotedText += line.slice(at, doubled ? close + 1 : close);
        at = close + (doubled ? 2 : 1);
        if (!doubled) [text, this.quotedText] = [this.quotedText, undefined];
      }
      const next = line.indexOf(this.separator, at);
      const end = next < 0 ? line.length : next;
      this.cells.push(cellOf(text + line.slice(at, end)));
      at = end + 1;
    }
    return this.cells.splice(0);
  }
}

/** Makes Excel read the file as UTF-8. */
export const CSV_START = '\uFEFF';

/** Text that would run as a formula gets an apostrophe, which the reader takes off again. */
export function csvLine(cells: readonly (Cell | boolean | undefined)[]): string {
  const written = cells.map((cell = '') => {
    if (typeof cell !== 'string') return String(cell);
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(',')}\r\n`;
}
