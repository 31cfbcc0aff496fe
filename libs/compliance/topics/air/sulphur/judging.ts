// Holds one consumer's fuel against one limit, and says what would put it right.
import { type Consumer, labelOf, type Words } from '#events';
import { type Action, lookup, rankOf, type Verdict, type View } from '../../../engine/index.js';
import type { Limit } from '../areas/limits.js';
import { amending, deliveries } from '../fuel/deliveries.js';
import { holdings } from '../fuel/stock.js';
import { areaText, percentText, sentences } from '../words.js';
import { type Fuel, fuelAmong } from './content.js';
import { type Firing, firings } from './firing.js';
import { ratioLimitFor, READING_LIFE_HOURS } from './scrubber.js';

type Outcome =
  'fit' | 'scrubbed' | 'fuel-unknown' | 'unread' | 'which-parcel' | 'over' | 'ratio' | 'residual';

export function outcomeOf({ fuel, scrubbing }: Pick<Firing, 'fuel' | 'scrubbing'>, limit: Limit): Outcome {
  const { limitPercent, distillateOnly } = limit;
  const { sulphurPercent, leastPercent, residual } = fuel;
  const surelyOver = leastPercent > limitPercent;
  if (distillateOnly && residual === 'all') return 'residual';
  if (sulphurPercent === undefined && !surelyOver) return 'fuel-unknown';
  if ((sulphurPercent ?? Infinity) <= limitPercent)
    return distillateOnly && residual ? 'which-parcel' : 'fit';
  if (distillateOnly) return surelyOver ? 'residual' : 'which-parcel';
  const { state, so2Co2Ratio = Infinity } = scrubbing;
  if (state === 'unread' || state === 'stale') return 'unread';
  if (so2Co2Ratio <= ratioLimitFor(limitPercent)) return 'scrubbed';
  return state === 'running' && (surelyOver || !fuel.why) ? 'ratio' : surelyOver ? 'over' : 'which-parcel';
}

export const meets = (firing: Pick<Firing, 'fuel' | 'scrubbing'>, limit: Limit): boolean =>
  ['fit', 'scrubbed'].includes(outcomeOf(firing, limit));

export const fails = (firing: Firing, limit: Limit): boolean =>
  ['over', 'ratio', 'residual'].includes(outcomeOf(firing, limit));

/** The fuel on board that meets a limit unaided. */
export const fitFuel = (view: View, limit: Limit): string | undefined =>
  [...view.read(holdings)].find(
    ([bdn, { onBoard }]) =>
      onBoard && meets({ fuel: fuelAmong(view, [bdn]), scrubbing: { state: 'none' } }, limit),
  )?.[0];

/** A consumer is named only where the others differ from it. */
export function singledOut({ read }: View, { consumer, fuel, scrubbing }: Firing): Consumer | undefined {
  const apart = (other: Firing) => other.fuel.bdn !== fuel.bdn || other.scrubbing.state !== scrubbing.state;
  const others = read(firings).filter((other) => other.consumer !== consumer);
  return others.length > 0 && others.every(apart) ? consumer : undefined;
}

export function changeTo(view: View, limit: Limit, consumer?: Consumer): Action[] {
  const toBdn = fitFuel(view, limit);
  const changeover: Action = { type: 'fuel.changeover-completed', data: { toBdn, consumer } };
  return toBdn === undefined ? [{ type: 'fuel.delivered', data: {} }, changeover] : [changeover];
}

export function fuelDoubt(
  view: View,
  { why, bdn }: Fuel,
  consumer?: Consumer,
): Pick<Verdict, 'message' | 'actions'> {
  const changeover: Action = { type: 'fuel.changeover-completed', data: { consumer } };
  const delivery: Action = { type: 'fuel.delivered', data: {} };
  if (why === 'used-up') {
    const en = `Fuel ${bdn} is used up, and no changeover has followed. Record the fuel now in use, or a sounding.`;
    const zh = `燃油 ${bdn} 已用尽，其后没有换油记录。请记录现用燃油或存油测量结果。`;
    return { message: { en, zh }, actions: [changeover, { type: 'fuel.sounded', data: { bdn } }] };
  }
  if (bdn === undefined) {
    const en =
      'The fuel in use is not on record. Record a completed changeover to it, or report her consumption.';
    const zh = '尚无在用燃油的记录。请记录一次换用该燃油的完成换油，或报告燃油消耗。';
    const hasFuel = [...view.read(holdings).values()].some(({ onBoard }) => onBoard);
    const actions: Action[] = [changeover, { type: 'fuel.consumed', data: { consumer } }];
    return { message: { en, zh }, actions: hasFuel ? actions : [delivery, ...actions] };
  }
  const noted = lookup(view.read(deliveries), bdn);
  return {
    message: {
      en: `The sulphur content of fuel ${bdn} is not on record. Enter it from the delivery note.`,
      zh: `尚无燃油 ${bdn} 的硫含量记录。请按燃油交付单补录。`,
    },
    actions: [
      noted ? amending(noted) : why === 'no-note' ? delivery : { type: 'fuel.delivered', data: { bdn } },
    ],
  };
}

export interface Judged extends Verdict {
  readonly firing: Firing;
}

/**
 * `place` finishes the words "the limit of 0.10%". `doubt` is asked about a fuel that fails, and gives the reason why
 * the log does not prove her to be burning it here, if there is one.
 */
export function judge(
  view: View,
  firing: Firing,
  limit: Limit,
  place: Words,
  doubt: (firing: Firing) => Pick<Verdict, 'message' | 'actions'> | undefined,
): Judged {
  const { fuel, scrubbing, burn, basis } = firing;
  const consumer = singledOut(view, firing);
  const who = consumer && labelOf(consumer, 'consumer');
  const outcome = outcomeOf(firing, limit);
  const verdict = (
    status: Verdict['status'],
    actions: Verdict['actions'],
    ...said: (Words | undefined)[]
  ) => {
    const { en, zh } = sentences(...said);
    return {
      firing,
      status,
      actions,
      message: who ? { en: `${who.en}: ${en}`, zh: `${who.zh}：${zh}` } : { en, zh },
    };
  };
  if (outcome === 'fuel-unknown') {
    const { message, actions } = fuelDoubt(view, fuel, consumer);
    return verdict('unknown', actions, message);
  }

  const most = percentText(limit.limitPercent);
  const sulphur = percentText(fuel.sulphurPercent ?? fuel.leastPercent);
  const within = (fuel.sulphurPercent ?? Infinity) <= limit.limitPercent;
  const source = burn ? { en: ', which she reports burning,', zh: '据报告消耗的' } : { en: '', zh: '' };
  const least = fuel.why ? { en: 'at least ', zh: '至少' } : { en: '', zh: '' };
  const figures = {
    en: `Fuel ${fuel.bdn}${source.en} has ${least.en}${sulphur} sulphur, ${within ? 'within' : 'over'} the limit of ${most} ${place.en}.`,
    zh: `${source.zh}燃油 ${fuel.bdn} 硫含量${least.zh}为 ${sulphur}，${within ? '符合' : '超过'}${place.zh} ${most} 的限值。`,
  };
  if (outcome === 'fit') return verdict('ok', [], figures);

  const [ratio, mostRatio] = [scrubbing.so2Co2Ratio, ratioLimitFor(limit.limitPercent)];
  if (outcome === 'scrubbed') {
    const en = `The scrubber makes up for it: SO₂/CO₂ is ${ratio}, within ${mostRatio}.`;
    return verdict('ok', [], figures, {
      en,
      zh: `废气清洗系统达到等效：SO₂/CO₂ 为 ${ratio}，不超过 ${mostRatio}。`,
    });
  }
  const change = changeTo(view, limit, consumer);
  const reading: Action = { type: 'scrubber.measured', data: { consumer } };
  if (outcome === 'unread') {
    const en = `The scrubber has no reading from the last ${READING_LIFE_HOURS} hours. Record one.`;
    const zh = `废气清洗系统没有最近 ${READING_LIFE_HOURS} 小时内的读数。请记录读数。`;
    return verdict('unknown', [reading, ...change], figures, { en, zh });
  }
  if (outcome === 'which-parcel' || basis === 'stock') {
    const en =
      'The log does not show whether that is the fuel in use. Record which is, or that none is burning.';
    const zh = '记录无法表明在用的是否为该燃油。请记录在用燃油，或记录设备已停用。';
    const stop: Action = { type: 'consumer.stopped', data: { consumer: firing.consumer } };
    return verdict('unknown', [...change, stop], figures, { en, zh });
  }

  const area = limit.distillateOnly && areaText(limit.distillateOnly);
  const fault =
    outcome === 'ratio'
      ? {
          en: `The scrubber's SO₂/CO₂ is ${ratio}, over ${mostRatio}.`,
          zh: `废气清洗系统的 SO₂/CO₂ 为 ${ratio}，超过 ${mostRatio}。`,
        }
      : area && {
          en: `In ${area.en} only distillate will do, and a scrubber is no equivalent.`,
          zh: `${area.zh}只允许使用馏分油，废气清洗系统不得作为等效措施。`,
        };
  const unproven = doubt(firing);
  if (unproven)
    return verdict('unknown', [...(unproven.actions ?? []), ...change], figures, fault, unproven.message);
  if (outcome === 'ratio') {
    return verdict('breach', [reading, ...change], figures, fault, {
      en: 'Restore it, or change over.',
      zh: '请恢复其性能或换油。',
    });
  }
  const remedy = { en: 'Complete a changeover to compliant fuel.', zh: '请完成换用合格燃油。' };
  return verdict(
    'breach',
    scrubbing.state === 'stopped' && !area ? [...change, reading] : change,
    figures,
    fault,
    remedy,
  );
}

/** The worst verdict, and among equals that on the fuel with the most sulphur. */
export const worstJudged = (all: readonly Judged[]): Judged | undefined =>
  all.toSorted(
    (a, b) =>
      rankOf(a.status) - rankOf(b.status) ||
      (b.firing.fuel.sulphurPercent ?? 100) - (a.firing.fuel.sulphurPercent ?? 100),
  )[0];
