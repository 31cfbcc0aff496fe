import { checkReportedLoadLine } from '#naval';
import { derived } from '../../engine/index.js';
import { limitCase } from './judged.js';
import { marksRead, observedDraughts, READING_M } from './marks.js';
import { limitsInForce, meanAndTrim, reportsResults, resultsInCharge } from './reported.js';

/** What the marks show against her loading computer's draughts, where no tables weigh her. */
export const marksAgainstResults = derived(({ read }) => {
  const [observation, given] = [read(observedDraughts), read(limitCase)];
  if (!observation || !given || !read(reportsResults)) return undefined;
  const { entry, readings, zone, reloaded } = observation;
  const seen = meanAndTrim(readings);
  const limitM = Math.max(0.05, 0.01 * seen.draughtM);
  const agrees = (one?: { draughtM: number }) => !!one && Math.abs(seen.draughtM - one.draughtM) <= limitM;
  const now = read(resultsInCharge);
  const declared = reloaded && agrees(now) ? now : observation.reported;
  const riseM = declared && now ? Math.max(0, declared.draughtM - now.draughtM) : 0;
  const inZone = { ...given, loading: { ...given.loading, loadLineZone: zone } };
  const line = checkReportedLoadLine(
    inZone,
    { ...readings, ...seen },
    read(limitsInForce)!.data.freshWaterAllowanceM,
  );
  const submerged = seen.draughtM - riseM > line.limitM + READING_M;
  if (reloaded && !submerged && !agrees(now) && agrees(observation.reported)) return undefined;
  return { entry, seen, declared, limitM, submerged, isOff: !!declared && !agrees(declared) };
});

/** The reading of the marks that shows her recorded condition to be wrong. */
export const contradictingMarks = derived(({ read }) => {
  const marks = read(reportsResults) ? read(marksAgainstResults) : read(marksRead);
  return marks?.isOff ? marks.entry : undefined;
});
