import type { Words } from '#events';
import { derived, rule, type Verdict, type View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { ECA_LIMIT_PERCENT } from '../areas/designated.js';
import { boundaryDoubt, positionDoubt } from '../areas/doubts.js';
import { type Limit, strictestOf, unchartedIn } from '../areas/limits.js';
import { lastWaters, presentWaters, whereabouts } from '../areas/whereabouts.js';
import { explanationOf } from '../fuel/non-availability.js';
import { service } from '../fuel/service.js';
import { holdings } from '../fuel/stock.js';
import { percentText, placeText, sentences } from '../words.js';
import { type Burning, burning, type KnownBurning, meets } from './content.js';
import { ratioLimitFor, READING_LIFE_HOURS } from './scrubber.js';

/** Every ship but a pontoon that has shown no sign of it. */
export const burnsFuel = derived(
  ({ read }) => read(particulars).type !== 'pontoon' || read(holdings).size > 0 || !!read(service).inUse,
);

export function fuelDoubt({ why, bdn }: Pick<Burning & { known: false }, 'why' | 'bdn'>): Words {
  return {
    'no-changeover': {
      en: 'The fuel in use is not on record. Record a completed changeover to it.',
      zh: '尚无在用燃油的记录。请记录一次换用该燃油的完成换油。',
    },
    'no-sulphur': {
      en: `The sulphur content of fuel ${bdn} is not on record. Enter it from the delivery note.`,
      zh: `尚无燃油 ${bdn} 的硫含量记录。请按燃油交付单补录。`,
    },
    'used-up': {
      en: `Fuel ${bdn} is used up, and no changeover has followed. Record the fuel now in use, or a sounding.`,
      zh: `燃油 ${bdn} 已用尽，其后没有换油记录。请记录现用燃油或存油测量结果。`,
    },
  }[why];
}

/** Holds what she burns against a limit. `place` finishes the words "the limit of 0.10%". */
export function judgeBurning(fuel: KnownBurning, limitPercent: number, place: Words): Verdict {
  const { bdn, sulphurPercent, scrubbed } = fuel;
  const [sulphur, limit] = [percentText(sulphurPercent), percentText(limitPercent)];
  if (sulphurPercent <= limitPercent) {
    const en = `Fuel ${bdn} has ${sulphur} sulphur, within the limit of ${limit} ${place.en}.`;
    return {
      status: 'ok',
      message: { en, zh: `燃油 ${bdn} 硫含量为 ${sulphur}，符合${place.zh} ${limit} 的限值。` },
    };
  }
  const over = {
    en: `Fuel ${bdn} has ${sulphur} sulphur, over the limit of ${limit} ${place.en}.`,
    zh: `燃油 ${bdn} 硫含量为 ${sulphur}，超过${place.zh} ${limit} 的限值。`,
  };
  const verdict = (status: Verdict['status'], en: string, zh: string) => ({
    status,
    message: sentences(over, { en, zh }),
  });
  if (!scrubbed) return verdict('breach', 'Complete a changeover to compliant fuel.', '请完成换用合格燃油。');
  if (scrubbed.stale) {
    const en = `The scrubber's last reading is over ${READING_LIFE_HOURS} hours old. Record one.`;
    return verdict('unknown', en, `废气清洗系统的读数已超过 ${READING_LIFE_HOURS} 小时。请记录新的读数。`);
  }
  const [ratio, most] = [scrubbed.so2Co2Ratio, ratioLimitFor(limitPercent)];
  return meets(fuel, limitPercent)
    ? verdict(
        'ok',
        `The scrubber makes up for it: SO₂/CO₂ is ${ratio}, within ${most}.`,
        `废气清洗系统达到等效：SO₂/CO₂ 为 ${ratio}，不超过 ${most}。`,
      )
    : verdict(
        'breach',
        `The scrubber's SO₂/CO₂ is ${ratio}, over ${most}. Restore it, or change over.`,
        `废气清洗系统的 SO₂/CO₂ 为 ${ratio}，超过 ${most}。请恢复其性能或换油。`,
      );
}

function verdictOn(view: View, fuel: Burning, limit: Limit | undefined): Verdict {
  if (!fuel.known) return { status: 'unknown', message: fuelDoubt(fuel) };
  const waters = presentWaters(view);
  if (!waters || !limit) {
    const doubt = positionDoubt(view);
    return { status: 'unknown', message: doubt, evidence: [doubt.entry] };
  }
  const verdict = judgeBurning(fuel, limit.limitPercent, placeText(limit.area));
  if (verdict.status === 'breach') {
    const report = explanationOf(view, limit.limitPercent);
    return { ...verdict, message: sentences(verdict.message, report), evidence: [report?.entry] };
  }
  const uncharted = unchartedIn(waters, view.reached);
  if (!uncharted) return verdict;
  return judgeBurning(fuel, ECA_LIMIT_PERCENT, placeText(uncharted)).status === 'ok'
    ? verdict
    : { status: 'unknown', message: boundaryDoubt(uncharted), values: { nearArea: uncharted.id } };
}

export const inUseRule = rule({
  id: 'sulphur.in-use',
  title: { en: 'Sulphur in the fuel in use', zh: '在用燃油硫含量' },
  citation: 'MARPOL VI/14.1',
  test: 'The fuel in use meets the limit for the date at the last position in any entry: 4.50%, 3.50% from 2012 and 0.50% from 2020; in an emission control area 1.50%, 1.00% from July 2010 and 0.10% from 2015. During a changeover the higher sulphur counts, and a failed sample overrides the delivery note. An approved, running scrubber may meet the limit instead (SO₂/CO₂ at most 21.7 for 0.50%, 4.3 for 0.10%). It is `unknown` with no fuel or position on record, after 36 hours at sea with no position, and above 0.10% near an area in force whose boundary is not loaded.',
  gaps: "One fuel is in use for the whole ship. Landward boundaries are approximate. Scrubber washwater is not checked. † The dates of the United States Caribbean area, and the dates and limits of China's and California's.",
  assess(view) {
    if (!view.read(burnsFuel)) return undefined;
    const fuel = view.read(burning);
    const waters = view.read(lastWaters);
    const limit = waters && strictestOf(waters.within, view.reached);
    const verdict = verdictOn(view, fuel, limit);
    return {
      ...verdict,
      citation: limit?.area?.citation,
      values: {
        sulphurPercent: fuel.known ? fuel.sulphurPercent : null,
        limitPercent: limit?.limitPercent ?? null,
        area: limit?.area?.id ?? null,
        bdn: fuel.bdn ?? null,
        ...(fuel.known && fuel.scrubbed && { so2Co2Ratio: fuel.scrubbed.so2Co2Ratio }),
        ...verdict.values,
      },
      evidence: [
        ...fuel.evidence,
        view.read(whereabouts)?.entry,
        limit?.area?.entry,
        ...(verdict.evidence ?? []),
      ],
    };
  },
});
