import { type DataOf, type DrillKind, type Entry, type Instant, labelOf, type Words } from '#events';
import { type ByName, fold, without } from '../../engine/index.js';

export type Interval = { readonly days: number } | { readonly months: number };

/** A kind of drill, or one of the company's own. */
export interface Drill {
  readonly kind: DrillKind;
  readonly name?: string;
}

export const musterDrills = ['abandon-ship', 'fire'] as const;
export type MusterDrill = (typeof musterDrills)[number];

export const isMusterDrill = (kind: string): kind is MusterDrill =>
  musterDrills.includes(kind as MusterDrill);

/** A moment by the ship's own clocks. */
export interface ShipsTime {
  readonly at: Instant;
  readonly offsetMinutes?: number;
}

export interface Held extends ShipsTime {
  readonly entry: string;
}

export const heldBy = ({ id, at, offsetMinutes }: Entry): Held => ({ at, offsetMinutes, entry: id });

/** People write one name in several ways. */
export const sameSpelling = (name: string): string =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

export const ownName = ({ kind, name }: Drill): string | undefined => (kind === 'other' ? name : undefined);

/** It starts with a kind, so it is safe to use with brackets. */
export function keyOf(drill: Drill): string {
  const name = ownName(drill);
  return name ? `other/${sameSpelling(name)}` : drill.kind;
}

export const drillName = (kind: DrillKind, name?: string): Words =>
  name ? { en: name, zh: name } : (labelOf(kind, 'kind') ?? { en: kind, zh: kind });

export const drillsHeld = fold<ByName<Held>>({
  name: 'drillsHeld',
  initial: {},
  on: {
    'drill.held': (all, entry) => {
      const held = heldBy(entry);
      // A free-fall launch takes in the whole of the three-monthly drill.
      const included = entry.data.kind === 'free-fall-launch' && { 'free-fall-drill': held };
      return { ...all, [keyOf(entry.data)]: held, ...included };
    },
  },
});

/** The reason last logged for not holding each drill. */
export const drillsMissed = fold<ByName<Held & { readonly reason: string }>>({
  name: 'drillsMissed',
  initial: {},
  on: {
    'drill.missed': (all, { id, at, data }) => ({
      ...all,
      [keyOf(data)]: { at, entry: id, reason: data.reason },
    }),
  },
});

export interface Scheduled extends Drill, Held {
  readonly interval: Interval;
}

/** The company's own intervals. */
export const drillSchedule = fold<ByName<Scheduled>>({
  name: 'drillSchedule',
  initial: {},
  on: {
    'drill.scheduled': (all, { id, at, data }) => {
      const interval = data.everyDays ? { days: data.everyDays } : { months: data.everyMonths! };
      const known = all[keyOf(data)];
      if (JSON.stringify(known?.interval) === JSON.stringify(interval)) return all;
      const name = known?.name ?? ownName(data);
      return { ...all, [keyOf(data)]: { kind: data.kind, name, interval, at, entry: id } };
    },
    'drill.unscheduled': (all, { data }) => without(all, keyOf(data)),
  },
});

export type Arrangements = DataOf<'drill.arrangements-set'>;

export const drillArrangements = fold<Arrangements>({
  name: 'drillArrangements',
  initial: {},
  on: { 'drill.arrangements-set': (standing, { data }) => ({ ...standing, ...data }) },
});
