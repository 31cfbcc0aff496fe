import type { AnswerOf } from '#api';
import { isoOf, pastFaults, portStateSection } from '#compliance';
import { summaryOf } from '../../projection/fleet/summary.js';
import type { Replay } from '../../projection/history/vessel-history.js';
import { dueWithin, standingOf } from '../planning/reports/standing.js';

export const EXPIRING_DAYS = 90;

export type Briefing = AnswerOf<'getPortStateBriefing'>;

export function briefingOf(vessel: string, { timeline, lastEntryAt }: Replay): Briefing {
  const standing = standingOf(summaryOf(vessel, timeline, lastEntryAt), timeline, []);
  return {
    vessel,
    name: standing.summary.name,
    at: isoOf(timeline.now),
    portState: timeline.view.read(portStateSection),
    // That she may be inspected is the reason for this list, and no part of it.
    found: standing.troubles
      .filter(({ rule }) => rule !== 'port-state.window')
      .map(({ status, name, message, citation }) => ({ status, name, message, citation })),
    faults: timeline.view.read(pastFaults),
    expiring: dueWithin(EXPIRING_DAYS, standing).map(({ name, closesOn, overdue }) => ({
      name,
      closesOn,
      overdue,
    })),
    setAside: standing.setAside,
  };
}
