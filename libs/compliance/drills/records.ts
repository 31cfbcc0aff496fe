import { type DataOf, type DrillKind, type Instant, labelOf, type Words } from '#events';
import { fold } from '../engine/index.js';

export type ByDrill<Thing> = Readonly<Partial<Record<DrillKind, Thing>>>;

export interface Held {
  readonly at: Instant;
  readonly entry: string;
}

export const drillName = (kind: DrillKind): Words => labelOf(kind, 'kind') ?? { en: kind, zh: kind };

export const drillsHeld = fold<ByDrill<Held>>({
  name: 'drillsHeld',
  initial: {},
  on: {
    'drill.held': (all, { id, at, data: { kind } }) => {
      const held = { at, entry: id };
      // A free-fall launch takes in the whole of the three-monthly drill.
      return { ...all, [kind]: held, ...(kind === 'free-fall-launch' && { 'free-fall-drill': held }) };
    },
  },
});

/** The reason last logged for not holding each drill. */
export const drillsMissed = fold<ByDrill<Held & { readonly reason: string }>>({
  name: 'drillsMissed',
  initial: {},
  on: {
    'drill.missed': (all, { id, at, data }) => ({
      ...all,
      [data.kind]: { at, entry: id, reason: data.reason },
    }),
  },
});

export type Arrangements = DataOf<'drill.arrangements-set'>;

export const drillArrangements = fold<Arrangements>({
  name: 'drillArrangements',
  initial: {},
  on: { 'drill.arrangements-set': (standing, { data }) => ({ ...standing, ...data }) },
});
