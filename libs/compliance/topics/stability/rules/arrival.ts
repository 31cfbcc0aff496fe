import type { DataOf, Words } from '#events';
import { carriesDeckTimber, type PassageForecast, type PassageStage, stagesOf } from '#naval';
import { type Action, DAY, derived, fold, lookup, rule } from '../../../engine/index.js';
import { particulars, voyage } from '../../../ship/index.js';
import { RECORD_LOADING } from '../actions.js';
import { isSameCall, isSameSailing } from '../calls.js';
import { workedLoading } from '../condition.js';
import { conditionEvidence, intactCase } from '../judged.js';
import { presentLoading } from '../loading.js';
import { obstacle } from '../obstacle.js';
import { isIdle } from '../outdated.js';
import { reportsResults } from '../reported.js';
import { sinceLoading } from '../since-loading.js';
import { byTightness, failureAt, greatestLoads } from '../stages.js';
import { NOT_CHECKED, strengthSection } from '../strength.js';
import { CONDITION_REACH, obstructed, unlessContradicted } from '../verdicts.js';
import { fixed, joined, tonnes } from '../words.js';
import { zoneInForce } from '../zones/zone.js';
import { criterionWords } from './criteria.js';
import { draughtLimitWords } from './least-draughts.js';

type Plan = DataOf<'consumption.planned'> & { readonly entry: string; readonly sailed?: boolean };

/** A plan is for one passage. */
export const consumptionPlan = fold<Plan | null>({
  name: 'stability.consumption-plan',
  initial: null,
  on: {
    'consumption.planned': (_, { id, data }) => ({ ...data, entry: id }),
    'voyage.departed': (plan, entry, before) =>
      plan && (plan.sailed && !isSameSailing(entry, before) ? null : { ...plan, sailed: true }),
    'voyage.arrived': (plan, entry, before) => (isSameCall(entry, before) ? plan : null),
  },
});

/** Undefined with nothing to forecast; null where the length of the passage is not known. */
const forecast = derived(({ read }): PassageForecast | null | undefined => {
  const [plan, loading] = [read(consumptionPlan), read(presentLoading)];
  if (!plan)
    return loading && carriesDeckTimber(loading.data) ? { passageDays: 1, consumers: [] } : undefined;
  const { atSea, departure } = read(voyage);
  const sailed = atSea ? departure : undefined;
  const { distanceNm, speedKn = read(particulars).serviceSpeedKn } = plan;
  const passageDays =
    plan.passageDays ?? (distanceNm && speedKn ? distanceNm / speedKn / 24 : sailed?.expectedDays);
  if (passageDays === undefined) return null;
  const consumers = plan.consumers.map((consumer) => {
    if (!sailed || !loading) return consumer;
    const readAt = Math.max(
      ...consumer.tanks.map((tank) => lookup(loading.soundedAt, tank) ?? loading.recordedAt),
    );
    return { ...consumer, fromDay: Math.max(0, (readAt - sailed.at) / DAY) };
  });
  return { ...plan, passageDays, consumers };
});

/** The stages run from her departure, so the zone that she is in by now is not theirs. */
const sailingZone = derived(({ read }) => read(sinceLoading)?.steaming?.zone ?? read(zoneInForce).laxest);

export const passageStages = derived(({ read }): PassageStage[] | undefined => {
  const plan = read(forecast);
  const worked = plan && read(workedLoading);
  if (!worked?.afloat) return undefined;
  const given = read(intactCase)!;
  const loading = { ...given.loading, loadLineZone: read(sailingZone) };
  return stagesOf({ ...given, loading }, worked.tanks, plan!);
});

function troubleAt(stage: PassageStage): Words | undefined {
  const { shortT, tooLight } = stage;
  const failure = failureAt(stage) ?? (tooLight && draughtLimitWords(tooLight));
  if (failure) return failure;
  if (shortT > 0)
    return {
      en: `The planned tanks are ${tonnes(shortT)} short.`,
      zh: `计划使用的液舱存量短缺 ${tonnes(shortT)}。`,
    };
  return undefined;
}

export const arrivalStability = rule({
  id: 'stability.arrival',
  title: { en: 'Worst condition of the passage', zh: '航次最不利工况' },
  citation: 'IS Code A/2.1.5, B/3.4',
  test: 'With a consumption plan, or timber on deck, the criteria, load line, least draughts and hull strength are tried at each quarter of the passage and as each tank runs dry, with 10% of water in deck timber and any planned ice by arrival. A stage that would fail is `due`.',
  gaps: 'Ballast to be moved on passage is not foreseen. Reported results cannot be carried forward, so with them there is no finding.',
  reach: `A plan serves one passage. ${CONDITION_REACH}`,
  assess(view) {
    const { read } = view;
    const plan = read(forecast);
    if (plan === undefined || read(isIdle) || read(reportsResults)) return undefined;
    if (read(obstacle)) return obstructed(view);
    const { entry, sailed, ...planned } = read(consumptionPlan) ?? {};
    const replan: Action = { type: 'consumption.planned', data: planned };
    const evidence = [...read(conditionEvidence), entry];
    const stages = read(passageStages);
    if (!stages) {
      const noLength = {
        en: 'Give the days on passage, or the distance and speed.',
        zh: '请给出航行天数，或航程与航速。',
      };
      return { status: 'unknown', message: noLength, evidence, actions: [replan] };
    }
    const ranked = stages.toSorted((a, b) => byTightness(a, b) || b.day - a.day);
    const worst = ranked.find(troubleAt) ?? ranked.find(({ tightest }) => !tightest?.met) ?? ranked[0]!;
    const { day, gmM, tightest } = worst;
    const values = {
      actual: tightest?.actual ?? null,
      limit: tightest?.limit ?? null,
      criterion: tightest?.id ?? null,
      day,
      gmM,
      ...greatestLoads(stages),
    };
    const when =
      day === plan!.passageDays
        ? { en: 'On arrival:', zh: '到港时：' }
        : { en: `After ${fixed(day, 1)} days:`, zh: `航行 ${fixed(day, 1)} 天后：` };
    const verdict = { values, evidence, actions: [RECORD_LOADING, replan] };
    const trouble = troubleAt(worst);
    if (trouble) {
      const advice = { en: 'Change the loading or the plan.', zh: '请调整装载或航次计划。' };
      return { ...verdict, status: 'due', message: joined([when, trouble, advice]) };
    }
    const words = tightest
      ? criterionWords(tightest)
      : { en: "She is beyond the booklet's tables.", zh: '工况超出稳性手册的数据范围。' };
    if (values.bendingPercent === null) {
      const cause = { rule: 'stability.bending-moment', subject: null };
      return {
        ...verdict,
        status: 'unknown',
        message: joined([when, words, NOT_CHECKED]),
        cause: read(strengthSection).source ? undefined : cause,
      };
    }
    const status = tightest?.met ? 'ok' : 'unknown';
    return unlessContradicted(view, { ...verdict, status, message: joined([when, words]) });
  },
});
