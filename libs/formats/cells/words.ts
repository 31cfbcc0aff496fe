import type { Cell } from './cell.js';

/** No number, date or heading is longer, and patterns stay quick on what is left. */
const LONGEST = 200;

/** Lower case, with full-width and typographic signs as their plain forms. */
export function plain(cell: Cell): string {
  const text = String(cell).slice(0, LONGEST).toLowerCase();
  if (!/[^ -~]| {2}/.test(text)) return text;
  return text.replace(/[º˚]/g, '°').normalize('NFKC').replace(/[−–—]/g, '-').replace(/\s+/g, ' ');
}

/** What is left to compare when case, spaces and punctuation do not count. */
export const keyOf = (cell: Cell) => plain(cell).replace(/[^\p{L}\p{N}]/gu, '');

export const withoutBrackets = (text: string) => plain(text).replace(/[([].*?[)\]]/g, '');

/** From `{ meaning: 'word, word' }`, a way to look up the words of a meaning. */
export function thesaurus(table: Record<string, string>): (meaning: string) => string[] {
  const words = new Map(
    Object.entries(table).map(([meaning, list]) => [meaning, list.split(',').map(keyOf)]),
  );
  return (meaning) => words.get(meaning) ?? [];
}
