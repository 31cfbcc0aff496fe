import { consumers, type Entry, type Instant } from '#events';
import { type ByName, DAY, derived, fold, lookup, type View } from '../../../engine/index.js';
import { ECA_LIMIT_PERCENT } from '../areas/designated.js';
import { asAt, globalLimit, strictestOf } from '../areas/limits.js';
import { atlas } from '../areas/atlas.js';
import { presentWaters } from '../areas/whereabouts.js';
import { deliveries, type Delivery } from '../fuel/deliveries.js';
import { services } from '../fuel/service.js';
import { holdings } from '../fuel/stock.js';
import { rounded } from '../words.js';
import { scrubbingOf } from './scrubber.js';
import { meanOf, type Outcome, type Test, verify } from './verification.js';

const ONE_LABORATORY_FROM = '2022-04-01';
export const SAMPLE_LIFE = 3 * 366 * DAY;

interface Sample extends Test {
  readonly entries: readonly string[];
  readonly at: Instant;
  /** Left out for a delivered sample, whose note decides. */
  readonly limitPercent?: number;
  /** A stricter limit that may have applied, where her position does not settle it. */
  readonly possibleLimitPercent?: number;
  /** For an in-use sample: whether whatever burnt the fuel then had a scrubber that was not stopped. */
  readonly scrubbed?: boolean;
}

function wasScrubbed(bdn: string, view: View): boolean {
  if (strictestOf(presentWaters(view)?.within ?? [], view.reached).distillateOnly) return false;
  const isScrubbed = (consumer: (typeof consumers)[number]) =>
    !['none', 'stopped'].includes(scrubbingOf(view, consumer).state);
  const fed = consumers.filter((consumer) => view.read(services)[consumer].inUse?.bdn === bdn);
  return fed.length > 0 ? fed.every(isScrubbed) : consumers.some(isScrubbed);
}

function limitsFor({ data }: Entry<'fuel.sample-tested'>, view: View) {
  if (data.limitPercent !== undefined || data.sample === 'delivered') {
    return { limitPercent: data.limitPercent };
  }
  if (data.sample === 'onboard') return { limitPercent: globalLimit(view.reached) };
  const waters = presentWaters(view);
  const possible = strictestOf(waters?.near ?? view.read(atlas).areas, view.reached).limitPercent;
  const { limitPercent } = strictestOf(waters?.within ?? [], view.reached);
  return { limitPercent, possibleLimitPercent: possible < limitPercent ? possible : undefined };
}

export interface JudgedSample extends Sample {
  readonly limitPercent: number;
  readonly meanPercent: number;
  readonly outcome: Outcome | 'place-unknown';
}

function judged(sample: Sample, delivery: Delivery | undefined): JudgedSample {
  const limitPercent =
    sample.limitPercent ??
    delivery?.note.declaredLimitPercent ??
    globalLimit(asAt(delivery?.at ?? sample.at));
  const outcome = verify(sample, limitPercent);
  const inDoubt = outcome === 'met' && verify(sample, sample.possibleLimitPercent ?? limitPercent) !== 'met';
  const meanPercent = rounded(meanOf(sample.resultsPercent), 2);
  return { ...sample, limitPercent, meanPercent, outcome: inDoubt ? 'place-unknown' : outcome };
}

/** For each fuel, the latest test of each kind of sample, and any failure that a later test has not answered. */
export const samples = fold<ByName<readonly Sample[]>>({
  name: 'fuel-samples',
  initial: {},
  on: {
    'fuel.sample-tested': (all, entry, before) => {
      const { bdn, sample: kind, resultsPercent } = entry.data;
      const delivery = lookup(before.read(deliveries), bdn);
      const earlier = lookup(all, bdn) ?? [];
      const firstStage = earlier.find(
        (sample) => sample.sample === kind && judged(sample, delivery).outcome === 'second-stage',
      );
      const next: Sample = {
        sample: kind,
        twoStage: !before.begun(ONE_LABORATORY_FROM),
        ...(firstStage ?? limitsFor(entry, before)),
        resultsPercent: [...(firstStage?.resultsPercent ?? []), ...resultsPercent].filter(
          (result) => result !== undefined,
        ),
        entries: [...(firstStage?.entries ?? []), entry.id],
        at: entry.at,
        ...(kind === 'in-use' && { scrubbed: firstStage?.scrubbed ?? wasScrubbed(bdn, before) }),
      };
      // Passing an easier limit elsewhere does not clear a fuel that failed a stricter one.
      const stands = (sample: Sample) => {
        const { outcome, limitPercent } = judged(sample, delivery);
        const unanswered = outcome === 'not-met' && limitPercent < judged(next, delivery).limitPercent;
        return sample.sample !== kind || (unanswered && verify(next, limitPercent) !== 'met');
      };
      const current = Object.entries(all).filter(
        ([name, tests]) =>
          tests.some(({ at }) => at + SAMPLE_LIFE > entry.at) || before.read(holdings).has(name),
      );
      return { ...Object.fromEntries(current), [bdn]: [...earlier.filter(stands), next] };
    },
  },
});

const SEVERITY: readonly JudgedSample['outcome'][] = [
  'met',
  'place-unknown',
  'discordant',
  'second-stage',
  'not-met',
];

/** For each fuel, the sample that tells most against it: the latest of the worst. */
export const decidingSamples = derived(({ read }): ReadonlyMap<string, JudgedSample> => {
  const worstOf = (bdn: string, tests: readonly Sample[]) =>
    tests
      .map((sample) => judged(sample, lookup(read(deliveries), bdn)))
      .reduce((a, b) => (SEVERITY.indexOf(b.outcome) >= SEVERITY.indexOf(a.outcome) ? b : a));
  return new Map(Object.entries(read(samples)).map(([bdn, tests]) => [bdn, worstOf(bdn, tests)]));
});

/**
 * The laboratory's figure, where it stands in place of the note's: the sample failed, the note has none, or it passed
 * an easier limit but shows that fuel sold as fit for an emission control area is not.
 */
export function overridingSample({ read }: View, bdn: string, notedPercent: number | undefined) {
  const deciding = read(decidingSamples).get(bdn);
  if (deciding?.outcome === 'not-met')
    return { sulphurPercent: deciding.meanPercent, entries: deciding.entries };
  const belying = (lookup(read(samples), bdn) ?? [])
    .filter(
      (sample) =>
        notedPercent === undefined ||
        (notedPercent <= ECA_LIMIT_PERCENT && verify(sample, ECA_LIMIT_PERCENT) === 'not-met'),
    )
    .map((sample) => judged(sample, lookup(read(deliveries), bdn)))
    .sort((a, b) => b.meanPercent - a.meanPercent)[0];
  // One that passed by the margin of the test counts as at its limit.
  return (
    belying && {
      sulphurPercent: Math.min(belying.meanPercent, belying.limitPercent),
      entries: belying.entries,
    }
  );
}
