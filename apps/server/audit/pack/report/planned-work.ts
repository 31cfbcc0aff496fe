import type { WorkView } from '#api';
import { column, type Section } from './section.js';
import type { Wording } from './wording.js';

export function plannedWork(work: readonly WorkView[], { t, say, clauses }: Wording): Section[] {
  const section = {
    title: t('Planned work', '计划工作'),
    about: t(
      "The company's bookings. They are not in the log, and none of this work is done.",
      '以下为公司的预约，不在日志之中，也不表示工作已经完成。',
    ),
    columns: [
      column(t('When', '日期'), 110),
      column(t('Where', '地点'), 130),
      column(t('What', '事项')),
      column(t('Responsible', '负责人'), 115),
    ],
    rows: work.map(({ startsOn, endsOn, state, port, portName, title, covers, responsible }) => [
      (startsOn === endsOn ? startsOn : `${startsOn} – ${endsOn}`) +
        (state === 'overdue' ? t('\nOVERDUE', '\n已过期') : ''),
      portName ? say(portName) : (port ?? ''),
      clauses(...new Set([title, ...covers.map(({ name }) => name)].map(say))),
      responsible,
    ]),
  };
  return work.length > 0 ? [section] : [];
}
