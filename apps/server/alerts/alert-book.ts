import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { rulebook, type Timeline } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { type Pass, Projector } from '../projection/projector.js';
import { signatureOf, withCorrections } from './corrected.js';
import { endOf } from './periods.js';
import { type AlertRow, type AlertUpdate, reconcile } from './reconcile.js';

/** Hears of each change in the transaction that makes it, so that what it writes cannot be lost or doubled. */
export type AlertListener = (
  tx: EntityManager,
  vessel: string,
  updates: readonly AlertUpdate[],
) => Promise<void>;

/** A rule that cannot be worked out, or not yet, has shown nothing, so its alerts stand as they are. */
function judgedIn(timeline: Timeline): (about: { rule: string }) => boolean {
  const failed = new Set([...timeline.failedRules, ...timeline.provisionalRules]);
  return ({ rule }) => !failed.has(rule) && !rulebook.isRollUp(rule);
}

/** Keeps alerts in step with episodes. Every change to an alert is written here. */
@Injectable()
export class AlertBook {
  private readonly listeners: AlertListener[] = [];

  constructor(projector: Projector) {
    projector.follow({
      heeds: (timeline) => [timeline.failedRules, timeline.openEpisodes.filter(judgedIn(timeline))],
      follow: (pass) => this.follow(pass),
    });
  }

  listen(listener: AlertListener): void {
    this.listeners.push(listener);
  }

  /** The caller holds the vessel's lock (`lockVessel`). `by` is for a change that a person made. */
  async write(
    tx: EntityManager,
    vessel: string,
    updates: readonly AlertUpdate[],
    by?: { actor: string; note: string | null },
  ): Promise<void> {
    if (updates.length === 0) return;
    const changes = updates.flatMap(({ alert: { id, status, changedAt }, changes, corrections }) =>
      changes.map((change) => ({
        id,
        change,
        status,
        at: changedAt,
        ...(corrections ? signatureOf(corrections) : by),
      })),
    );
    await prepared(
      tx,
      `WITH journal AS (
         INSERT INTO alert_changes (vessel, alert_id, change, status, at, actor, note)
         SELECT $1, * FROM json_to_recordset($3) c (id uuid, change text, status text, at timestamptz, actor text, note text))
       INSERT INTO alerts (vessel, id, origin, topic, rule, subject, status, state, since, until, breach_since, breaches,
         finding, raised_at, changed_at, acknowledged_at, acknowledged_by, note)
       SELECT $1, * FROM json_to_recordset($2) a (id uuid, origin text, topic text, rule text, subject text, status text,
         state text, since timestamptz, until timestamptz, "breachSince" timestamptz, breaches json, finding json,
         "raisedAt" timestamptz, "changedAt" timestamptz, "acknowledgedAt" timestamptz, "acknowledgedBy" text, note text)
       ON CONFLICT (vessel, id) DO UPDATE SET
         (status, state, since, until, breach_since, breaches, finding, changed_at, acknowledged_at, acknowledged_by, note) =
         (excluded.status, excluded.state, excluded.since, excluded.until, excluded.breach_since, excluded.breaches,
          excluded.finding, excluded.changed_at, excluded.acknowledged_at, excluded.acknowledged_by, excluded.note)`,
      [vessel, JSON.stringify(updates.map(({ alert }) => alert)), JSON.stringify(changes)],
    );
    const changed = updates.filter((update) => update.changes.length > 0);
    if (changed.length > 0) for (const listener of this.listeners) await listener(tx, vessel, changed);
  }

  private async follow({ tx, vessel, timeline, from, episodes }: Pass): Promise<void> {
    // Further back than what can change, since an episode's cause may have ended long ago.
    const earliest = episodes.reduce(
      (at, { since, finding }) => (finding.cause ? Math.min(at, since) : at),
      from,
    );
    const alerts = await prepared<AlertRow>(
      tx,
      `SELECT id, vessel, origin, topic, rule, subject, status, state, since, until, breach_since AS "breachSince",
         breaches, finding, raised_at AS "raisedAt", changed_at AS "changedAt", acknowledged_at AS "acknowledgedAt",
         acknowledged_by AS "acknowledgedBy", note
       FROM alerts
       WHERE vessel = $1 AND coalesce(until, 'infinity') > $2 AND state <> 'withdrawn' AND origin = 'findings'`,
      [vessel, timestamp(earliest)],
    );
    const judged = judgedIn(timeline);
    const inQuestion = (alert: AlertRow) => judged(alert) && endOf(alert) > from;
    const settled = alerts.filter((alert) => !inQuestion(alert));
    const now = new Date(timeline.now);
    const updates = reconcile(vessel, alerts.filter(inQuestion), episodes.filter(judged), now, settled);
    await this.write(tx, vessel, await withCorrections(tx, vessel, alerts, updates, now));
  }
}
