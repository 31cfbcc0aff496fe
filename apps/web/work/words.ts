import type { WorkView } from '#api';
import { say, t } from '../lib/words.js';

export const stateNames: Record<WorkView['state'], string> = {
  booked: t('Booked', '已预约'),
  overdue: t('Its day has passed', '日期已过'),
  settled: t('Settled in her log', '记录中已了结'),
  closed: t('Closed', '已结束'),
  cancelled: t('Cancelled', '已取消'),
};

export const daysText = ({ startsOn, endsOn }: WorkView) =>
  startsOn === endsOn ? startsOn : `${startsOn} – ${endsOn}`;

export const whenAndWhere = (work: WorkView) =>
  [daysText(work), work.portName && say(work.portName)].filter(Boolean).join(' · ');

/** What is wrong with a booking, if anything. */
export function warningOf({ state, covers }: WorkView): string | undefined {
  if (state === 'overdue') return stateNames.overdue;
  if (state !== 'booked') return undefined;
  if (covers.some(({ misses }) => misses === 'late')) return t('After the last day', '晚于最后期限');
  return covers.some(({ misses }) => misses) ? t('Before the window opens', '早于窗口开始') : undefined;
}

export const addressOf = ({ id }: Pick<WorkView, 'id'>) => `/calendar/work/${id}`;
