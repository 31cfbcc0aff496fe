import { createHash } from 'node:crypto';
import {
  canonicalText,
  declarationTypes,
  type EventType,
  type Instant,
  paperNamed,
  serviceNamed,
} from '#events';
import { keyOf } from '../cells/words.js';

const DAY_MS = 86_400_000;

/** A row or an entry, as far as comparing them goes. */
export interface Statement {
  readonly type: EventType;
  readonly at: Instant;
  readonly undated?: boolean;
  /** With each paper and service under one spelling. */
  readonly data: Readonly<Record<string, unknown>>;
  /** What it is about, which stays the same when its dates and figures are edited. */
  readonly matter: string;
}

const NAMING = [
  ...['certificate', 'survey', 'service', 'unit', 'item', 'inspection', 'deficiency', 'defect', 'kind'],
  ...['bdn', 'sample', 'consumer', 'engine', 'door', 'tank', 'vehicle', 'equipment', 'incinerator'],
];

const OF_DECLARATIONS = ['space', 'item', 'unit', 'side', 'boundary', 'fireDoor', 'door', 'requirement'];

function namingOf(type: EventType, data: Statement['data']): string[] {
  if (type === 'door.registered') return ['door'];
  if (declarationTypes.some((one) => one === type)) return OF_DECLARATIONS;
  if (type.startsWith('dangerous-goods.')) return ['consignment'];
  if (type === 'fuel.consumed' || type === 'fuel.sounded') return [...NAMING, 'fuelType', 'grade'];
  return data.kind === 'other' ? [...NAMING, 'name'] : NAMING;
}

export function statementOf(type: EventType, at: Instant, written: object, undated?: boolean): Statement {
  const data: Record<string, unknown> = { ...written };
  if (typeof data.certificate === 'string') {
    const { certificate, term } = paperNamed(data.certificate);
    Object.assign(data, term && { term }, { certificate });
  }
  if (typeof data.service === 'string') {
    const { service, unit } = serviceNamed(data.service);
    Object.assign(data, unit && data.unit === undefined && { unit }, { service });
  }
  const names = namingOf(type, data).map((field) => keyOf((data[field] as string | undefined) ?? ''));
  return { type, at, undated, data, matter: [type, ...names].join(' ') };
}

export const digestOf = (...parts: unknown[]) =>
  createHash('sha256').update(canonicalText(parts)).digest('hex').slice(0, 16);

/** A register lists papers as they stand, or things that the ship has, or else what happened. */
export function natureOf(type: EventType): 'paper' | 'fixture' | 'happening' {
  if (/^(certificate\.(issued|extended)|survey\.completed|service\.(completed|scheduled))$/.test(type))
    return 'paper';
  return /\.(registered|scheduled|declared)$|-registered$/.test(type) ? 'fixture' : 'happening';
}

const dayIn = ({ data }: Statement, field: string) => Date.parse(data[field] as string);

/** The day that tells one paper or survey from the next. */
const ownDayOf = ({ data }: Statement) => data.issuedOn ?? data.completedOn;

/** Whether two tell of the same certificate, survey, delivery or moment, rightly or wrongly. */
export function isSameOccasion(row: Statement, entry: Statement): boolean {
  if (row.matter !== entry.matter) return false;
  if (ownDayOf(row) && ownDayOf(entry)) return ownDayOf(row) === ownDayOf(entry);
  if (row.type === 'certificate.issued') return row.data.expiresOn === entry.data.expiresOn;
  // Suppliers number their notes anew each year.
  if (row.type === 'fuel.delivered') return Math.abs(row.at - entry.at) < 45 * DAY_MS;
  if (row.type === 'service.scheduled') return row.data.nextDueOn === entry.data.nextDueOn;
  if (row.type === 'certificate.withdrawn' && row.undated) return row.data.reason === entry.data.reason;
  return row.undated === true || row.at === entry.at;
}

/** What happened at a moment can only be the same occasion as another of that moment. */
export const isMomentary = ({ type, undated, data }: Statement) =>
  natureOf(type) === 'happening' && type !== 'fuel.delivered' && !undated && data.completedOn === undefined;

export function grouped<Item>(
  items: Iterable<Item>,
  key: (item: Item) => string,
  groups = new Map<string, Item[]>(),
) {
  for (const item of items) (groups.get(key(item)) ?? groups.set(key(item), []).get(key(item))!).push(item);
  return groups;
}

const isEqual = (a: unknown, b: unknown) => canonicalText([a ?? null]) === canonicalText([b ?? null]);

export const fieldsUnlike = (row: Statement['data'], entry: Statement['data']) =>
  Object.keys(row).filter((field) => !isEqual(row[field], entry[field]));

/** The entry says all that the row does, and perhaps more. */
export const covers = (entry: Statement, row: Statement) =>
  isSameOccasion(row, entry) &&
  fieldsUnlike(row.data, entry.data).length === 0 &&
  (row.type !== 'fuel.delivered' || Math.abs(row.at - entry.at) < DAY_MS);

export const isIdentical = (entry: Statement, row: Statement) =>
  isEqual(row.data, entry.data) &&
  // A paper bears its own dates, and its row may be timed by its last endorsement.
  (row.undated === true || row.at === entry.at || natureOf(row.type) === 'paper');

export const isSameMonth = (a: Instant, b: Instant) =>
  new Date(a).toISOString().slice(0, 7) === new Date(b).toISOString().slice(0, 7);

/** Where it stands among others of its matter. */
export function rankOf(statement: Statement): Instant {
  const { expiresOn, until, completedOn, nextDueOn } = statement.data;
  const day = expiresOn ?? until ?? completedOn ?? nextDueOn;
  return typeof day === 'string' ? Date.parse(day) : statement.at;
}

/** Drills that are held again within the month. */
const FREQUENT = /weekly|door|damage-control|steering-gear-test|muster/;

/** Whether a row that took an entry's place is the next of its kind, and not the entry with a date put right. */
export function succeeds(row: Statement, entry: Statement): boolean {
  const daysLater = (rankOf(row) - rankOf(entry)) / DAY_MS;
  if (row.type === 'certificate.issued') {
    const issuedLater = (dayIn(row, 'issuedOn') - dayIn(entry, 'issuedOn')) / DAY_MS;
    return Number.isNaN(issuedLater)
      ? daysLater > 31
      : issuedLater > 31 || (issuedLater > 0 && daysLater > 31);
  }
  if (row.type === 'survey.completed') return daysLater > 90;
  if (natureOf(row.type) === 'paper') return daysLater > 20;
  if (natureOf(row.type) === 'fixture') return false;
  if (row.type !== 'drill.held') return daysLater > 0.5;
  return daysLater > 0 && (FREQUENT.test(String(row.data.kind)) || !isSameMonth(row.at, entry.at));
}
