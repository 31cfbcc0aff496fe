import { randomUUID } from 'node:crypto';
import type { WorkChange, WorkStep } from '#api';
import { addDays, checklistOf, DAY, mattersOf, startOf, stillOpen, type Timeline } from '#compliance';
import type { Words } from '#events';
import { findPort } from '#ports';
import { Problem } from '../../../platform/http/problem.js';
import type { Work } from './work.entity.js';
import { bookingText, portName } from './work.view.js';

const MAX_DAYS = 366;

const fault = (field: string, message: string, messageZh: string) =>
  Problem.inFields([{ field, message, messageZh }]);

export const newStep = (step: Pick<WorkStep, 'part' | 'text' | 'citation'>): WorkStep => ({
  id: randomUUID(),
  ...step,
  tickedBy: null,
  tickedAt: null,
});

/** Makes a change to a booking, or refuses it whole. */
export function rebook(work: Work, change: WorkChange, timeline: Timeline): void {
  const { title = work.title, startsOn = work.startsOn, responsible = work.responsible } = change;
  const { state = work.state, endsOn = addDays(startsOn, daysOf(work)), port, covers } = change;
  Object.assign(work, { title, startsOn, endsOn: endsOn ?? startsOn, responsible, state });
  if (port !== undefined) work.port = port && (findPort(port).locode ?? port);
  if (covers) cover(work, covers, timeline);

  if (daysOf(work) < 0 || daysOf(work) > MAX_DAYS)
    throw fault(
      'endsOn',
      `must be on or after ${startsOn}, and within ${MAX_DAYS} days of it`,
      `须不早于 ${startsOn}，且在其后 ${MAX_DAYS} 天之内`,
    );
  if (!work.title && work.covers.length === 0)
    throw fault('title', 'is required where the work covers nothing', '在未关联任何事项时为必填');
  if (state !== 'closed') return;
  const matters = mattersOf(timeline);
  const open = work.covers.find((booked) => stillOpen(booked, matters));
  if (open) {
    throw new Problem(409, {
      en: `Her log still has this outstanding: ${open.name.en}. Record it, or cancel the booking.`,
      zh: `记录中此项仍未完成：${open.name.zh}。请先录入，或取消预约。`,
    });
  }
}

const daysOf = ({ startsOn, endsOn }: Work) => (startOf(endsOn) - startOf(startsOn)) / DAY;

/** The checklist follows what is covered, but keeps what people have ticked or added. */
function cover(work: Work, keys: readonly string[], timeline: Timeline): void {
  const known = [...mattersOf(timeline), ...work.covers];
  work.covers = [...new Set(keys)].map((key) => {
    const matter = known.find((each) => each.key === key);
    if (!matter)
      throw fault(
        'covers',
        `names ${key}, which is not outstanding: ask for the proposal again`,
        `中的 ${key} 并非待办事项，请重新打开预约表单`,
      );
    return matter;
  });
  const before = new Map(work.checklist.map((step) => [step.text.en, step]));
  const wanted = checklistOf(timeline, work.covers).map((item) => before.get(item.text.en) ?? newStep(item));
  const kept = work.checklist.filter(
    (step) => !wanted.includes(step) && (step.part === 'own' || step.tickedAt),
  );
  work.checklist = [...wanted, ...kept];
}

const verbs = {
  booked: { en: 'Booked', zh: '已预约' },
  closed: { en: 'Closed', zh: '已结束' },
  cancelled: { en: 'Cancelled', zh: '已取消' },
} satisfies Record<Work['state'], Words>;

/** How it stands, for its history. */
export function accountOf(work: Work): Words {
  const verb = verbs[work.state];
  if (work.state !== 'booked') return verb;
  const { en, zh } = bookingText({ ...work, portName: work.port === null ? null : portName(work.port) });
  const count = work.covers.length;
  return {
    en: `${verb.en}: ${en}${count > 1 ? ` · ${count} items` : ''}`,
    zh: `${verb.zh}：${zh}${count > 1 ? ` · ${count} 项` : ''}`,
  };
}
