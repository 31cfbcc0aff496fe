/** No port's name is longer, and patterns stay quick on what is left. */
const LONGEST = 120;

/** Words in lower case, without accents or signs. */
export const wordsOf = (text: string) =>
  text
    .slice(0, LONGEST)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]/gu, '')
    .replace(/ø/g, 'o')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => ABBREVIATED.get(word) ?? word);

const ABBREVIATED = new Map([
  ['st', 'saint'],
  ['pt', 'port'],
  ['tg', 'tanjung'],
]);

export const keyOf = (text: string) => wordsOf(text).join('');

/** "Port of Tianjin", "Qingdao Gang" and "上海港" without the word for a port. */
export const bareKeyOf = (text: string) =>
  wordsOf(text)
    .join(' ')
    .replace(/^(the )?port of /, '')
    .replace(/( (port|harbou?r|terminal|anchorage|roads|gang|hang|kang|ko)|港区|港口|港|锚地|码头)$/, '')
    .replaceAll(' ', '');
