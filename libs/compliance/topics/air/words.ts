import type { Words } from '#events';
import { memoised } from '../../engine/index.js';
import type { Area } from './areas/area.js';

export const rounded = (value: number, decimals: number): number =>
  // The nudge makes 0.535, which binary holds as a shade less, round up as it does on paper.
  Math.round(value * 10 ** decimals + 1e-9) / 10 ** decimals;

/** `0.50%`, with more decimals only where they matter. */
export const percentText = memoised(
  (percent: number): string =>
    `${rounded(percent, 2) === percent ? percent.toFixed(2) : rounded(percent, 4)}%`,
);

export const areaText = ({ name }: Pick<Area, 'name'>): Words => ({
  en: `the ${name.en} area`,
  zh: `${name.zh}排放控制区`,
});

export const placeText = (area: Area | undefined): Words =>
  area
    ? { en: `in ${areaText(area).en}`, zh: areaText(area).zh }
    : { en: 'outside emission control areas', zh: '排放控制区外' };

export function sentences(...all: readonly (Words | undefined | false)[]): Words {
  let said: Words | undefined;
  for (const words of all)
    if (words) said = said ? { en: `${said.en} ${words.en}`, zh: said.zh + words.zh } : words;
  return said ?? { en: '', zh: '' };
}

const MOST_LISTED = 8;

/** A list for a message, cut short if it is long. */
export function listText(items: readonly (Words | string)[]): Words {
  const shown = items
    .slice(0, MOST_LISTED)
    .map((item) => (typeof item === 'string' ? { en: item, zh: item } : item));
  const more = items.length - shown.length;
  return {
    en: shown.map(({ en }) => en).join(', ') + (more > 0 ? ` and ${more} more` : ''),
    zh: shown.map(({ zh }) => zh).join('、') + (more > 0 ? ` 等 ${items.length} 项` : ''),
  };
}
