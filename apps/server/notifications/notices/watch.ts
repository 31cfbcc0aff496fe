import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In, IsNull } from 'typeorm';
import { DAY, HOUR, shipSection, type Timeline } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import { Alert } from '../../alerts/alert.entity.js';
import { viewOf } from '../../alerts/alert.view.js';
import { Clock } from '../../platform/clock.js';
import { lockVessel } from '../../projection/lock-vessel.js';
import { type Pass, Projector } from '../../projection/projector.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { Jobs, type WorkQueue } from '../../platform/jobs/jobs.js';
import { WorkBook } from '../../views/planning/work/work-book.js';
import { essenceOf } from './ladder.js';
import type { About } from './notice.js';
import { follows, post, type Posting, type Subscriber, subscribersOf } from './outbox.js';
import { remindersOf } from './reminders.js';

/** What is to be said now, and when there may be more. */
interface Outlook {
  readonly postings: Posting[];
  nextAt: Instant;
}

const deadlinesOf = (timeline: Timeline) => essenceOf(timeline.findings);

/** Posts the notices that time alone brings: reminders, and escalations of breaches that nobody has acknowledged. */
@Injectable()
export class Watch {
  private readonly queue: WorkQueue;

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly work: WorkBook,
    projector: Projector,
    jobs: Jobs,
  ) {
    projector.follow({ heeds: deadlinesOf, follow: (pass) => this.noteDeadlines(pass) });
    work.listen((tx, vessel) =>
      prepared(tx, `UPDATE watches SET look_at = '-infinity' WHERE vessel = $1`, [vessel]),
    );
    this.queue = jobs.define({
      name: 'watch',
      concurrency: 2,
      sweepEveryMs: 1000,
      run: (vessel) => this.look(vessel),
      due: async () => {
        const sql = 'SELECT vessel FROM watches WHERE look_at <= $1 ORDER BY look_at LIMIT 100';
        return (await prepared<{ vessel: string }>(db, sql, [timestamp(clock.now())])).map(
          (row) => row.vessel,
        );
      },
    });
  }

  /** Most events move no deadline, and then this writes nothing. */
  private async noteDeadlines({ tx, vessel, timeline, afterCommit }: Pass): Promise<void> {
    const essence = deadlinesOf(timeline);
    const moved = await prepared(
      tx,
      `INSERT INTO watches SELECT $1, $2, '-infinity'
       WHERE NOT EXISTS (SELECT FROM watches WHERE vessel = $1 AND deadlines_hash = $2)
       ON CONFLICT (vessel) DO UPDATE SET deadlines_hash = $2, look_at = '-infinity' RETURNING vessel`,
      [vessel, createHash('sha1').update(essence).digest('base64')],
    );
    if (moved.length > 0) afterCommit(() => this.queue.nudge(vessel));
  }

  private look(vessel: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockVessel(tx, vessel);
      // Locked first, so that a subscription made meanwhile waits for us and then asks for another look.
      await prepared(tx, 'SELECT FROM watches WHERE vessel = $1 FOR UPDATE', [vessel]);
      const now = this.clock.now();
      const subscribers = await subscribersOf(tx, vessel, now);
      // At least daily, in case an owner has been given this vessel since.
      const outlook: Outlook = { postings: [], nextAt: now + DAY };
      if (subscribers.length > 0) {
        const { timeline } = await this.history.replay(vessel, { at: now });
        const about = { vessel, vesselName: timeline.tryRead(shipSection)?.name ?? vessel };
        const work = await this.work.openOn(vessel, timeline, tx);
        for (const { posting, nextAt } of remindersOf(subscribers, timeline, work, about)) {
          outlook.nextAt = Math.min(outlook.nextAt, nextAt);
          if (posting) outlook.postings.push(posting);
        }
        await this.escalate(outlook, subscribers, tx, now, about);
        await post(tx, vessel, outlook.postings);
        await supersedeAllBut(tx, vessel, outlook.postings);
      }
      await prepared(tx, 'UPDATE watches SET look_at = $2 WHERE vessel = $1', [
        vessel,
        timestamp(outlook.nextAt),
      ]);
    });
  }

  private async escalate(
    outlook: Outlook,
    subscribers: Subscriber[],
    tx: EntityManager,
    now: Instant,
    about: About,
  ) {
    const where = { status: 'breach', state: In(['raised', 'escalated']), acknowledgedAt: IsNull() } as const;
    for (const alert of await tx.findBy(Alert, { vessel: about.vessel, ...where })) {
      for (const to of subscribers) {
        if (to.escalateAfterHours === null || !follows(to, alert.topic)) continue;
        const at = alert.changedAt.getTime() + to.escalateAfterHours * HOUR;
        const key = `escalation ${alert.id} ${alert.changedAt.toISOString()}`;
        if (at > now) outlook.nextAt = Math.min(outlook.nextAt, at);
        else
          outlook.postings.push({
            to,
            key,
            notice: { type: 'alert.unacknowledged', ...about, alert: viewOf(alert) },
          });
      }
    }
  }
}

/** A reminder that has not left by the time of the next, or of the survey, is no longer worth an email. */
async function supersedeAllBut(
  tx: EntityManager,
  vessel: string,
  current: readonly Posting[],
): Promise<void> {
  await prepared(
    tx,
    `UPDATE notices SET superseded = true
     WHERE vessel = $1 AND perishable AND NOT superseded AND subscription_id || ' ' || key <> ALL ($2)`,
    [vessel, current.map(({ to, key }) => `${to.id} ${key}`)],
  );
}
