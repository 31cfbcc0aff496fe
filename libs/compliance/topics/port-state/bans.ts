import type { Instant } from '#events';
import { addMonths, type Day, dayOf, fold, type View } from '../../engine/index.js';
import { statedParticulars } from '../../ship/index.js';
import { inspectionsIn, isWithin } from './history.js';
import { ratingIn } from './ratings.js';
import type { Region } from './regions.js';
import { HISTORY_MONTHS, schemeOf } from './schemes.js';

export const DETENTIONS_FOR_BAN = 3;

/** The least that the first, second and third ban last. A fourth is for good. */
export const BAN_MONTHS: readonly number[] = [3, 12, 24];

interface Ban {
  readonly number: number;
  readonly entry: string;
  readonly at: Instant;
  readonly company: string | null;
  readonly permittedPorts: readonly string[];
  readonly lifted?: { readonly entry: string; readonly at: Instant };
}

/** The latest. An entry made while one stands adds to it, unless it gives a higher number. */
export const ban = fold<Ban | null>({
  name: 'port-state-ban',
  initial: null,
  on: {
    'port-state.banned': (last, { id, at, data: { banNumber, permittedPort } }, { read }) => {
      const permittedPorts = permittedPort ? [permittedPort] : [];
      if (last && !last.lifted && (banNumber ?? 0) <= last.number)
        return { ...last, permittedPorts: [...new Set([...last.permittedPorts, ...permittedPorts])] };
      const company = read(statedParticulars).manager ?? null;
      return { number: banNumber ?? (last?.number ?? 0) + 1, entry: id, at, company, permittedPorts };
    },
    'port-state.ban-lifted': (last, { id, at }) =>
      last && !last.lifted ? { ...last, lifted: { entry: id, at } } : last,
  },
});

interface Detention {
  readonly entry: string;
  readonly at: Instant;
  readonly completedOn: Day;
}

export const preventions = fold<readonly Detention[]>({
  name: 'port-state-preventions',
  initial: [],
  on: {
    'port-state.operation-prevented': (all, { id, at }) => [
      ...all.filter(
        ({ completedOn }) => completedOn < dayOf(at) && addMonths(completedOn, HISTORY_MONTHS) >= dayOf(at),
      ),
      { entry: id, at, completedOn: dayOf(at) },
    ],
  },
});

/** Oldest first. In Paris, preventing a ferry from operating counts as one. */
export function detentionsIn(view: View, region: Region): Detention[] {
  const detained = inspectionsIn(view, region).filter((each) => each.detained);
  const prevented = (region === 'paris' ? view.read(preventions) : []).filter(
    ({ completedOn }) => !detained.some((each) => each.completedOn === completedOn),
  );
  return [...detained, ...prevented].sort((a, b) => a.completedOn.localeCompare(b.completedOn));
}

/** The detentions that count towards a ban under her flag, or under the worst where its list is not known. */
export function towardsBan(view: View, region: Region) {
  const { flagList } = ratingIn(view, region);
  const months = schemeOf(region, view).banMonths[flagList ?? 'black'];
  const counted = detentionsIn(view, region).filter(
    ({ completedOn }) => months !== undefined && isWithin(view, completedOn, months),
  );
  return { flagKnown: flagList !== undefined, months, counted };
}
