import { Injectable } from '@nestjs/common';
import { Any, DataSource, type EntityManager } from 'typeorm';
import type { WorkDetail, WorkView } from '#api';
import { prospectOf, type Standing, type Timeline } from '#compliance';
import type { Caller } from '../../../access/index.js';
import { Problem } from '../../../platform/http/problem.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { Work } from './work.entity.js';
import { openViewsOf, viewsOf } from './work.view.js';

type Listener = (tx: EntityManager, vessel: string) => Promise<unknown>;

const SOONEST_FIRST = { startsOn: 'ASC', createdAt: 'ASC', id: 'ASC' } as const;

/** Keeps the bookings. */
@Injectable()
export class WorkBook {
  private readonly listeners: Listener[] = [];

  constructor(
    private readonly db: DataSource,
    private readonly history: VesselHistory,
  ) {}

  /** It is called in the transaction that changes a vessel's bookings. */
  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** What is booked or overdue, as the timeline shows her. */
  async openOn(vessel: string, ship: Standing, db = this.db.manager): Promise<WorkView[]> {
    const works = await db.find(Work, { where: { vessel, state: 'booked' }, order: SOONEST_FIRST });
    return openViewsOf(works, ship);
  }

  /** In order of vessel, for those that have any. */
  async onEach(vessels: readonly string[], state?: Work['state']): Promise<Map<string, Work[]>> {
    const works = await this.db.manager.find(Work, {
      where: { vessel: Any(vessels), ...(state && { state }) },
      order: { vessel: 'ASC', ...SOONEST_FIRST },
    });
    const byVessel = new Map<string, Work[]>();
    for (const work of works) byVessel.set(work.vessel, [...(byVessel.get(work.vessel) ?? []), work]);
    return byVessel;
  }

  async timelineOf(vessel: string): Promise<Timeline> {
    return (await this.history.replay(vessel)).timeline;
  }

  async find(id: string, caller: Caller): Promise<Work> {
    const work = await this.db.manager.findOneBy(Work, { id });
    if (!work || !caller.sees(work.vessel)) throw Problem.notFound(`planned work ${id}`, `计划工作 ${id}`);
    return work;
  }

  async add(work: Work, timeline: Timeline): Promise<WorkDetail> {
    await this.db.transaction((tx) => this.save(tx, work));
    return detailOf(work, timeline);
  }

  /** Under a lock, so that the ship and the office can tick one list at once. */
  async change(
    id: string,
    caller: Caller,
    edit: (work: Work, timeline: Timeline) => void,
  ): Promise<WorkDetail> {
    const timeline = await this.timelineOf((await this.find(id, caller)).vessel);
    return this.db.transaction(async (tx) => {
      const work = await tx.findOneOrFail(Work, { where: { id }, lock: { mode: 'pessimistic_write' } });
      edit(work, timeline);
      await this.save(tx, work);
      return detailOf(work, timeline);
    });
  }

  private async save(tx: EntityManager, work: Work): Promise<void> {
    await tx.save(Work, work);
    for (const listener of this.listeners) await listener(tx, work.vessel);
  }
}

export const detailOf = (work: Work, timeline: Timeline): WorkDetail => ({
  ...viewsOf([work], prospectOf(timeline))[0]!,
  checklist: work.checklist,
  comments: work.comments,
});
