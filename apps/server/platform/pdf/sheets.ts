import { buffer } from 'node:stream/consumers';
import { setImmediate as breathe } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { type Language, speaking, type Words } from '#events';
import { fontFor, printable } from './fonts.js';

const MARGIN = 36;
const CELL_PADDING = 2.5;
export const INK = '#1a2430';
export const FAINT = '#66707c';
export const ALARM = '#b3261e';
export const CAUTION = '#8a5a00';

/** Colour only repeats what the text says, since a report is often printed in grey. */
export type Cell = string | { readonly text: string; readonly colour?: string };

/** A heading, and a width in points. Numbers stand to the right. One column may leave out its width to take the rest. */
export type Column = readonly [heading: string, width?: number, align?: 'left'];

/** Landscape A4 pages of headings, paragraphs and tables that run on. */
export class Sheets {
  readonly doc: PDFKit.PDFDocument;
  readonly left = MARGIN;
  readonly width: number;
  private readonly bytes: Promise<Buffer>;

  /** Picks a text by the document's language. */
  readonly t: (en: string, zh: string) => string;
  readonly say = (words: Words): string => words[this.language];

  constructor(
    private readonly title: string,
    readonly language: Language = 'en',
  ) {
    this.t = speaking(language);
    this.doc = new PDFDocument({
      size: 'A4',
      layout: 'landscape',
      margin: MARGIN,
      bufferPages: true,
      lang: language,
      info: { Title: title },
    });
    this.width = this.doc.page.width - 2 * MARGIN;
    this.bytes = buffer(this.doc);
  }

  styled(text: string, size: number, { bold = false, colour = INK } = {}): PDFKit.PDFDocument {
    const font = fontFor(text) ?? (bold ? 'Helvetica-Bold' : 'Helvetica');
    return this.doc.font(font).fontSize(size).fillColor(colour);
  }

  /** Starts a new page unless this much is left. True if it did. */
  reserve(height: number): boolean {
    const full = this.doc.y + height > this.doc.page.height - MARGIN;
    if (full) this.doc.addPage();
    return full;
  }

  heading(given: string, size = 12, keepWith = 70): void {
    const text = printable(given);
    this.reserve(keepWith);
    this.styled(text, size, { bold: true }).text(text, this.left, this.doc.y + 8, { width: this.width });
    this.doc.y += 3;
  }

  paragraph(given: string, colour = INK): void {
    const text = printable(given);
    this.styled(text, 9, { colour }).text(text, this.left, this.doc.y, { width: this.width });
    this.doc.y += 4;
  }

  /** A row's note runs under it, across the page. */
  async table(
    columns: readonly Column[],
    rows: readonly (readonly Cell[])[],
    noteOn?: (place: number) => string,
  ): Promise<void> {
    const rest = this.width - columns.reduce((sum, [, width = 0]) => sum + width, 0);
    const widths = columns.map(([, width]) => width ?? rest);
    const draw = (cells: readonly Cell[], bold: boolean, note = ''): boolean => {
      const laid = cells.map((cell, index) => {
        const { text: given, colour = INK } = typeof cell === 'string' ? { text: cell } : cell;
        const text = printable(given);
        const width = widths[index]! - 2 * CELL_PADDING;
        const used = this.styled(text, 7, { bold }).widthOfString(text);
        const wraps = used > width || text.includes('\n');
        return {
          text,
          colour,
          width,
          used,
          wraps,
          height: wraps ? this.doc.heightOfString(text, { width }) : 8,
        };
      });
      const height = Math.min(400, Math.max(...laid.map((cell) => cell.height))) + CELL_PADDING + 1;
      const noteBox = { width: this.width - widths[0]!, height: 100, ellipsis: true };
      const noteHeight = note
        ? Math.min(100, this.styled(note, 6).heightOfString(note, { width: noteBox.width }))
        : 0;
      if (this.reserve(height + noteHeight + 2) && !bold) return false;
      const top = this.doc.y;
      let x = this.left + CELL_PADDING;
      laid.forEach(({ text, colour, width, used, wraps }, index) => {
        const [, given, align = given ? 'right' : 'left'] = columns[index]!;
        const doc = this.styled(text, 7, { bold, colour });
        if (wraps)
          doc.text(text, x, top + CELL_PADDING, { width, align, height: height + 2, ellipsis: true });
        else
          doc.text(text, align === 'left' ? x : x + width - used, top + CELL_PADDING, { lineBreak: false });
        x += widths[index]!;
      });
      if (note)
        this.styled(note, 6, { colour: FAINT }).text(note, this.left + widths[0]!, top + height, noteBox);
      this.doc.y = top + height + noteHeight;
      this.doc
        .moveTo(this.left, this.doc.y)
        .lineTo(x - CELL_PADDING, this.doc.y)
        .lineWidth(0.4)
        .stroke(bold ? INK : '#d5dae0');
      return true;
    };
    const headings = columns.map(([heading]) => heading);
    draw(headings, true);
    for (const [place, row] of rows.entries()) {
      const note = printable(noteOn?.(place) ?? '');
      if (draw(row, false, note)) continue;
      // Between pages, let the server answer others.
      await breathe();
      draw(headings, true);
      draw(row, false, note);
    }
    this.doc.y += 6;
  }

  /** Numbers the pages and ends the document. */
  finish(): Promise<Buffer> {
    const { count } = this.doc.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.doc.switchToPage(page);
      const number = this.t(`page ${page + 1} of ${count}`, `第 ${page + 1} 页，共 ${count} 页`);
      const footer = printable(`${this.title} · ${number}`);
      this.styled(footer, 7, { colour: FAINT }).text(footer, this.left, this.doc.page.height - 26, {
        lineBreak: false,
      });
    }
    this.doc.end();
    return this.bytes;
  }
}
