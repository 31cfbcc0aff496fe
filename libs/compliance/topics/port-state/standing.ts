import { addMonths, type Day, dayOf, derived, type View } from '../../engine/index.js';
import { isInternational, oldestAndShortest, particulars, statedParticulars } from '../../ship/index.js';
import { later } from '../surveys/days.js';
import { recordedSince } from '../surveys/overdue.js';
import { ban, DETENTIONS_FOR_BAN, preventions, towardsBan } from './bans.js';
import { callIn, type PortCall } from './calls.js';
import { notedFactors, parisFactors, type Priority, type PriorityFactor } from './factors.js';
import { inspectionsIn, isWithin, portStateInspections } from './history.js';
import { type RiskEstimate, riskOf } from './profile.js';
import { type Rating, ratingIn, ratings } from './ratings.js';
import { type Region, regions } from './regions.js';
import { HISTORY_MONTHS, OLD_AFTER_MONTHS, type RiskProfile, schemeOf } from './schemes.js';

/** How she stands under one profile. Both days are inside the window, and are null with no inspection on record. */
export interface InspectionWindow {
  readonly profile: RiskProfile;
  readonly opensOn: Day | null;
  readonly closesOn: Day | null;
  /** With her factors. `unrecorded` is where her last inspection may be from before her record starts. */
  readonly priority: Priority | 'none' | 'unrecorded';
  /** What a Paris inspection would be. */
  readonly scope: 'initial' | 'more-detailed' | 'expanded' | null;
}

/** An estimate of what the region itself works out. */
export interface RegionStanding extends RiskEstimate {
  readonly region: Region;
  /** Whether its table was checked against the region's text. Tokyo's was not. */
  readonly confirmed: boolean;
  /** A revision has taken effect since the table that is used. */
  readonly revised: boolean;
  readonly highFrom: number;
  readonly rating: Rating;
  /** In the last 36 months. */
  readonly inspections: number;
  readonly detentions: number;
  /** Set where her record covers less than those months. */
  readonly recordedFrom: Day | null;
  readonly last: { readonly completedOn: Day; readonly port?: string; readonly entry: string } | null;
  /** One for each of `profiles`. */
  readonly windows: readonly InspectionWindow[];
  readonly factors: readonly PriorityFactor[];
  readonly call: PortCall | null;
}

/** Port state control is judged only for a ship whose log speaks of it. */
const isFollowed = derived(({ read }) => {
  const ship = read(statedParticulars);
  const entries = [portStateInspections, ratings, notedFactors, preventions] as const;
  const spoken = entries.some((source) => Object.keys(read<object>(source)).length > 0) || !!read(ban);
  return spoken && isInternational(ship) && ship.type !== 'fishing';
});

function isOld({ read, passed }: View): boolean | undefined {
  const [surely, perhaps] = [particulars, oldestAndShortest].map((end) =>
    passed(addMonths(read(end).keelLaidOn, OLD_AFTER_MONTHS)),
  );
  return surely === perhaps ? surely : undefined;
}

function factorsIn(view: View, region: Region): PriorityFactor[] {
  if (region === 'paris') return parisFactors(view);
  const { flagKnown, counted } = towardsBan(view, region);
  if (!flagKnown || counted.length < DETENTIONS_FOR_BAN) return [];
  const name = { en: 'Under-performing: inspected at every call', zh: '低标准船：每次靠港均受检查' };
  return [{ name, priority: 'I', entry: counted.at(-1)!.entry }];
}

function standingIn(view: View, region: Region): RegionStanding {
  const { read, begun, passed } = view;
  const { type, deliveredOn } = read(statedParticulars);
  const scheme = schemeOf(region, view);
  const rating = ratingIn(view, region);
  const all = inspectionsIn(view, region);
  const last = all.at(-1);
  const inspections = all.filter(({ completedOn }) => isWithin(view, completedOn));
  const fromOn = rating.inspectionsFrom ?? dayOf(read(recordedSince));
  const sinceNew = deliveredOn !== undefined && fromOn <= deliveredOn;
  const complete = sinceNew || passed(addMonths(fromOn, HISTORY_MONTHS));
  const old = isOld(view);
  const risk = riskOf(scheme, { type, old, rating, inspections, complete });
  const factors = factorsIn(view, region);

  // With none on record, her last was no later than this, and its window is at least as far gone.
  const unplaced = read(portStateInspections).findLast((each) => !each.region);
  const lastOn = last?.completedOn ?? later(fromOn, unplaced?.completedOn ?? fromOn);
  const neverInspected = sinceNew && !last && !unplaced;

  const windows = risk.profiles.map((profile): InspectionWindow => {
    const [opens, closes] = scheme.windowMonths[profile];
    const [opensOn, closesOn] = [opens, closes].map((months) => addMonths(lastOn, months));
    const periodic = passed(closesOn!) || neverInspected ? 'I' : begun(opensOn!) ? 'II' : undefined;
    const ranks = [periodic, ...factors.map(({ priority }) => priority)];
    const priority = (['I', 'II'] as const).find((rank) => ranks.includes(rank));
    const expanded = profile === 'high' || (old !== false && scheme.riskTypes.includes(type));
    const scope =
      factors.length > 0 && !(periodic && expanded) ? 'more-detailed' : expanded ? 'expanded' : 'initial';
    return {
      profile,
      opensOn: last ? opensOn! : null,
      closesOn: last ? closesOn! : null,
      priority: priority ?? (last ? 'none' : 'unrecorded'),
      scope: region === 'paris' ? scope : null,
    };
  });

  return {
    region,
    confirmed: scheme.confirmed,
    revised: scheme.revisedOn !== undefined && begun(scheme.revisedOn),
    highFrom: scheme.highFrom,
    ...risk,
    rating,
    inspections: inspections.length,
    detentions: inspections.filter(({ detained }) => detained).length,
    recordedFrom: complete ? null : fromOn,
    last: last ? { completedOn: last.completedOn, port: last.port, entry: last.entry } : null,
    windows,
    factors,
    call: callIn(view, region, last?.completedOn) ?? null,
  };
}

export interface PortStateSection {
  readonly regions: readonly RegionStanding[];
  /** Inspections that count for no region, as neither their port nor their authority tells which. */
  readonly unplaced: readonly { readonly completedOn: Day; readonly entry: string }[];
}

export const portStateSection = derived((view): PortStateSection | null => {
  if (!view.read(isFollowed)) return null;
  return {
    regions: regions.map((region) => standingIn(view, region)),
    unplaced: view
      .read(portStateInspections)
      .filter(({ region, completedOn }) => !region && isWithin(view, completedOn))
      .map(({ completedOn, entry }) => ({ completedOn, entry })),
  };
});
