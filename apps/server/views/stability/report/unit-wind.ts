import type { StabilitySection } from '#compliance';
import { labelOf } from '#events';
import type { Sheets } from '../../../platform/pdf/sheets.js';
import { shown, sideBySide } from './shown.js';

/** The workings of IS Code B/2.6. */
export async function writeUnitWind(sheets: Sheets, { criteria, loading }: StabilitySection): Promise<void> {
  const { t, say } = sheets;
  const criterion = criteria.find(({ id }) => id === 'unit-wind');
  if (!criterion?.details) return;
  const { windMS, momentKnM, windHeelDeg, toDeg } = criterion.details;
  const mode = say(labelOf(loading?.unitMode ?? 'operating', 'unitMode')!);
  sheets.heading(`${t('Wind on the unit', '平台风压倾侧')} (${criterion.citation})`, 12, 90);
  // prettier-ignore
  await sheets.table(...sideBySide([
    [mode, [
      [t('Wind (m/s)', '风速（m/s）'), shown(windMS, 1)],
      [t('Heeling moment, upright (kN·m)', '正浮时风压倾侧力矩（kN·m）'), shown(momentKnM, 0)],
      [t('Heel in that wind (°)', '风压横倾角（°）'), shown(windHeelDeg, 1)]]],
    [t('Areas', '面积'), [
      [t('They end at (°)', '限制角（°）'), shown(toDeg, 1)],
      [t('Their ratio', '面积比'), shown(criterion.actual, 2)],
      [t('Least allowed', '最小许用值'), shown(criterion.limit, 2)]]],
  ], sheets.width));
}
