// A breach needs evidence too: that she burnt the fuel at a time when she was where it is forbidden.
import { HOUR, timeText, type Verdict, type View } from '../../../engine/index.js';
import { position } from '../../../ship/index.js';
import { atlas } from '../areas/atlas.js';
import { mayHaveLeft } from '../areas/doubts.js';
import { asAt, type Clock, strictestOf } from '../areas/limits.js';
import { possibleKeys, whereabouts } from '../areas/whereabouts.js';
import { lastReport, type Report, REPORT_SPAN } from '../fuel/consumption.js';
import { switches } from '../fuel/running.js';
import { type Firing, firings, firingsEnded } from './firing.js';
import { fails, outcomeOf } from './judging.js';

type Doubt = Pick<Verdict, 'message' | 'actions'>;

/** A scrubber is tightened at the boundary with no entry, so a reading from long before it proves nothing inside. */
const READING_CARRIES = 2 * HOUR;

const limitAt = ({ read }: View, key: string, clock: Clock) =>
  strictestOf(read(atlas).watersOf(key).within, clock);

const failsInAll = (view: View, firing: Firing, keys: readonly string[], clock: Clock = view.reached) =>
  keys.every((key) => fails(firing, limitAt(view, key, clock)));

export const READ_ELSEWHERE: Doubt = {
  message: {
    en: 'That reading is from before this limit applied. Record a new one.',
    zh: '该读数取自此限值适用之前。请记录新的读数。',
  },
  actions: [{ type: 'scrubber.measured', data: {} }],
};

export const BELIED: Doubt = {
  message: {
    en: 'Her last report of consumption shows none of it burnt. Record the changeover.',
    zh: '最近的消耗报告中没有该燃油。请补录换油记录。',
  },
};

export const burntWhen = ({ at }: Report): Doubt => ({
  message: {
    en: `Her report of ${timeText(at)} does not prove that it was burnt under this limit. Her next report will tell, or record the changeover.`,
    zh: `${timeText(at)} 的报告不足以证明该燃油是在此限值适用期间消耗的。可待下次报告判定，或补录换油记录。`,
  },
});

/** Whether the report can speak for this consumer: it is sound, and no scrubber ran in its time. */
export const isTelling = ({ firm, scrubbing }: Firing, { from }: Report): boolean =>
  firm && (scrubbing.state === 'running' || (scrubbing.at ?? from) <= from);

function provesBurning(view: View, firing: Firing, report: Report): boolean {
  if (!isTelling(firing, report)) return false;
  if (failsInAll(view, firing, [...report.passed, ...report.endedIn], asAt(report.from))) return true;
  // She crossed a boundary meanwhile. Had she changed over for it, the report would show some fuel that is fit.
  const burnt = [...view.read(firings), ...view.read(firingsEnded)];
  const unfit = (one: Firing) => failsInAll(view, one, report.endedIn, asAt(report.at));
  const allUnfit = report.burns.every((burn) => burnt.some((one) => one.burn === burn && unfit(one)));
  return allUnfit && view.reached(report.at + REPORT_SPAN);
}

/** Why a fuel that fails at her last position does not convict her, if it does not. */
export function doubtAbout(view: View, firing: Firing): Doubt | undefined {
  const { read, reached } = view;
  const { scrubbing, since = -Infinity, consumer, basis } = firing;
  const place = read(whereabouts);
  const report = read(lastReport);
  const byRatio = !!place && outcomeOf(firing, limitAt(view, place.key, reached)) === 'ratio';
  if (basis === 'consumption' && report && !byRatio) {
    return provesBurning(view, firing, report) ? undefined : burntWhen(report);
  }
  if (basis === 'changeover' && !firing.firm) return BELIED;
  if (failsInAll(view, firing, [''])) return undefined;
  if (byRatio && (scrubbing.at ?? Infinity) < place.at - READING_CARRIES) return READ_ELSEWHERE;
  const changedAt = Math.max(since, scrubbing.at ?? -Infinity, read(switches)[consumer]?.at ?? -Infinity);
  if (changedAt <= (read(position)?.at ?? Infinity)) return undefined;
  return failsInAll(view, firing, possibleKeys(view, changedAt)) ? undefined : mayHaveLeft(view);
}
