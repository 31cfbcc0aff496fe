import type { DataOf, Entry, Instant } from '#events';
import {
  type ByName,
  type DanglingReference,
  type Day,
  derived,
  fold,
  lookup,
  without,
} from '../../../engine/index.js';
import { completionOf, earlier } from '../days.js';
import { actionCodes } from './action-codes.js';

type Reported = NonNullable<DataOf<'inspection.completed'>['deficiencies']>[number];

export interface Deficiency {
  /** As its report numbered it. */
  readonly number: string;
  /** Left out for a survey's. */
  readonly inspection?: DataOf<'inspection.completed'>['inspection'];
  readonly at: Instant;
  readonly description: string;
  readonly nature: NonNullable<Reported['nature']>;
  readonly foundOn: Day;
  readonly entry: string;
  readonly actionCodes: readonly number[];
  readonly dueBy?: Day;
  /** How many more times she may sail with it. */
  readonly sailingsLeft?: number;
  readonly sailed?: { readonly entry: string; readonly at: Instant };
  readonly postponedBy?: string;
  /** A closing that gave only a number which another report has used too. */
  readonly perhapsClosed?: { readonly entry: string; readonly actionTaken?: string };
}

interface Deficiencies {
  readonly open: ByName<Deficiency>;
  /** The latest, so that a report or a closing that is sent twice is recognised. */
  readonly closed: readonly (Pick<Deficiency, 'description' | 'foundOn'> & { readonly reference: string })[];
  /** Entries about a reference that no report has given. */
  readonly orphans: ByName<string>;
}

const CLOSED_KEPT = 100;

type Report = Entry<'inspection.completed' | 'survey.completed'>;

function deficiencyOf(reported: Reported, foundOn: Day, { id: entry, at, data }: Report): Deficiency {
  const { description, nature = 'deficiency', actionCodes: codes = [] } = reported;
  const actions = codes.flatMap((code) => actionCodes[code] ?? []);
  const days = actions.flatMap(({ dueBy }) => dueBy?.(foundOn) ?? []);
  const departures = actions.flatMap(({ beforeDeparture }) => beforeDeparture ?? []);
  return {
    number: reported.deficiency,
    inspection: 'inspection' in data ? data.inspection : undefined,
    at,
    description,
    nature,
    foundOn,
    entry,
    actionCodes: codes,
    dueBy: reported.dueBy ?? (days.length > 0 ? days.reduce(earlier) : undefined),
    sailingsLeft: departures.length > 0 ? Math.min(...departures) - 1 : undefined,
  };
}

function close(all: Deficiencies, reference: string, { description, foundOn }: Deficiency): Deficiencies {
  return {
    ...all,
    open: without(all.open, reference),
    closed: [...all.closed, { reference, description, foundOn }].slice(-CLOSED_KEPT),
  };
}

/** Inspectors number each report from 1, so a reference that is taken by something else gets a suffix. */
function freeReference(open: ByName<Deficiency>, { deficiency, description }: Reported): string {
  for (let copy = 1; ; copy += 1) {
    const reference = copy === 1 ? deficiency : `${deficiency} (${copy})`;
    if ((lookup(open, reference)?.description ?? description) === description) return reference;
  }
}

function report(before: Deficiencies, entry: Report): Deficiencies {
  const { completedOn: foundOn } = completionOf(entry);
  let all = before;
  for (const reported of entry.data.deficiencies ?? []) {
    const reference = freeReference(all.open, reported);
    const rectified = reported.actionCodes?.some((code) => actionCodes[code]?.rectified);
    const found = deficiencyOf(reported, foundOn, entry);
    const known = [lookup(all.open, reference), ...all.closed.filter((each) => each.reference === reference)];
    const sentAgain = known.some(
      (each) => each?.foundOn === foundOn && each.description === found.description,
    );
    if (rectified) all = close(all, reference, found);
    else if (!sentAgain) all = { ...all, open: { ...all.open, [reference]: found } };
    all = { ...all, orphans: without(all.orphans, reference) };
  }
  return all;
}

type Following = Entry<'deficiency.closed' | 'deficiency.postponed'>;

/** The open items that an entry could mean, oldest first. */
const meantBy = ({ open }: Deficiencies, { data: { deficiency, foundOn, inspection } }: Following) =>
  Object.entries(open)
    .filter(([reference, each]) => reference === deficiency || each.number === deficiency)
    .filter(([, each]) => (foundOn ?? each.foundOn) === each.foundOn)
    .filter(([, each]) => !inspection || inspection === (each.inspection ?? 'class'))
    .sort(([, a], [, b]) => a.foundOn.localeCompare(b.foundOn) || a.at - b.at);

function unexplained(all: Deficiencies, { id, data }: Following): Deficiencies {
  const numbered = (reference: string) =>
    [reference, reference.replace(/ \(\d+\)$/, '')].includes(data.deficiency);
  if (all.closed.some(({ reference }) => numbered(reference))) return all;
  return { ...all, orphans: { ...all.orphans, [data.deficiency]: id } };
}

const replaced = (all: Deficiencies, reference: string, open: Deficiency): Deficiencies => ({
  ...all,
  open: { ...all.open, [reference]: open },
});

/** A bare number that several reports share is taken for the latest's, which stays `unknown` until that is certain. */
function closing(all: Deficiencies, entry: Entry<'deficiency.closed'>): Deficiencies {
  const { deficiency, foundOn, inspection, actionTaken } = entry.data;
  const meant = meantBy(all, entry);
  const exact = meant.find(([reference]) => reference === deficiency);
  const stated = (foundOn ?? inspection) !== undefined;
  const certain = stated
    ? (exact ?? (meant.length === 1 ? meant[0] : undefined))
    : meant.length === 1 && exact;
  if (certain) return close(all, ...certain);
  if (meant.some(([, { perhapsClosed }]) => perhapsClosed && perhapsClosed.actionTaken === actionTaken))
    return all;
  const left = meant.filter(([, each]) => !each.perhapsClosed);
  const [reference, latest] = left.at(-1) ?? [];
  if (!reference || !latest) return meant.length > 0 ? all : unexplained(all, entry);
  // There have now been as many closings as items, so it no longer matters which was which.
  if (left.length === 1 && meant.length > 1) return meant.reduce((rest, each) => close(rest, ...each), all);
  return replaced(all, reference, { ...latest, perhapsClosed: { entry: entry.id, actionTaken } });
}

/** It is class that postpones, so of several with one number a condition is the likeliest. */
function postponing(all: Deficiencies, entry: Entry<'deficiency.postponed'>): Deficiencies {
  const meant = meantBy(all, entry);
  const found = meant.findLast(([, { nature }]) => nature === 'condition') ?? meant.at(-1);
  if (!found) return unexplained(all, entry);
  const [reference, { sailingsLeft, sailed, perhapsClosed, ...open }] = found;
  return replaced(all, reference, { ...open, dueBy: entry.data.dueBy, postponedBy: entry.id });
}

export const deficiencies = fold<Deficiencies>({
  name: 'deficiencies',
  initial: { open: {}, closed: [], orphans: {} },
  on: {
    'inspection.completed': report,
    'survey.completed': report,
    'deficiency.closed': closing,
    'deficiency.postponed': postponing,
    'voyage.departed': (all, { id, at }) => {
      const sailing = Object.entries(all.open).flatMap(([reference, open]): [string, Deficiency][] => {
        const { sailingsLeft: left } = open;
        if (left === undefined || open.sailed) return [];
        return [
          [
            reference,
            left > 0 ? { ...open, sailingsLeft: left - 1 } : { ...open, sailed: { entry: id, at } },
          ],
        ];
      });
      return sailing.length === 0 ? all : { ...all, open: { ...all.open, ...Object.fromEntries(sailing) } };
    },
  },
});

export const unknownDeficiencies = derived(({ read }): DanglingReference[] =>
  Object.entries(read(deficiencies).orphans).map(([name, entry]) => ({
    name,
    kind: { en: 'deficiency', zh: '缺陷' },
    explainedBy: 'inspection.completed',
    evidence: [entry],
  })),
);
