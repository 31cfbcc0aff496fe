import type { EntityManager } from 'typeorm';
import { isoOf } from '#compliance';
import { prepared } from '#event-store';
import { type DataOf, idOf, type Instant, isSameName, type NewEvent } from '#events';
import type { Caller } from '../../access/index.js';
import { type Holder, isFor, paperEventsOf, type Standing, standingOf } from './standing.js';

const JOINING = ['vessel.registered', 'vessel.manager-changed', 'vessel.flag-changed'];

interface Sister {
  readonly vessel: string;
  readonly paper: Holder;
}

/** The vessels that were given a company's paper, those with the latest first. */
async function sistersOf(db: EntityManager, caller: Caller): Promise<Sister[]> {
  const rows = await prepared<{ vessel: string; body: string }>(
    db,
    `SELECT vessel, body FROM events
     WHERE type = 'certificate.issued' AND (body LIKE '%"company":%' OR body LIKE '%"wholeFleet":true%')
       AND ($1::text[] IS NULL OR vessel = ANY ($1))
     ORDER BY acts_at DESC, recorded_at, vessel`,
    [caller.vessels],
  );
  return rows.map(({ vessel, body }) => ({
    vessel,
    paper: (JSON.parse(body) as { data: DataOf<'certificate.issued'> }).data,
  }));
}

/** The sister's DOC still holds, is not one that the ship has just lost, and is not another manager's. */
function passesTo(ship: Standing, { doc, manager }: Standing): boolean {
  if (!doc || doc.voided || doc.expiresOn === ship.doc?.expiresOn || !isFor(doc, ship)) return false;
  return !manager || !ship.manager || isSameName(manager, ship.manager);
}

/**
 * The company's DOC and its audits, for each vessel that these events bring under that company. They are copied from
 * a sister's log into hers, so that her audit pack stands alone.
 */
export async function inheritedPapers(
  db: EntityManager,
  events: readonly NewEvent[],
  caller: Caller,
  now: Instant,
): Promise<NewEvent[]> {
  const joinings = events.filter(({ type }) => JOINING.includes(type));
  const sisters = joinings.length > 0 ? await sistersOf(db, caller) : [];
  if (sisters.length === 0) return [];

  const standings = new Map<string, Standing | undefined>();
  async function donorFor(ship: Standing): Promise<Standing | undefined> {
    for (const { vessel } of sisters.filter(({ paper }) => isFor(paper, ship))) {
      if (!standings.has(vessel)) standings.set(vessel, standingOf(await paperEventsOf(db, vessel), now));
      const sister = standings.get(vessel);
      if (sister && passesTo(ship, sister)) return sister;
    }
    return undefined;
  }

  const copies: NewEvent[] = [];
  for (const vessel of new Set(joinings.map((event) => event.vessel))) {
    const logged = await paperEventsOf(db, vessel);
    const ids = new Set(logged.map(({ id }) => id));
    const last = Math.max(0, ...logged.map(({ sequence }) => sequence));
    const fresh = events
      .filter((event) => event.vessel === vessel && /^(vessel|certificate)\./.test(event.type))
      .map((event, index) => ({ ...event, id: idOf(event), sequence: last + 1 + index }))
      .filter(({ id }) => !ids.has(id));
    const joined = fresh
      .filter(({ type }) => JOINING.includes(type))
      .map(({ occurredAt }) => Date.parse(occurredAt));
    const ship = joined.length > 0 && standingOf([...logged, ...fresh], now);
    const donor = ship && (!ship.doc || ship.doc.voided) && (await donorFor(ship));
    if (!donor) continue;
    for (const { id, type, at, data } of donor.entries) {
      if (donor.doc?.entries.includes(id))
        copies.push({ vessel, type, occurredAt: isoOf(Math.max(at, ...joined)), data } as NewEvent);
    }
  }
  return copies;
}
