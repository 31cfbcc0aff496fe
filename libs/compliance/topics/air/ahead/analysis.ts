import type { Instant, Words } from '#events';
import { derived, HOUR, isoOf, type View } from '../../../engine/index.js';
import type { Area } from '../areas/area.js';
import { atlas } from '../areas/atlas.js';
import { asAt, limitIn } from '../areas/limits.js';
import { firings } from '../sulphur/firing.js';
import { meets } from '../sulphur/judging.js';
import { rounded } from '../words.js';
import {
  ASSUMED_FLUSHING_HOURS,
  filedPlan,
  flushingHoursFor,
  plannedMarks,
  plannedStretches,
  progress,
} from '../passage/plan.js';
import { type FuelReserve, reservesFor } from './reserve.js';
import { type Mark, marksOf, type PassagePlan, type Stretch, stretchesOf } from '../passage/route.js';
import { type Spell, spellsAlong, tighteningsIn } from '../passage/spells.js';

export interface BoundaryCrossing {
  readonly at: string;
  readonly lat: number;
  readonly lon: number;
  /** From the start of the passage. */
  readonly distanceNm: number;
}

export interface AreaTransit {
  readonly area: string;
  readonly name: Words;
  /** Where it is `missing`, the transit is of the waters near the area. */
  readonly boundary: Area['boundary'];
  readonly limitPercent: number;
  /** Null where the passage begins, or ends, inside the area. */
  readonly entry: BoundaryCrossing | null;
  readonly exit: BoundaryCrossing | null;
  readonly distanceNm: number;
  readonly hours: number;
  /** Null where the limit gets no stricter. */
  readonly beginChangeoverBy: string | null;
  /** Null where the fuel in use is not known. */
  readonly fuelInUseComplies: boolean | null;
}

export interface PassageAnalysis {
  readonly departsAt: string;
  readonly arrivesAt: string;
  readonly distanceNm: number;
  readonly flushingHours: number;
  readonly flushingAssumed: boolean;
  readonly areas: readonly AreaTransit[];
  readonly reserves: readonly FuelReserve[];
  /** `[lon, lat]`, as in GeoJSON. */
  readonly track: readonly (readonly [number, number])[];
}

/** The plan in force, with its times moved by her delay. */
export interface PassageSection extends PassageAnalysis {
  readonly entry: string;
  readonly waypoints: PassagePlan['waypoints'];
  /** Null until she has sailed. */
  readonly delayHours: number | null;
}

interface Transit {
  readonly area: Area;
  readonly from: Mark;
  to: Mark;
}

function transitsOf(stretches: readonly Stretch[]): Transit[] {
  const transits: Transit[] = [];
  let open: Transit[] = [];
  for (const { waters, from, to } of stretches) {
    open = [...waters.within, ...waters.near].map((area) => {
      const transit = open.find((earlier) => earlier.area === area) ?? { area, from, to };
      if (!open.includes(transit)) transits.push(transit);
      transit.to = to;
      return transit;
    });
  }
  return transits;
}

const crossingAt = ({ at, lat, lon, distanceNm }: Mark): BoundaryCrossing => ({
  at: isoOf(at),
  lat: rounded(lat, 4),
  lon: rounded(lon, 4),
  distanceNm: rounded(distanceNm, 1),
});

function analysed(view: View, plan: PassagePlan, marks: readonly Mark[], stretches: readonly Stretch[]) {
  const [start, end] = [stretches[0]?.from, stretches.at(-1)?.to];
  if (!start || !end) throw new Error('A passage needs two waypoints');
  const stated = flushingHoursFor(view, plan);
  const flushingHours = stated ?? ASSUMED_FLUSHING_HOURS;
  const tightenings = tighteningsIn(spellsAlong(stretches));
  const burning = view.read(firings);
  const known = burning.length > 0 && burning.every(({ fuel }) => !fuel.why);

  const described = ({ area, from, to }: Transit): AreaTransit[] => {
    const limitPercent = limitIn(area.sulphurLimits, asAt(to.at));
    if (limitPercent === undefined) return [];
    const limit = { limitPercent, distillateOnly: area.distillateOnly ? area : undefined };
    const during = (spell: Spell) => spell.area === area && spell.from >= from.at && spell.from < to.at;
    const tightensAt = tightenings.find(during)?.from;
    return [
      {
        area: area.id,
        name: area.name,
        boundary: area.boundary,
        limitPercent,
        entry: from === start ? null : crossingAt(from),
        exit: to === end ? null : crossingAt(to),
        distanceNm: rounded(to.distanceNm - from.distanceNm, 1),
        hours: rounded((to.at - from.at) / HOUR, 1),
        beginChangeoverBy: tightensAt === undefined ? null : isoOf(tightensAt - flushingHours * HOUR),
        fuelInUseComplies: known ? burning.every((firing) => meets(firing, limit)) : null,
      },
    ];
  };

  return {
    departsAt: isoOf(start.at),
    arrivesAt: isoOf(end.at),
    distanceNm: rounded(end.distanceNm, 1),
    flushingHours,
    flushingAssumed: stated === undefined,
    areas: transitsOf(stretches).flatMap(described),
    reserves: reservesFor(view, plan, stretches),
    track: marks.map(({ lat, lon }) => [rounded(lon, 4), rounded(lat, 4)] as const),
  };
}

/** What a plan would mean for a ship as she is. One with no times begins at `now`. */
export function analysePassage(view: View, plan: PassagePlan, now: Instant): PassageAnalysis {
  const marks = marksOf(plan, now);
  return analysed(view, plan, marks, stretchesOf(view.read(atlas), marks));
}

export const passageSection = derived((view): PassageSection | null => {
  const filed = view.read(filedPlan);
  const stretches = view.read(plannedStretches);
  if (!filed || !stretches) return null;
  const delay = view.read(progress);
  return {
    entry: filed.entry,
    waypoints: filed.plan.waypoints,
    delayHours: typeof delay === 'number' ? delay / HOUR : null,
    ...analysed(view, filed.plan, view.read(plannedMarks), stretches),
  };
});
