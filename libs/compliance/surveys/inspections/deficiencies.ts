import type { DataOf, Entry, Instant } from '#events';
import {
  type ByName,
  type DanglingReference,
  type Day,
  derived,
  fold,
  lookup,
  without,
} from '../../engine/index.js';
import { completionOf, earlier } from '../days.js';
import { actionCodes } from './action-codes.js';

type Reported = NonNullable<DataOf<'inspection.completed'>['deficiencies']>[number];

export interface Deficiency {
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
}

interface Deficiencies {
  readonly open: ByName<Deficiency>;
  /** The latest, so that a report or a closing that is sent twice is recognised. */
  readonly closed: readonly (Pick<Deficiency, 'description' | 'foundOn'> & { readonly reference: string })[];
  /** Entries about a reference that no report has given. */
  readonly orphans: ByName<string>;
}

const CLOSED_KEPT = 100;

function deficiencyOf(reported: Reported, foundOn: Day, entry: string): Deficiency {
  const { description, nature = 'deficiency', actionCodes: codes = [] } = reported;
  const actions = codes.flatMap((code) => actionCodes[code] ?? []);
  const days = actions.flatMap(({ dueBy }) => dueBy?.(foundOn) ?? []);
  const departures = actions.flatMap(({ beforeDeparture }) => beforeDeparture ?? []);
  return {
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

function report(
  before: Deficiencies,
  entry: Entry<'inspection.completed' | 'survey.completed'>,
): Deficiencies {
  const { completedOn: foundOn } = completionOf(entry);
  let all = before;
  for (const reported of entry.data.deficiencies ?? []) {
    const reference = freeReference(all.open, reported);
    const rectified = reported.actionCodes?.some((code) => actionCodes[code]?.rectified);
    const found = deficiencyOf(reported, foundOn, entry.id);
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

function follow(
  all: Deficiencies,
  { id, data }: Entry<'deficiency.closed' | 'deficiency.postponed'>,
  to: (open: Deficiency) => Deficiencies,
) {
  const open = lookup(all.open, data.deficiency);
  if (open) return to(open);
  if (all.closed.some(({ reference }) => reference === data.deficiency)) return all;
  return { ...all, orphans: { ...all.orphans, [data.deficiency]: id } };
}

export const deficiencies = fold<Deficiencies>({
  name: 'deficiencies',
  initial: { open: {}, closed: [], orphans: {} },
  on: {
    'inspection.completed': report,
    'survey.completed': report,
    'deficiency.closed': (all, entry) =>
      follow(all, entry, (open) => close(all, entry.data.deficiency, open)),
    'deficiency.postponed': (all, entry) =>
      follow(all, entry, ({ sailingsLeft, sailed, ...open }) => ({
        ...all,
        open: {
          ...all.open,
          [entry.data.deficiency]: { ...open, dueBy: entry.data.dueBy, postponedBy: entry.id },
        },
      })),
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
