import { type CriterionId, UNIT_WIND_M_S } from '#naval';
import type { Action, Verdict, View } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { loadedCondition } from '../condition.js';
import { presentLoading } from '../loading.js';
import { weatherForecast } from '../weather.js';
import { joined } from '../words.js';
import { byFishingFormula } from './fishing-formula.js';

type Circumstance = (view: View, verdict: Verdict) => Verdict;

/** IS Code A/2.3.5: the ships from which the roll was derived. */
const outsideRollData: Circumstance = ({ read }, verdict) => {
  const condition = read(loadedCondition);
  if (!condition || verdict.status === 'unknown') return verdict;
  const height = condition.kgFluidM / condition.draughtM;
  const outside = [
    ...(read(particulars).breadthM / condition.draughtM >= 3.5 ? ['B/d < 3.5'] : []),
    ...(height < 0.7 || height > 1.5 ? ['0.7 ≤ KG/d ≤ 1.5'] : []),
    ...(((verdict.values?.periodS as number | null) ?? Infinity) >= 20 ? ['T < 20 s'] : []),
  ];
  if (outside.length === 0) return verdict;
  const note = {
    en: `The roll is worked for ships with ${outside.join(' and ')}, which she is not; a model test may give another.`,
    zh: `横摇角公式适用于 ${outside.join('、')} 的船舶，本船不在此范围，可用模型试验确定。`,
  };
  return { ...verdict, message: joined([verdict.message, note]), values: { ...verdict.values, outside } };
};

const FOR_A_STORM: Action = { type: 'loading.recorded', data: { unitMode: 'storm' } };
const NEW_FORECAST: Action = { type: 'forecast.received', data: {} };

/** A unit passes for the wind of her mode, and no more. */
const inHerMode: Circumstance = ({ read }, verdict) => {
  const subject = read(presentLoading)?.data.unitMode ?? 'operating';
  const [windMS, forecast] = [UNIT_WIND_M_S[subject], read(weatherForecast)];
  const wind = { en: `The wind is taken at ${windMS} m/s.`, zh: `计算风速为 ${windMS} m/s。` };
  if (verdict.status === 'unknown') return { ...verdict, subject };
  const judged = { ...verdict, subject, message: joined([verdict.message, wind]) };
  if (verdict.status !== 'ok' || !forecast || forecast.windMS <= windMS) return judged;
  const advice =
    subject === 'storm'
      ? { en: 'That is beyond her severe storm condition.', zh: '已超出强风暴状态的计算风速。' }
      : { en: 'Bring her to her severe storm condition.', zh: '请转入强风暴状态。' };
  const more = { en: `But ${forecast.windMS} m/s is forecast.`, zh: `但预报风速为 ${forecast.windMS} m/s。` };
  return {
    ...judged,
    status: 'due',
    message: joined([judged.message, more, advice]),
    evidence: [...(verdict.evidence ?? []), forecast.entry],
    actions: subject === 'storm' ? [NEW_FORECAST] : [FOR_A_STORM, NEW_FORECAST],
  };
};

const circumstances: Partial<Record<CriterionId, Circumstance>> = {
  weather: outsideRollData,
  'fishing-gm': byFishingFormula,
  'unit-wind': inHerMode,
};

/** Some criteria have more to say than their figure. */
export const withCircumstances =
  (id: CriterionId, assess: (view: View) => Verdict | undefined) =>
  (view: View): Verdict | undefined => {
    const verdict = assess(view);
    return verdict && (circumstances[id]?.(view, verdict) ?? verdict);
  };
