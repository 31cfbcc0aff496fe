import { type Action, timeText, type Verdict, type View } from '../../../engine/index.js';
import { position } from '../../../ship/index.js';
import { areaText } from '../words.js';
import type { Area } from './area.js';
import { POSITION_LIFE_HOURS } from './whereabouts.js';

type Doubt = Pick<Verdict, 'message' | 'actions' | 'evidence'>;

export const REPORT_POSITION: Action = { type: 'position.reported', data: {} };

function askingPosition({ read }: View, words: (time: string) => Verdict['message']): Doubt {
  const fix = read(position);
  const { en, zh } = fix
    ? words(timeText(fix.at))
    : { en: 'No position is on record.', zh: '尚无船位记录。' };
  const message = { en: `${en} Report a position.`, zh: `${zh}请报告船位。` };
  return { message, actions: [REPORT_POSITION], evidence: [fix?.entry] };
}

/** Why her waters are not known, for a rule that has found them so. */
export const positionDoubt = (view: View): Doubt =>
  askingPosition(view, (time) => ({
    en: `She has been at sea for over ${POSITION_LIFE_HOURS} hours since her last position, of ${time}.`,
    zh: `自最近一次船位（${time}）起已航行超过 ${POSITION_LIFE_HOURS} 小时。`,
  }));

export const mayHaveLeft = (view: View): Doubt =>
  askingPosition(view, (time) => ({
    en: `But she may have left the area since her last position, of ${time}.`,
    zh: `但自最近一次船位（${time}）后，船舶可能已驶出该区域。`,
  }));

export const mayHaveEntered = (view: View, area: Area): Doubt =>
  askingPosition(view, (time) => ({
    en: `By reckoning from her position of ${time} she has entered ${areaText(area).en}, and nothing shows that she meets its limit.`,
    zh: `按 ${time} 的船位推算，船舶已进入${areaText(area).zh}，但没有记录表明其满足该区域的限值。`,
  }));

export const boundaryDoubt = (area: Area): Doubt => ({
  message: {
    en: `She is near ${areaText(area).en}, whose boundary is not loaded. Import it as "${area.id}".`,
    zh: `船舶位于${areaText(area).zh}附近，但尚未载入其边界。请以“${area.id}”为编号导入。`,
  },
  actions: [{ type: 'area.imported', data: { area: area.id } }],
});
