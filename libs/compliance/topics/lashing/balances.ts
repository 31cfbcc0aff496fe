import type { Words } from '#events';
import type { Balance } from '#naval';
import { type About, type Rule, rule, type Verdict } from '../../engine/index.js';
import { type Assessment, lashingAssessments } from './assessment.js';
import { answering, whyUnknown } from './no-answer.js';
import { securingAgain } from './vehicles.js';

const SLIDING = 'lashing.transverse-sliding';
const TIPPING = 'lashing.transverse-tipping';

/** One vehicle's three balances have one remedy, so the first that fails speaks for the others. */
function causeOf({ result, vehicle, conditions }: Assessment, id: string): About | undefined {
  if (result === 'no-gm' && conditions.unloaded) return { rule: conditions.unloaded.rule, subject: null };
  const fails = ({ actual, limit }: Balance) => actual > limit;
  const first =
    typeof result === 'string' || fails(result.transverseSliding)
      ? SLIDING
      : fails(result.transverseTipping)
        ? TIPPING
        : id;
  return first === id ? undefined : { rule: first, subject: vehicle.vehicle };
}

function windHeld({ highestBeaufort: force }: Assessment): Words {
  if (force === undefined) return { en: '', zh: '' };
  return { en: ` The present lashings hold up to force ${force}.`, zh: `现有系固最高可承受 ${force} 级风。` };
}

function remedy({ needed }: Assessment): Words {
  if (!needed)
    return { en: 'More lashings will not do: stow it elsewhere.', zh: '增加绑绳无法满足要求，请另行积载。' };
  const { perSide, pattern } = needed;
  const mslKn = Math.floor(pattern.mslKn);
  return {
    en: `Make them up to ${perSide} a side, with lashings of ${mslKn} kN at ${pattern.verticalDeg}°.`,
    zh: `请用 ${mslKn} 千牛、垂向角 ${pattern.verticalDeg}° 的绑绳补足至每侧 ${perSide} 根。`,
  };
}

const toTenths = (value: number) => Math.round(value * 10) / 10;

interface BalanceRule {
  readonly id: string;
  readonly title: Words;
  readonly test: string;
  readonly gaps?: string;
  readonly balance: 'transverseSliding' | 'transverseTipping' | 'longitudinalSliding';
  readonly unit: string;
  /** What the vehicle would do. */
  readonly failure: Words;
}

function verdictOn(assessment: Assessment, { id, balance, unit, failure }: BalanceRule): Verdict {
  const { vehicle, conditions, result, needed, highestBeaufort = null } = assessment;
  const name = vehicle.vehicle;
  const wind = windHeld(assessment);
  const byCss =
    typeof conditions.ship !== 'string' && !conditions.ship.roRoClass && !conditions.ship.highSpeed;
  const about = {
    subject: name,
    citation: byCss ? 'CSS Code, annex 13' : undefined,
    evidence: [vehicle.entry, ...conditions.evidence],
    cause: causeOf(assessment, id),
  };
  if (typeof result === 'string') {
    const { en, zh } = whyUnknown[result];
    return {
      ...about,
      status: 'unknown',
      message: {
        en: `"${name}" cannot be assessed: ${en}${wind.en}`,
        zh: `无法评估“${name}”：${zh}${wind.zh}`,
      },
      values: { actual: null, limit: null, reason: result, highestBeaufort },
      actions: answering(result, assessment),
    };
  }
  const { actual, limit, weaker } = result[balance];
  const [force, resistance] = [actual, limit].map((value) => `${value.toFixed(0)} ${unit}`);
  const fix = remedy(assessment);
  const holds = actual <= limit;
  return {
    ...about,
    status: holds ? 'ok' : conditions.failure,
    actions: holds ? undefined : securingAgain(vehicle, 'lashings'),
    message: holds
      ? {
          en: `"${name}": ${force} against a resistance of ${resistance}.${wind.en}`,
          zh: `“${name}”：受力 ${force}，抗力 ${resistance}。${wind.zh}`,
        }
      : {
          en: `"${name}" would ${failure.en}: ${force} against a resistance of ${resistance}. ${fix.en}${wind.en}`,
          zh: `“${name}”可能${failure.zh}：受力 ${force}，抗力仅 ${resistance}。${fix.zh}${wind.zh}`,
        },
    values: {
      actual: toTenths(actual),
      limit: toTenths(limit),
      unit,
      weaker,
      method: result.method,
      fxKn: toTenths(result.fxKn),
      fyKn: toTenths(result.fyKn),
      fzKn: toTenths(result.fzKn),
      lashingsPerSide: needed?.perSide ?? null,
      highestBeaufort,
    },
  };
}

function balanceRule(definition: BalanceRule): Rule {
  const { id, title, test, gaps } = definition;
  return rule({
    id,
    title,
    test,
    gaps,
    reach:
      'A forecast lapses on arrival, and after three days. GM is that of the present loading, while that holds. A vehicle is aboard until it is logged as discharged.',
    citation: 'China domestic rules 2020, part 9, chapter 5, appendix',
    assess: ({ read }, once) =>
      read(lashingAssessments).map((each) => once(each, (assessment) => verdictOn(assessment, definition))),
  });
}

export const transverseSliding = balanceRule({
  id: SLIDING,
  title: { en: 'Vehicle sliding sideways', zh: '车辆横向滑动平衡' },
  test: 'The transverse force on each vehicle, at the present GM and the latest forecast, is no more than friction and the weaker side’s lashings resist: by method 5(6), or 5(7) where every lashing has a horizontal angle. A failure is `due` in port and a breach at sea. A ship with no ro-ro class in international trade is judged by the CSS Code, annex 13, whatever the forecast. A high-speed craft is judged by method 5(8), and is `unknown` until she is registered as one. Outside the tables it is `unknown`. `lashingsPerSide` is the fewest that pass all three balances; `highestBeaufort` is the most wind in which the present ones do.',
  gaps: 'The tables stop at B/GM of 7, at 0.1 and 0.9 of the length, and at force 8 for class 2. The CSS Code’s reliefs of 2020 are not taken.',
  balance: 'transverseSliding',
  unit: 'kN',
  failure: { en: 'slide sideways', zh: '横向滑动' },
});

export const transverseTipping = balanceRule({
  id: TIPPING,
  title: { en: 'Vehicle tipping', zh: '车辆横向翻转平衡' },
  test: 'The tipping moment on each vehicle is no more than its weight and the weaker side’s lashings resist. Otherwise as `lashing.transverse-sliding`.',
  balance: 'transverseTipping',
  unit: 'kN·m',
  failure: { en: 'tip over', zh: '横向翻转' },
});

export const longitudinalSliding = balanceRule({
  id: 'lashing.longitudinal-sliding',
  title: { en: 'Vehicle sliding fore and aft', zh: '车辆纵向滑动平衡' },
  test: 'The longitudinal force on each vehicle is no more than friction, less the vertical force, and the lashings that lead the weaker way resist. By method 5(6) a lashing counts for at most half its calculated strength. Otherwise as `lashing.transverse-sliding`.',
  gaps: 'Where the log does not say which way the lashings lead, those of the weaker side are counted for each way. Brakes and chocks earn no credit.',
  balance: 'longitudinalSliding',
  unit: 'kN',
  failure: { en: 'slide fore and aft', zh: '纵向滑动' },
});
