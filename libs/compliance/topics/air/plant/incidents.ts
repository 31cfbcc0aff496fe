import type { Instant } from '#events';
import { type Action, type ByName, DAY, type View } from '../../../engine/index.js';

/** A forbidden act is over in a moment, but its finding stands this long so that it is seen. */
export const INCIDENT_DAYS = 30;

export interface Incident {
  readonly entry: string;
  readonly at: Instant;
}

const lapsesAt = ({ at }: Incident): Instant => at + INCIDENT_DAYS * DAY;

export const standing = <Kind extends Incident>(
  all: ByName<Kind>,
  reached: View['reached'],
): [string, Kind][] => Object.entries(all).filter(([, incident]) => !reached(lapsesAt(incident)));

/** Adds an incident, and forgets those that have lapsed. */
export const withIncident = <Kind extends Incident>(all: ByName<Kind>, subject: string, incident: Kind) => ({
  ...Object.fromEntries(standing(all, (instant) => instant <= incident.at)),
  [subject]: incident,
});

/** Nothing undoes the act, so only an entry that was a mistake can be settled. */
export const ifMistaken = ({ entry }: Pick<Incident, 'entry'>): Action[] => [
  { type: 'entry.voided', data: { target: entry } },
];
