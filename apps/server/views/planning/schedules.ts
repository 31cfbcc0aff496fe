import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { WorkView } from '#api';
import {
  type BriefFinding,
  briefOf,
  derived,
  isDated,
  type Prospect,
  prospectOf,
  rulebook,
  type Schedule,
  scheduleOf,
  setAside,
} from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import { RULES_VERSION } from '../../platform/version.js';
import { Standings } from '../../projection/history/standings.js';
import { type Pass, Projector } from '../../projection/projector.js';
import type { Work } from './work/work.entity.js';
import { viewsOf } from './work/work.view.js';

export interface PlannedShip {
  readonly vessel: string;
  readonly schedule: Schedule;
  readonly work: readonly WorkView[];
}

const SHIPS_A_QUERY = 250;

const datedRules = rulebook.rules.filter(({ id }) => isDated(id));

/** Of all that her row is made from. Few events disturb it, and only the hash stays in memory. */
const rowHash = derived((view) => {
  const findings = datedRules.flatMap((rule) => view.read(rule)).map(briefOf);
  const sources = JSON.stringify([scheduleOf(view), findings, view.read(setAside)]);
  return createHash('sha1').update(sources).digest('base64');
});

const coversOnlyDated = ({ covers }: Work) => covers.every(({ rule }) => isDated(rule));

/** Keeps each ship's schedule as a projection, so that the fleet's calendar need not replay the fleet. */
@Injectable()
export class Schedules {
  constructor(
    private readonly db: DataSource,
    private readonly standings: Standings,
    projector: Projector,
  ) {
    projector.follow({
      heeds: (timeline) => timeline.tryRead(rowHash),
      restsOn: rowHash,
      follow: (pass) => this.save(pass),
    });
  }

  /** Each ship in turn, with her `works` held against her log. She is replayed if her row cannot answer. */
  async *of(
    vessels: readonly string[],
    moment: { at: Instant; knownAt?: Instant },
    works: ReadonlyMap<string, readonly Work[]> = new Map(),
  ): AsyncGenerator<PlannedShip> {
    for (let first = 0; first < vessels.length; first += SHIPS_A_QUERY) {
      const some = vessels.slice(first, first + SHIPS_A_QUERY);
      const answerable = some.filter(
        (vessel) => moment.knownAt === undefined && (works.get(vessel) ?? []).every(coversOnlyDated),
      );
      const booked = answerable.filter((vessel) => works.has(vessel));
      const prospects = await this.projected(answerable, booked, moment.at);
      const others = some.filter((vessel) => !prospects.has(vessel));
      for await (const { vessel, standing } of this.standings.of(others, moment))
        prospects.set(vessel, prospectOf(standing));
      for (const vessel of some) {
        const prospect = prospects.get(vessel);
        if (prospect)
          yield { vessel, schedule: prospect.schedule, work: viewsOf(works.get(vessel) ?? [], prospect) };
      }
    }
  }

  /** A row holds from her last pass until her next event or review. Only bookings need its findings. */
  private async projected(vessels: readonly string[], booked: readonly string[], now: Instant) {
    const rows = await prepared<{ vessel: string; schedule: string; findings: string }>(
      this.db,
      `SELECT vessel, schedule, CASE WHEN vessel = ANY ($2) THEN findings ELSE '[]' END AS findings
       FROM schedules JOIN projections p USING (vessel) JOIN streams s USING (vessel)
       WHERE vessel = ANY ($1) AND p.sequence = s.head AND rules_version = $3
         AND assessed_at <= $4 AND review_at > $4`,
      [vessels, booked, RULES_VERSION, timestamp(now)],
    );
    return new Map<string, Prospect>(
      rows.map(({ vessel, schedule, findings }) => [
        vessel,
        {
          now,
          rulebook,
          schedule: JSON.parse(schedule) as Schedule,
          findings: JSON.parse(findings) as BriefFinding[],
        },
      ]),
    );
  }

  private async save({ tx, vessel, timeline }: Pass): Promise<void> {
    if (!timeline.tryRead(rowHash)) {
      // A rule has failed, and a replay will say so.
      await prepared(tx, 'DELETE FROM schedules WHERE vessel = $1', [vessel]);
      return;
    }
    const findings = timeline.findings.filter(({ rule }) => isDated(rule)).map(briefOf);
    await prepared(
      tx,
      `INSERT INTO schedules SELECT $1, $2, $3
       WHERE NOT EXISTS (SELECT FROM schedules WHERE vessel = $1 AND schedule = $2 AND findings = $3)
       ON CONFLICT (vessel) DO UPDATE SET schedule = $2, findings = $3`,
      [vessel, JSON.stringify(scheduleOf(timeline.view)), JSON.stringify(findings)],
    );
  }
}
