import { type DataOf, type Entry, type Instant, isSameName } from '#events';
import { addDays, addMonths, type Day, dayOf, fold, type View } from '../../engine/index.js';
import { statedParticulars, voyage } from '../../ship/index.js';
import { completionOf } from '../surveys/days.js';
import { DETAINABLE } from '../surveys/inspections/action-codes.js';
import { type Region, regionOfInspection } from './regions.js';
import { HISTORY_MONTHS } from './schemes.js';

export interface PastDeficiency {
  readonly number: string;
  readonly description: string;
  readonly code?: string;
  /** Against the ISM Code. */
  readonly ism: boolean;
  readonly groundForDetention: boolean;
}

export interface PortStateInspection {
  readonly entry: string;
  readonly at: Instant;
  readonly completedOn: Day;
  readonly port?: string;
  /** Left out where neither the port nor the authority tells. */
  readonly region?: Region | 'other';
  readonly detained: boolean;
  readonly deficiencies: readonly PastDeficiency[];
  /** Her manager then, if she has changed hands since. Null is one that was never named. */
  readonly formerManager?: string | null;
}

type History = readonly PortStateInspection[];
type Reported = NonNullable<DataOf<'inspection.completed'>['deficiencies']>[number];

const FOLLOW_UP_DAYS = 30;

const pastDeficiency = (found: Reported): PastDeficiency => ({
  number: found.deficiency,
  description: found.description,
  code: found.deficiencyCode,
  ism:
    found.nature === 'non-conformity' ||
    (found.deficiencyCode ? /^15\d{3}\b/.test(found.deficiencyCode) : /\bISM\b/.test(found.description)),
  groundForDetention: found.actionCodes?.includes(DETAINABLE) ?? false,
});

function inspectionOf(entry: Entry<'inspection.completed'>, { read }: View): PortStateInspection {
  const { completedOn } = completionOf(entry);
  const { atSea, arrival } = read(voyage);
  const lyingAt = !atSea && arrival && dayOf(arrival.at) <= completedOn ? arrival.port : undefined;
  const { port = lyingAt, authority } = entry.data;
  const deficiencies = (entry.data.deficiencies ?? []).map(pastDeficiency);
  const detained = entry.data.detained ?? deficiencies.some((each) => each.groundForDetention);
  const region = regionOfInspection(port, authority);
  return { entry: entry.id, at: entry.at, completedOn, port, region, detained, deficiencies };
}

/** A report sent again, or the visit that releases her, is part of the same inspection. */
function continues(first: PortStateInspection, next: PortStateInspection, { read }: View): boolean {
  if (first.region !== next.region) return false;
  if (first.completedOn === next.completedOn) return true;
  return (
    first.detained &&
    first.port === next.port &&
    (read(voyage).departure?.at ?? -Infinity) < first.at &&
    first.completedOn < next.completedOn &&
    next.completedOn <= addDays(first.completedOn, FOLLOW_UP_DAYS)
  );
}

function merged(first: PortStateInspection, next: PortStateInspection): PortStateInspection {
  const isNew = ({ number, description }: PastDeficiency) =>
    !first.deficiencies.some((each) => each.number === number && each.description === description);
  const deficiencies = [...first.deficiencies, ...next.deficiencies.filter(isNew)];
  return { ...first, detained: first.detained || next.detained, deficiencies };
}

function added(all: History, entry: Entry<'inspection.completed'>, before: View): History {
  if (entry.data.inspection !== 'port-state') return all;
  const next = inspectionOf(entry, before);
  const first = all.find((each) => continues(each, next, before));
  if (first) return all.map((each) => (each === first ? merged(first, next) : each));
  const sorted = [...all, next].sort((a, b) => a.completedOn.localeCompare(b.completedOn));
  const fromOn = addMonths(dayOf(entry.at), -HISTORY_MONTHS - 1);
  return sorted.filter(
    (each) => each.completedOn >= fromOn || each === sorted.findLast(({ region }) => region === each.region),
  );
}

/** Whether an entry takes her from her manager. Naming one for the first time in a registration does not. */
export function changesManager(
  { type, data }: Entry<'vessel.registered' | 'vessel.manager-changed'>,
  { read }: View,
): boolean {
  const { manager } = read(statedParticulars);
  return manager && data.manager ? !isSameName(manager, data.manager) : type === 'vessel.manager-changed';
}

const handedOver = (
  all: History,
  entry: Entry<'vessel.registered' | 'vessel.manager-changed'>,
  before: View,
): History =>
  all.length > 0 && changesManager(entry, before)
    ? all.map((each) => ({ formerManager: before.read(statedParticulars).manager ?? null, ...each }))
    : all;

/** Oldest first: those that a region still looks at, and each region's latest. */
export const portStateInspections = fold<History>({
  name: 'port-state-inspections',
  initial: [],
  on: {
    'inspection.completed': added,
    'vessel.registered': handedOver,
    'vessel.manager-changed': handedOver,
  },
});

export const isWithin = ({ passed }: View, day: Day, months = HISTORY_MONTHS): boolean =>
  !passed(addMonths(day, months));

export const inspectionsIn = ({ read }: View, region: Region): History =>
  read(portStateInspections).filter((each) => each.region === region);
