import type { Item } from '../../platform/mail/layout.js';
import { bookingText } from '../../views/planning/work/work.view.js';
import type { WorkNotice } from '../notices/notice.js';

/** Work that draws near, or whose day has passed with nothing recorded. */
export function workItem(
  { vessel, vesselName, work }: WorkNotice,
  say: (en: string, zh: string) => string,
  site: string,
): Item {
  const { title, state, startsOn, steps, stepsTicked, covers } = work;
  const { en, zh } = bookingText(work);
  const late = covers.find(({ misses }) => misses === 'late');
  const advice = [
    late && say(`It ends after the last day, ${late.closesOn}.`, `结束日晚于最后期限 ${late.closesOn}。`),
    steps > 0 &&
      say(
        `Checklist: ${stepsTicked} of ${steps} ticked.`,
        `清单：已完成 ${stepsTicked} 项，共 ${steps} 项。`,
      ),
  ];
  const passed =
    covers.length > 0
      ? say('Record what was done, or move the booking.', '请录入完成情况，或改期。')
      : say('Close it if it was done, or move it.', '如已完成请结束此项，否则请改期。');
  return {
    tone: state === 'overdue' || late ? 'due' : 'past',
    label:
      state === 'overdue'
        ? say('Booked, and not recorded', '已过预约日，尚无记录')
        : say(`Booked for ${startsOn}`, `预约于 ${startsOn}`),
    ship: vesselName,
    title: say(title.en, title.zh),
    message: say(en, zh),
    when: state === 'overdue' ? passed : advice.filter(Boolean).join(' '),
    reference: vessel,
    link: `${site}/calendar/work/${work.id}`,
  };
}
