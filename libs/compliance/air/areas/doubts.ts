import type { Words } from '#events';
import { timeText, type View } from '../../engine/index.js';
import { position } from '../../ship/index.js';
import { areaText } from '../words.js';
import type { Area } from './area.js';
import { POSITION_LIFE_HOURS } from './whereabouts.js';

/** Why her waters are not known, for a rule that has found them so. */
export function positionDoubt({ read }: View): Words & { entry?: string } {
  const fix = read(position);
  if (!fix) return { en: 'No position is on record. Report one.', zh: '尚无船位记录。请报告船位。' };
  return {
    entry: fix.entry,
    en: `She has been at sea for over ${POSITION_LIFE_HOURS} hours since her last position, of ${timeText(fix.at)}. Report a position.`,
    zh: `自最近一次船位（${timeText(fix.at)}）起已航行超过 ${POSITION_LIFE_HOURS} 小时。请报告船位。`,
  };
}

export const boundaryDoubt = (area: Area): Words => ({
  en: `She is near ${areaText(area).en}, whose boundary is not loaded. Import it as "${area.id}".`,
  zh: `船舶位于${areaText(area).zh}附近，但尚未载入其边界。请以“${area.id}”为编号导入。`,
});
