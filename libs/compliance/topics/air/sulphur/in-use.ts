import { evidenceOf, rule, type Verdict, type View } from '../../../engine/index.js';
import { ECA_LIMIT_PERCENT } from '../areas/designated.js';
import { boundaryDoubt, mayHaveEntered, positionDoubt } from '../areas/doubts.js';
import { type Limit, strictestOf, unchartedIn } from '../areas/limits.js';
import { lastWaters, presentWaters, whereabouts } from '../areas/whereabouts.js';
import { explanationOf } from '../fuel/non-availability.js';
import { reckonedWaters } from '../passage/outlook.js';
import { placeText, sentences } from '../words.js';
import { burnsFuel, type Firing, firings, firingsEnded, stops } from './firing.js';
import {
  changeTo,
  fuelDoubt,
  judge,
  type Judged,
  meets,
  outcomeOf,
  singledOut,
  worstJudged,
} from './judging.js';
import { doubtAbout } from './proof.js';

export const NOTHING_BURNS = {
  en: 'No engine or boiler is running.',
  zh: '主机、辅机和锅炉均未运行。',
};

function verdictOn(view: View, firing: Firing, limit: Limit | undefined): Judged {
  const waters = presentWaters(view);
  const unknown = (doubt: Omit<Verdict, 'status'>): Judged => ({ ...doubt, firing, status: 'unknown' });
  if (!waters || !limit) return unknown(firing.fuel.why ? fuelDoubt(view, firing.fuel) : positionDoubt(view));

  const verdict = judge(view, firing, limit, placeText(limit.area), (failing) => doubtAbout(view, failing));
  if (verdict.status === 'breach') {
    const report = explanationOf(view, limit.limitPercent);
    return { ...verdict, message: sentences(verdict.message, report), evidence: [report?.entry] };
  }
  if (verdict.status !== 'ok') return verdict;

  const uncharted = unchartedIn(waters, view.reached);
  const usual = { limitPercent: ECA_LIMIT_PERCENT };
  if (uncharted && !meets(firing, usual)) {
    const { message, actions = [] } = boundaryDoubt(uncharted);
    const change = changeTo(view, usual, singledOut(view, firing));
    return unknown({ message, actions: [...actions, ...change], values: { nearArea: uncharted.id } });
  }
  const fitEverywhere = outcomeOf(firing, usual) === 'fit' && !firing.fuel.residual;
  const reckoned = fitEverywhere ? undefined : view.read(reckonedWaters);
  const there = reckoned && strictestOf(reckoned.within, view.reached);
  return there?.area && !meets(firing, there) ? unknown(mayHaveEntered(view, there.area)) : verdict;
}

export const inUseRule = rule({
  id: 'sulphur.in-use',
  title: { en: 'Sulphur in the fuel in use', zh: '在用燃油硫含量' },
  citation: 'MARPOL VI/14.1',
  test: 'The fuel of each consumer that runs meets the limit for the date at the last position in any entry: 4.50%, 3.50% from 2012 and 0.50% from 2020; in an emission control area 1.50%, 1.00% from July 2010 and 0.10% from 2015. During a changeover the higher sulphur counts. Its approved, running scrubber may meet the limit instead (SO₂/CO₂ at most 21.7 for 0.50%, 4.3 for 0.10%), but not off California, which wants distillate. It is `unknown` with no fuel or position on record, and above 0.10% near an area in force whose boundary is not loaded.',
  reach:
    'Reported consumption contradicts a changeover or a stop, and a laboratory contradicts a delivery note. At sea a position lasts 36 hours and a report of consumption 48; a scrubber reading lasts 36. A position no longer clears her once her course or plan has carried her into stricter waters, and does not convict her of a later change if she may have left by then.',
  gaps: 'Landward boundaries are approximate, and so are all of those of California and the Chinese rivers. A fuel of no stated type passes for distillate. Scrubber washwater is not checked.',
  assess(view) {
    if (!view.read(burnsFuel)) return undefined;
    const waters = view.read(lastWaters);
    const limit = waters && strictestOf(waters.within, view.reached);
    const all = view.read(firings);
    const ended = view.read(firingsEnded).map((firing) => verdictOn(view, firing, limit));
    const worst = worstJudged([
      ...all.map((firing) => verdictOn(view, firing, limit)),
      ...ended.filter(({ status }) => status === 'breach'),
    ]);
    const { firing, ...verdict } = worst ?? { status: 'ok', message: NOTHING_BURNS, evidence: stops(view) };
    const broken =
      firing && limit && outcomeOf(firing, limit) === 'residual' ? limit.distillateOnly : undefined;
    const ratio = firing?.scrubbing.so2Co2Ratio;
    const beside = all.filter((other) => verdict.status === 'ok' || other.consumer === firing?.consumer);
    return {
      ...verdict,
      citation: (broken ?? limit?.area)?.citation,
      values: {
        sulphurPercent: firing?.fuel.sulphurPercent ?? null,
        limitPercent: limit?.limitPercent ?? null,
        area: limit?.area?.id ?? null,
        bdn: firing?.fuel.why === 'no-note' ? null : (firing?.fuel.bdn ?? null),
        consumer: (firing && singledOut(view, firing)) ?? null,
        ...(ratio !== undefined && { so2Co2Ratio: ratio }),
        ...worst?.values,
      },
      evidence: [
        ...(firing?.evidence ?? []),
        ...evidenceOf(beside),
        view.read(whereabouts)?.entry,
        limit?.area?.entry,
        ...(verdict.evidence ?? []),
      ],
    };
  },
});
