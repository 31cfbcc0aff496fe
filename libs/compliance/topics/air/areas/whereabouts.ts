import type { Entry, Instant } from '#events';
import { derived, fold, HOUR, type View } from '../../../engine/index.js';
import { fixOf, type Logged, placesOf, position, reckon, voyage } from '../../../ship/index.js';
import { atlas, atlasWith, importedAfter, importedAreas, type Waters } from './atlas.js';

export const POSITION_LIFE_HOURS = 36;

/** The first position of her present stay in these waters. */
interface Whereabouts extends Logged {
  readonly key: string;
}

function redrawn(last: Whereabouts | null, entry: Entry<'area.imported' | 'area.withdrawn'>, { read }: View) {
  const fix = read(position);
  if (!fix) return last;
  const key = atlasWith(importedAfter(read(importedAreas), entry)).keyAt(fix.lat, fix.lon);
  return key === last?.key ? last : { key, entry: fix.entry, at: fix.at };
}

/** Changes only when she crosses a boundary, which spares the rules nearly every position. */
export const whereabouts = fold<Whereabouts | null>({
  name: 'whereabouts',
  initial: null,
  on: { 'area.imported': redrawn, 'area.withdrawn': redrawn },
  otherwise: (last, entry, before) => {
    const fix = fixOf(entry, before);
    if (!fix) return fix === null ? null : last;
    const key = atlasWith(before.read(importedAreas)).keyAt(fix.lat, fix.lon);
    return key === last?.key ? last : { key, entry: entry.id, at: entry.at };
  },
});

/** How long she had been at sea since a position, when she last arrived or departed. */
interface TimeAtSea {
  readonly fix: string;
  readonly elapsed: number;
}

function tally(last: TimeAtSea | null, { at }: Entry, { read }: View): TimeAtSea | null {
  const fix = read(position);
  const { atSea, departure } = read(voyage);
  if (!fix || !atSea || !departure) return last;
  const earlier = last?.fix === fix.entry ? last.elapsed : 0;
  return { fix: fix.entry, elapsed: earlier + at - Math.max(fix.at, departure.at) };
}

export const timeAtSea = fold<TimeAtSea | null>({
  name: 'time-at-sea',
  initial: null,
  on: { 'voyage.arrived': tally, 'voyage.departed': tally },
});

/** A position ages only at sea. */
export const positionIsStale = derived(({ read, reached }) => {
  const fix = read(position);
  if (!fix) return false;
  const tallied = read(timeAtSea);
  const life = POSITION_LIFE_HOURS * HOUR - (tallied?.fix === fix.entry ? tallied.elapsed : 0);
  const { atSea, departure } = read(voyage);
  if (!atSea || !departure) return life < 0;
  const staleAt: Instant = Math.max(fix.at, departure.at) + life;
  return reached(staleAt);
});

/** The waters of her last position, however old it is. */
export const lastWaters = derived(({ read }): Waters | undefined => {
  const place = read(whereabouts);
  return place ? read(atlas).watersOf(place.key) : undefined;
});

/** The waters that she is in, if her last position can be trusted. */
export const presentWaters = ({ read }: View): Waters | undefined =>
  read(positionIsStale) ? undefined : read(lastWaters);

/** The keys of all the waters that she may have been in at an instant since her last position. */
export function possibleKeys(view: View, at: Instant): string[] {
  const reckoned = view.read(positionIsStale) ? undefined : reckon(view, at);
  if (!reckoned) return [''];
  return [...new Set(placesOf(reckoned).map(({ lat, lon }) => view.read(atlas).keyAt(lat, lon)))];
}
