import type { Day } from '#compliance';
import type { Language, Words } from '#events';
import { xlsxOf } from '#formats';

/** A day is kept apart from text, so that a workbook can sort and filter by it. */
export type Cell = string | number | Words | { readonly day: Day } | null;

export interface Table {
  readonly name: Words;
  /** A width is in points. One column leaves it out, and takes the rest. */
  readonly columns: readonly (readonly [heading: Words, width?: number])[];
  readonly rows: readonly (readonly Cell[])[];
  readonly empty: Words;
}

/** A report for people, before it is given a language and a format. */
export interface Paper {
  readonly fileName: string;
  readonly title: Words;
  readonly notes: readonly Words[];
  readonly tables: readonly Table[];
}

const textOf = (cell: Cell, language: Language): string =>
  cell === null ? '' : typeof cell !== 'object' ? String(cell) : 'day' in cell ? cell.day : cell[language];

export async function pdfOf({ title, notes, tables }: Paper, language: Language): Promise<Buffer> {
  const { FAINT, Sheets } = await import('../../../platform/pdf/sheets.js');
  const sheets = new Sheets(title[language], language);
  sheets.heading(title[language], 16);
  for (const note of notes) sheets.paragraph(note[language], FAINT);
  for (const { name, columns, rows, empty } of tables) {
    sheets.heading(name[language]);
    if (rows.length === 0) sheets.paragraph(empty[language]);
    else {
      await sheets.table(
        columns.map(([heading, width]) => [heading[language], width, 'left']),
        rows.map((row) => row.map((cell) => textOf(cell, language))),
      );
    }
  }
  return sheets.finish();
}

/** A sheet for each table, with its headings in the first row, and a last one that says what the report is. */
export function workbookOf({ title, notes, tables }: Paper, language: Language): Promise<Buffer> {
  const valueOf = (cell: Cell) => {
    if (cell === null || typeof cell !== 'object') return cell ?? undefined;
    return 'day' in cell ? new Date(cell.day) : cell[language];
  };
  return xlsxOf([
    ...tables.map(({ name, columns, rows }) => ({
      name: name[language],
      rows: [columns.map(([heading]) => heading[language]), ...rows.map((row) => row.map(valueOf))],
    })),
    {
      name: { en: 'About', zh: '说明' }[language],
      rows: [title, ...notes].map((words) => [words[language]]),
    },
  ]);
}
