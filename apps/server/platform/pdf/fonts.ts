import { type Font, openSync } from 'fontkit';
import { assetPath } from '../assets.js';

/** In order of choice. Each is opened only when some text needs it. */
const FONT_FILES = [
  'dejavu/DejaVuSans.ttf',
  'noto-sc/NotoSansHans-Regular.otf',
  'noto-kr/NotoSansKR-Regular.otf',
].map(assetPath);
const opened = new Map<string, Font>();

const BUILT_IN = /^[\n -~\xa0-\xff–—‘’“”•…]*$/;
/** Lines are set from left to right, which would put these words in the wrong order. */
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

function lacks(file: string, character: string): boolean {
  if (!opened.has(file)) opened.set(file, openSync(file) as Font);
  if (character === '\n') return false;
  return RIGHT_TO_LEFT.test(character) || !opened.get(file)!.hasGlyphForCodePoint(character.codePointAt(0)!);
}

/** The font that has most of the text. None if the built-in one has it all. */
export function fontFor(text: string): string | undefined {
  if (BUILT_IN.test(text)) return undefined;
  let best = { file: '', lacking: Infinity };
  for (const file of FONT_FILES) {
    const lacking = [...text].filter((character) => lacks(file, character)).length;
    if (lacking === 0) return file;
    if (lacking < best.lacking) best = { file, lacking };
  }
  return best.file;
}

/** Spells out as [U+0E01] whatever its font lacks, so that nothing is lost unseen. */
export function printable(given: string): string {
  const text = given.replace(/\r\n?/g, '\n').replaceAll('\t', ' ');
  const file = fontFor(text);
  if (!file) return text;
  const codeOf = (character: string) => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return text.replace(/./gsu, (character) =>
    lacks(file, character) ? `[U+${codeOf(character)}]` : character,
  );
}
