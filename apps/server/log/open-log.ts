import type { EntityManager } from 'typeorm';
import { isoOf } from '#compliance';
import { VesselLog } from '#event-store';
import type { Instant } from '#events';
import { Problem } from '../platform/http/problem.js';

/** A vessel's log as it stands, or stood at `knownAt`; or a 404. */
export async function openLog(db: EntityManager, vessel: string, knownAt?: Instant): Promise<VesselLog> {
  const log = await VesselLog.open(db, vessel, knownAt);
  if (log) return log;
  throw Problem.notFound(
    `vessel ${vessel}${knownAt === undefined ? '' : ` as known at ${isoOf(knownAt)}`}`,
    `船舶 ${vessel}${knownAt === undefined ? '' : `（按 ${isoOf(knownAt)} 所知）`}`,
  );
}
