import type { Entry, Instant } from '#events';
import { greatCircle } from '#naval';
import { derived, fold, HOUR, MINUTE, type View } from '../engine/index.js';
import { policy } from './policy.js';
import { type Fix, fixOf, PORT_SPREAD_NM, position, statedFix } from './position.js';
import { type Logged, voyage } from './voyage.js';

const DEFAULT_HARBOUR_SPEED_KN = 6;
const DEFAULT_BERTH_SHIFT_NM = 10;

/** Positions are often typed to the whole minute. */
const ROUNDING_NM = 1.5;

/** No ship is so fast: one of the two positions is wrong. */
const WILD_KN = 60;

/** Over a longer time, a run says that she has moved, not that she is moving. */
const JUST_NOW = HOUR / 2;

/** A position that shows her making more than harbour speed. */
export interface Way extends Logged {
  readonly speedKn: number;
}

/** The entry's own speed, or else the least that she can have made good since a position no older than `since`. */
function speedShown(fix: Fix, { read }: View, since: Instant): number | undefined {
  if (fix.speedKn !== undefined) return fix.speedKn;
  const last = read(position);
  if (!last || last.port || last.at < since || last.at === fix.at) return undefined;
  const runNm = greatCircle.distanceNm(last, fix) - ROUNDING_NM;
  const speedKn = Math.max(0, runNm) / ((fix.at - last.at) / HOUR);
  return speedKn > WILD_KN ? 0 : speedKn;
}

/**
 * For a fold: does this entry show her under way at some time after `since`? Gives null if it shows her slow,
 * and nothing if it shows neither.
 */
export function wayShown(entry: Entry, before: View, since: Instant): Way | null | undefined {
  const fix = statedFix(entry);
  const speedKn = fix && speedShown(fix, before, since);
  if (speedKn === undefined) return undefined;
  return wayOf(before, { entry: entry.id, at: entry.at, speedKn }) ?? null;
}

function wayOf({ read }: View, { entry, at, speedKn }: Way): Way | undefined {
  const limitKn = read(policy).harbourSpeedKn ?? DEFAULT_HARBOUR_SPEED_KN;
  return speedKn > limitKn ? { entry, at, speedKn: Math.round(speedKn * 10) / 10 } : undefined;
}

/** For a fold: the speed that she reported in the minute before an entry, too lately to have lost it. */
export function wayJustBefore({ at }: Entry, before: View): Way | undefined {
  const last = before.read(position);
  return last && at - last.at <= MINUTE ? wayOf(before, { ...last, speedKn: last.speedKn ?? 0 }) : undefined;
}

interface PortStay {
  /** When she arrived. */
  readonly since?: Instant;
  /** Her first position in this port. */
  readonly berth?: Fix;
  /** The first of the positions, unbroken to the present, that are too far from it or too fast. */
  readonly away?: Logged;
  /** The first of those, unbroken to the present, that are too fast. */
  readonly way?: Way;
}

const stopped = (stay: PortStay | null) => (stay?.way ? { ...stay, way: undefined } : stay);

/** Null at sea. It changes only as she crosses a limit, so that positions cost its readers nothing. */
export const portStay = fold<PortStay | null>({
  name: 'portStay',
  initial: {},
  on: {
    'voyage.departed': () => null,
    'voyage.arrived': (_, entry, before) => ({ since: entry.at, berth: fixOf(entry, before) ?? undefined }),
    'anchor.dropped': stopped,
    'lay-up.started': stopped,
  },
  otherwise: (stay, entry, before) => {
    const here = stay && statedFix(entry);
    if (!stay || !here) return stay;
    const { since, berth = here } = stay;
    const shown = wayShown(entry, before, Math.max(since ?? -Infinity, entry.at - JUST_NOW));
    const shiftNm = before.read(policy).berthShiftNm ?? DEFAULT_BERTH_SHIFT_NM;
    const far = greatCircle.distanceNm(berth, here) > shiftNm + (berth.port ? PORT_SPREAD_NM : 0);
    const stillUnderWay = shown ?? (stay.way && wayShown(entry, before, stay.way.at));
    const way = stillUnderWay ? (stay.way ?? stillUnderWay) : undefined;
    const away = far || way ? (stay.away ?? { entry: entry.id, at: entry.at }) : undefined;
    const lying = berth.port && !away ? here : berth;
    const same = lying === stay.berth && away === stay.away && way === stay.way;
    return same ? stay : { since, berth: lying, away, way };
  },
});

/** The entry since which she is at sea: her departure, or, with none logged, the position that showed her speed. */
export const atSeaSince = derived(({ read }): Logged | undefined => {
  const { atSea, departure } = read(voyage);
  return atSea ? departure : read(portStay)?.way;
});

/**
 * Is she shown to have been at sea at or after `instant`? With no departure logged, only a position can show it:
 * speed in the river yesterday does not convict a door opened at the berth today.
 */
export function atSeaAfter({ read }: View, instant: Instant): boolean {
  if (read(voyage).atSea) return true;
  return !!read(portStay)?.way && (read(position)?.at ?? -Infinity) >= instant;
}

/** The finding that says so, where only her positions have her at sea. */
export const UNRECORDED_DEPARTURE = { rule: 'voyage.unrecorded-departure', subject: null };

/** The entry by which she lies at anchor. A position that shows her under way ends it, weighed or not. */
export const anchorage = fold<Logged | null>({
  name: 'anchorage',
  initial: null,
  on: {
    'anchor.dropped': (_, { id, at }) => ({ entry: id, at }),
    'anchor.weighed': () => null,
    'voyage.departed': () => null,
    'voyage.arrived': () => null,
  },
  otherwise: (lying, entry, before) => (lying && !wayShown(entry, before, lying.at) ? lying : null),
});
