import type { DataOf, Entry } from '#events';
import { type LoadLineZone, markInForce, SEA_WATER_T_M3, weighByDraughts } from '#naval';
import { derived, fold, HOUR } from '../../engine/index.js';
import type { Logged } from '../../ship/index.js';
import { isSameCall, isSameSailing } from './calls.js';
import { presentFloating, workedLoading } from './condition.js';
import { intactCase } from './judged.js';
import { isCrossCheck, presentLoading } from './loading.js';
import { resultsInCharge } from './reported.js';
import { sinceLoading } from './since-loading.js';
import { laxestZoneAt } from './zones/zone.js';

interface Declared {
  readonly massT: number;
  readonly lcgM: number;
  readonly draughtM: number;
  readonly trimM: number;
}

interface Observation extends Logged {
  readonly readings: DataOf<'draughts.observed'>;
  readonly zone: LoadLineZone;
  /** What the record said when the marks were read. */
  readonly declared?: Declared;
  readonly reported?: { readonly draughtM: number };
  /** What has happened since. */
  readonly reloaded?: boolean;
  readonly sailed?: boolean;
  readonly arrived?: boolean;
}

/** Once she has begun a call, she is not expected to float as her last loading says. */
const declaredNow = derived(({ read }): Declared | undefined => {
  const figures = read(workedLoading)?.afloat?.figures;
  const since = read(sinceLoading);
  if (!figures || (since?.call && !since.keptUp)) return undefined;
  const { displacementT: massT, lcgM, draughtM, trimM } = figures;
  return { massT, lcgM, draughtM, trimM };
});

const reportedNow = derived(({ read }) => {
  const floating = read(resultsInCharge) && !read(sinceLoading)?.call && read(presentFloating);
  return floating ? { draughtM: floating.draughtM } : undefined;
});

/** Marks read with nothing to compare them with are compared with a loading that follows this soon. */
const SAME_STAGE = 6 * HOUR;

function recordedAnew(seen: Observation | null, { at }: Entry): Observation | null {
  if (!seen || seen.arrived) return null;
  return !seen.declared && !seen.reported && at - seen.at > SAME_STAGE ? null : { ...seen, reloaded: true };
}

/** A reading stands for the port in which it was made and the passage that follows. */
export const observedDraughts = fold<Observation | null>({
  name: 'stability.observed-draughts',
  initial: null,
  on: {
    'draughts.observed': (_, entry, before) => ({
      entry: entry.id,
      at: entry.at,
      readings: {
        waterDensityTM3: (before.read(presentLoading) ?? before.read(resultsInCharge))?.data.waterDensityTM3,
        ...entry.data,
      },
      zone: laxestZoneAt(entry, before),
      declared: before.read(declaredNow),
      reported: before.read(reportedNow),
    }),
    'loading.recorded': recordedAnew,
    'stability.reported': (seen, entry, before) =>
      isCrossCheck(entry, before) ? seen : recordedAnew(seen, entry),
    'voyage.arrived': (seen, entry, before) =>
      !seen || seen.at === entry.at || isSameCall(entry, before) ? seen : { ...seen, arrived: true },
    'voyage.departed': (seen, entry, before) => {
      if (!seen || isSameSailing(entry, before)) return seen;
      return seen.arrived || seen.sailed ? null : { ...seen, sailed: true };
    },
    'lay-up.started': () => null,
  },
});

/** Marks are read to about this. */
export const READING_M = 0.02;

/** What the marks show, against the record. Nothing where a later loading has overtaken a reading that raised no doubt. */
export const marksRead = derived(({ read }) => {
  const [observation, given] = [read(observedDraughts), read(intactCase)];
  if (!observation || !given) return undefined;
  const { entry, readings, zone, reloaded } = observation;
  const seen = weighByDraughts(given.booklet, readings);
  const { markM } = markInForce({ ...given, loading: { ...given.loading, loadLineZone: zone } });
  // She rises on reaching the sea by less than her draught does in proportion to the densities.
  const densityShare = (readings.waterDensityTM3 ?? SEA_WATER_T_M3) / SEA_WATER_T_M3;
  if ('beyond' in seen) {
    const { draughtAftM, draughtForwardM, draughtMidshipsM = (draughtAftM + draughtForwardM) / 2 } = readings;
    const submerged = draughtMidshipsM * densityShare > markM + READING_M;
    return reloaded && !submerged ? undefined : { entry, beyond: seen, submerged };
  }

  const limitT = Math.max(0.01 * (observation.declared?.massT ?? seen.displacementT), 5 * seen.tpcTCm);
  const weighsAs = (one: Declared) => Math.abs(seen.displacementT - one.massT) <= limitT;
  const agrees = (one?: Declared) =>
    !!one && weighsAs(one) && Math.abs(seen.trimM - one.trimM) <= 0.0025 * given.booklet.lbpM;
  const now = read(workedLoading)?.afloat && read(declaredNow);
  const declared = reloaded && agrees(now) ? now : observation.declared;
  // A lighter record may mean that weight came off. It does not explain what was never declared.
  const lightenedT = declared && now ? Math.max(0, declared.massT - now.massT) : 0;
  const riseM = (seen.displacementT * (1 / densityShare - 1) + lightenedT) / (100 * seen.tpcTCm);
  const submerged = seen.midshipsM - riseM > markM + READING_M;
  if (reloaded && !submerged && !agrees(now) && agrees(observation.declared)) return undefined;
  if (reloaded && !declared && !submerged && now && now.massT > seen.displacementT) return undefined;
  const isOff = !!declared && !weighsAs(declared);
  return { entry, seen, declared, limitT, isOff, agrees: agrees(declared), submerged };
});
