import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { MAX_STEPS, type WorkView } from '#api';
import { isoOf, proposalFor, type Timeline } from '#compliance';
import type { Words } from '#events';
import type { Caller } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { onePage } from '../../../platform/http/pages.js';
import { Problem } from '../../../platform/http/problem.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { Schedules } from '../schedules.js';
import { accountOf, newStep, rebook } from './booking.js';
import { detailOf, WorkBook } from './work-book.js';
import { Work } from './work.entity.js';
import { asTyped, isOpen } from './work.view.js';

const MAX_BOOKINGS = 2000;
const MAX_COMMENTS = 500;

function note(work: Work, text: Words, { name }: Caller, { now }: Timeline, automatic = false): void {
  // It can always be closed or cancelled.
  if (work.comments.length >= MAX_COMMENTS && (!automatic || work.state === 'booked'))
    throw new Problem(409, {
      en: `A booking may have ${MAX_COMMENTS} comments and changes: book anew`,
      zh: `每项预约最多 ${MAX_COMMENTS} 条留言和变更，请另行预约`,
    });
  work.comments = [...work.comments, { at: isoOf(now), by: name, text, automatic }];
}

@Handles('proposeWork')
class ProposeWork {
  constructor(private readonly book: WorkBook) {}

  async execute({ vessel, query: { rule, subject } }: Asked<'proposeWork'>) {
    const about = rule ? { rule, subject: subject ?? null } : undefined;
    return proposalFor(await this.book.timelineOf(vessel), about);
  }
}

@Handles('bookWork')
class BookWork {
  constructor(
    private readonly db: DataSource,
    private readonly book: WorkBook,
  ) {}

  async execute({ vessel, caller, body: { comment, ...booking } }: Asked<'bookWork'>) {
    const timeline = await this.book.timelineOf(vessel);
    if ((await this.db.manager.countBy(Work, { vessel, state: 'booked' })) >= MAX_BOOKINGS)
      throw new Problem(409, {
        en: `A ship may have ${MAX_BOOKINGS} bookings that are not closed or cancelled`,
        zh: `每艘船最多 ${MAX_BOOKINGS} 项未结束或未取消的预约`,
      });
    const { startsOn, responsible } = booking;
    const work: Work = {
      ...{ id: randomUUID(), vessel, startsOn, endsOn: startsOn, responsible, state: 'booked' },
      ...{ title: null, port: null, covers: [], checklist: [], comments: [] },
      createdBy: caller.name,
      createdAt: new Date(timeline.now),
    };
    rebook(work, booking, timeline);
    note(work, accountOf(work), caller, timeline, true);
    if (comment) note(work, asTyped(comment), caller, timeline);
    return this.book.add(work, timeline);
  }
}

@Handles('listWork')
class ListWork {
  constructor(
    private readonly clock: Clock,
    private readonly book: WorkBook,
    private readonly history: VesselHistory,
    private readonly schedules: Schedules,
  ) {}

  async execute({ caller, query: { vessel, show } }: Asked<'listWork'>) {
    const vessels = vessel ? [vessel] : await this.history.vessels(caller);
    const works = await this.book.onEach(vessels, show === 'all' ? undefined : 'booked');
    const all: WorkView[] = [];
    for await (const ship of this.schedules.of([...works.keys()], { at: this.clock.now() }, works))
      all.push(...ship.work);
    const shown = show === 'all' ? all : all.filter(isOpen);
    return onePage(shown.sort((a, b) => a.startsOn.localeCompare(b.startsOn)));
  }
}

@Handles('getWork')
class GetWork {
  constructor(private readonly book: WorkBook) {}

  async execute({ id, caller }: Asked<'getWork'>) {
    const work = await this.book.find(id, caller);
    const detail = detailOf(work, await this.book.timelineOf(work.vessel));
    return caller.isShown('notes') ? detail : { ...detail, comments: [] };
  }
}

@Handles('changeWork')
class ChangeWork {
  constructor(private readonly book: WorkBook) {}

  execute({ id, caller, body }: Asked<'changeWork'>) {
    return this.book.change(id, caller, (work, timeline) => {
      const before = accountOf(work).en;
      rebook(work, body, timeline);
      if (accountOf(work).en !== before) note(work, accountOf(work), caller, timeline, true);
    });
  }
}

@Handles('commentOnWork')
class CommentOnWork {
  constructor(private readonly book: WorkBook) {}

  execute({ id, caller, body }: Asked<'commentOnWork'>) {
    return this.book.change(id, caller, (work, timeline) => note(work, asTyped(body.text), caller, timeline));
  }
}

@Handles('addWorkStep')
class AddWorkStep {
  constructor(private readonly book: WorkBook) {}

  execute({ id, caller, body }: Asked<'addWorkStep'>) {
    return this.book.change(id, caller, (work) => {
      if (work.checklist.length >= MAX_STEPS)
        throw new Problem(409, {
          en: `A checklist may have ${MAX_STEPS} lines`,
          zh: `清单最多 ${MAX_STEPS} 项`,
        });
      work.checklist = [
        ...work.checklist,
        newStep({ part: 'own', text: asTyped(body.text), citation: null }),
      ];
    });
  }
}

@Handles('tickWorkStep')
class TickWorkStep {
  constructor(private readonly book: WorkBook) {}

  execute({ id, step: stepId, caller, body: { ticked } }: Asked<'tickWorkStep'>) {
    return this.book.change(id, caller, (work, { now }) => {
      const step = work.checklist.find((each) => each.id === stepId);
      if (!step) throw Problem.notFound('such line in this checklist', '该清单项');
      step.tickedBy = ticked ? (step.tickedBy ?? caller.name) : null;
      step.tickedAt = ticked ? (step.tickedAt ?? isoOf(now)) : null;
    });
  }
}

export const workHandlers = [
  ProposeWork,
  BookWork,
  ListWork,
  GetWork,
  ChangeWork,
  CommentOnWork,
  AddWorkStep,
  TickWorkStep,
];
