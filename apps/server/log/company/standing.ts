import type { EntityManager } from 'typeorm';
import { type CompanyStanding, companyStanding, timelineOf } from '#compliance';
import { prepared, VesselLog } from '#event-store';
import { entriesOf, type Entry, type Instant, isSameName, type LoggedEvent } from '#events';

/** What a vessel's log says of her owners and her papers, with its corrections. */
export async function paperEventsOf(db: EntityManager, vessel: string): Promise<LoggedEvent[]> {
  // The list is that of the index `events_papers`.
  const rows = await prepared<{ id: string }>(
    db,
    `SELECT id FROM events WHERE vessel = $1 AND type IN (
       'vessel.registered', 'vessel.flag-changed', 'vessel.manager-changed', 'vessel.withdrawn',
       'certificate.issued', 'certificate.extended', 'certificate.withdrawn', 'survey.completed')`,
    [vessel],
  );
  return new VesselLog(db, vessel, Infinity).families(rows.map(({ id }) => id));
}

export interface Standing extends CompanyStanding {
  readonly entries: readonly Entry[];
}

/** Nothing for a vessel that is not in the fleet. */
export function standingOf(events: readonly LoggedEvent[], now: Instant): Standing | undefined {
  const entries = entriesOf(events);
  if (!entries.some(({ type }) => type === 'vessel.registered')) return undefined;
  const standing = timelineOf(entries, Math.max(now, entries.at(-1)!.at)).tryRead(companyStanding);
  return standing?.inFleet ? { ...standing, entries } : undefined;
}

/** Whom a company's paper is for. */
export interface Holder {
  readonly company?: string;
  readonly flag?: string;
  readonly wholeFleet?: boolean;
}

export function isFor({ company, flag, wholeFleet }: Holder, ship: CompanyStanding): boolean {
  if (flag && flag !== ship.flag) return false;
  return company && ship.manager ? isSameName(company, ship.manager) : wholeFleet === true;
}
