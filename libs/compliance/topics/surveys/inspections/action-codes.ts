import type { Words } from '#events';
import { addDays, addMonths, type Day } from '../../../engine/index.js';

interface ActionCode extends Words {
  readonly rectified?: true;
  readonly dueBy?: (foundOn: Day) => Day;
  /** It must be put right before this departure: 1 is the next. */
  readonly beforeDeparture?: number;
}

export const DETAINABLE = 30;

/** The codes that the Paris and Tokyo memoranda share. Others are kept, and set no limit. */
export const actionCodes: Readonly<Partial<Record<number, ActionCode>>> = {
  10: { en: 'Rectified', zh: '缺陷已纠正', rectified: true },
  15: { en: 'Rectify at the next port', zh: '在下一港纠正', beforeDeparture: 2 },
  16: { en: 'Rectify within 14 days', zh: '14 天内纠正', dueBy: (day) => addDays(day, 14) },
  17: { en: 'Rectify before departure', zh: '开航前纠正', beforeDeparture: 1 },
  18: { en: 'Rectify within three months', zh: '三个月内纠正', dueBy: (day) => addMonths(day, 3) },
  [DETAINABLE]: { en: 'Ground for detention', zh: '滞留缺陷', beforeDeparture: 1 },
  99: { en: 'Other', zh: '其他' },
};

export function actionCodeName(code: number): Words {
  const { en = `Action code ${code}`, zh = `处理代码 ${code}` } = actionCodes[code] ?? {};
  return { en, zh };
}
