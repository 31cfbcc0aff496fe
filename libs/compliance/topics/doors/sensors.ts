import type { DataOf, Entry, Instant } from '#events';
import { type ByName, fold, lookup, MINUTE, type View, without } from '../../engine/index.js';
import type { Logged } from '../../ship/index.js';

type Shown = DataOf<'door-sensor.read'>['reading'];

export interface Reading extends Omit<DataOf<'door-sensor.read'>, 'sensor'>, Logged {
  /** The last time that it went from closed to open, or back. A fault between two like readings is no change. */
  readonly moved?: Logged & { readonly open: boolean; readonly offsetMinutes?: number };
  /** When it made the move before that. */
  readonly movedBefore?: Instant;
}

interface Panel extends Logged {
  readonly condition: DataOf<'door-sensor.panel-reported'>['condition'];
  readonly nextBy?: Instant;
}

export interface Sensors {
  /** Null for a sensor that is not to be followed. */
  readonly doors: ByName<string | null>;
  readonly readings: ByName<Reading>;
  readonly counts: ByName<Logged & { readonly openDoors: number }>;
  readonly panels: ByName<Panel>;
}

/** A report that names no panel is about them all. No name can be empty. */
const EVERY_PANEL = '';

/** A panel's count and its doors' own sentences arrive one after another. */
const COUNT_SETTLES = MINUTE;

const isBlind = (reading: Shown) => reading === 'fault' || reading === 'silent';

function read(
  all: Sensors,
  { id, at, offsetMinutes, data: { sensor, ...data } }: Entry<'door-sensor.read'>,
): Sensors {
  const last = lookup(all.readings, sensor);
  if (last?.reading === data.reading) return all;
  const open = data.reading === 'open';
  const moves = !isBlind(data.reading) && last?.moved?.open !== open;
  const move = moves && { moved: { open, at, offsetMinutes, entry: id }, movedBefore: last?.moved?.at };
  return { ...all, readings: { ...all.readings, [sensor]: { ...last, ...data, ...move, at, entry: id } } };
}

/** Readings are kept by sensor, so that they count from the moment that it is matched to a door. */
export const sensors = fold<Sensors>({
  name: 'doorSensors',
  initial: { doors: {}, readings: {}, counts: {}, panels: {} },
  on: {
    'door-sensor.registered': (all, { data }) => ({
      ...all,
      doors: { ...all.doors, [data.sensor]: data.door ?? null },
    }),
    'door-sensor.read': read,
    'door-sensor.counted': (all, { id, at, data: { section, openDoors } }) =>
      lookup(all.counts, section)?.openDoors === openDoors
        ? all
        : { ...all, counts: { ...all.counts, [section]: { openDoors, at, entry: id } } },
    'door-sensor.panel-reported': (all, { id, at, data }) => {
      const { panel = EVERY_PANEL, condition, nextWithinMinutes } = data;
      if (condition === 'working' && !nextWithinMinutes)
        return { ...all, panels: without(all.panels, panel) };
      if (condition !== 'working' && lookup(all.panels, panel)?.condition === condition) return all;
      const nextBy = nextWithinMinutes && at + Math.round(nextWithinMinutes * MINUTE);
      return { ...all, panels: { ...all.panels, [panel]: { condition, nextBy, at, entry: id } } };
    },
  },
});

/** Why some sensors cannot be believed, and since when. */
export interface SensorDoubt extends Logged {
  readonly about: 'sensor' | 'panel' | 'section';
  readonly name: string;
  readonly reason: 'fault' | 'silent' | 'count';
  readonly sensors: readonly string[];
}

export function sensorDoubts({ readings, counts, panels }: Sensors, reached: View['reached']): SensorDoubt[] {
  const all = Object.entries(readings);
  const names = (some: typeof all) => some.map(([sensor]) => sensor);
  const ofPanels = Object.entries(panels).flatMap(([name, { condition, nextBy = Infinity, at, entry }]) => {
    if (condition === 'working' && !reached(nextBy)) return [];
    const its = all.filter(([, { panel }]) => name === EVERY_PANEL || (panel ?? name) === name);
    const why =
      condition === 'working' ? { reason: 'silent' as const, at: nextBy } : { reason: condition, at };
    return { about: 'panel' as const, name, entry, sensors: names(its), ...why };
  });
  const ofSensors = all.flatMap(([name, { reading, at, entry }]) =>
    isBlind(reading) ? { about: 'sensor' as const, name, reason: reading, at, entry, sensors: [name] } : [],
  );
  const ofSections = Object.entries(counts).flatMap(([name, { openDoors, at, entry }]) => {
    const its = all.filter(([, { section }]) => section === name || section?.startsWith(`${name}/`));
    const open = its.filter(([, { reading }]) => reading === 'open');
    const blind = its.filter(([, { reading }]) => isBlind(reading));
    if (openDoors >= open.length && openDoors <= open.length + blind.length) return [];
    const since = Math.max(at, ...its.map(([, reading]) => reading.at)) + COUNT_SETTLES;
    if (!reached(since)) return [];
    // A count that is too high is no reason to doubt the doors that are seen open.
    const doubted = openDoors > open.length ? its.filter((one) => !open.includes(one)) : its;
    return {
      about: 'section' as const,
      name,
      reason: 'count' as const,
      at: since,
      entry,
      sensors: names(doubted),
    };
  });
  return [...ofPanels, ...ofSensors, ...ofSections];
}

/** The subject of a doubt's finding. */
export const subjectOf = ({ about, name }: Pick<SensorDoubt, 'about' | 'name'>): string =>
  name === EVERY_PANEL ? about : `${about} ${name}`;
