import type { DataOf, Entry } from '#events';
import { type Day, dayOf, fold, type View } from '../../engine/index.js';
import { statedParticulars } from '../../ship/index.js';
import { changesManager } from './history.js';
import type { Region } from './regions.js';

/** What a region publishes or works out, as far as it is known. */
export type Rating = Omit<DataOf<'port-state.rated'>, 'memorandum'>;

interface Stated {
  readonly rating: Rating;
  readonly statedOn: Partial<Record<keyof Rating, Day>>;
  readonly entry: string;
}

type Ratings = Partial<Record<Region, Stated>>;

const except = (rating: Rating, fields: readonly string[]): Rating =>
  Object.fromEntries(Object.entries(rating).filter(([field]) => !fields.includes(field)));

function changed(
  all: Ratings,
  entry: Entry<'vessel.registered' | 'vessel.flag-changed' | 'vessel.manager-changed'>,
  before: View,
): Ratings {
  if (Object.keys(all).length === 0) return all;
  const reflagged = 'flag' in entry.data && entry.data.flag !== before.read(statedParticulars).flag;
  const lost = [
    ...(reflagged ? ['flagList', 'flagAudited'] : []),
    ...(entry.type !== 'vessel.flag-changed' && changesManager(entry, before) ? ['companyPerformance'] : []),
  ];
  return Object.fromEntries(
    Object.entries(all).map(([region, stated]) => [
      region,
      { ...stated, rating: except(stated.rating, lost) },
    ]),
  );
}

/** An entry replaces only what it states. */
export const ratings = fold<Ratings>({
  name: 'port-state-ratings',
  initial: {},
  on: {
    'port-state.rated': (all, { id, at, data: { memorandum, ...rating } }) => ({
      ...all,
      [memorandum]: {
        rating: { ...all[memorandum]?.rating, ...rating },
        statedOn: {
          ...all[memorandum]?.statedOn,
          ...Object.fromEntries(Object.keys(rating).map((field) => [field, dayOf(at)])),
        },
        entry: id,
      },
    }),
    'vessel.registered': changed,
    'vessel.flag-changed': changed,
    'vessel.manager-changed': changed,
  },
});

const LISTED = ['flagList', 'organisationPerformance'] as const;

const nextListsOn = (day: Day): Day => `${Number(day.slice(0, 4)) + Number(day.slice(5) >= '07-01')}-07-01`;

/** The lists of flags and organisations change on 1 July, and what was read from the old ones lapses. */
export function ratingIn(view: View, region: Region): Rating {
  const { rating = {}, statedOn = {} } = view.read(ratings)[region] ?? {};
  return except(
    rating,
    LISTED.filter((field) => statedOn[field] && view.begun(nextListsOn(statedOn[field]))),
  );
}
