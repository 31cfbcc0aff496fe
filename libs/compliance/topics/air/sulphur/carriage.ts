import { type Rule, rule, type Verdict } from '../../../engine/index.js';
import { deliveryNoteRule } from '../fuel/delivery-note.js';
import { explanationOf } from '../fuel/non-availability.js';
import { holdings } from '../fuel/stock.js';
import { percentText, sentences } from '../words.js';
import { contentOf, fuelAmong } from './content.js';
import { fuelDoubt } from './judging.js';
import { sampleRule } from './sample-rules.js';
import { scrubberApproval } from './scrubber.js';

const BANNED_FROM = '2020-03-01';
const LIMIT_PERCENT = 0.5;

export const carriageRule = rule({
  id: 'sulphur.carriage',
  title: { en: 'Carriage of high-sulphur fuel', zh: '高硫燃油载运禁令' },
  citation: 'MARPOL VI/14.1; MEPC.305(73)',
  test: 'From 1 March 2020, no fuel above 0.50% is on board for use, unless the ship has an approved scrubber. A fuel is on board until it is recorded as used up, de-bunkered, blended or sounded at nothing, or its consumption adds up to its mass.',
  reach:
    'A laboratory contradicts the note, and a sounding the books. Fuel delivered over 120 days before her record starts is taken as burnt, unless a sounding finds it.',
  assess(view) {
    const onBoard = [...view.read(holdings)].filter(([, holding]) => holding.onBoard);
    if (onBoard.length === 0 || !view.begun(BANNED_FROM)) return undefined;
    const approval = view.read(scrubberApproval);
    return onBoard.map(([bdn]): Verdict => {
      const { sulphurPercent, evidence } = contentOf(view, bdn);
      const values = { sulphurPercent: sulphurPercent ?? null, limitPercent: LIMIT_PERCENT };
      const about = { subject: bdn, values, evidence: [...evidence, approval] };
      const repeats = (other: Rule, status: Verdict['status']) =>
        view.read(other).some((one) => one.subject === bdn && one.status === status)
          ? { rule: other.id, subject: bdn }
          : undefined;
      if (approval) {
        const en = `Fuel ${bdn} may be carried, as the ship has an approved scrubber.`;
        return {
          ...about,
          status: 'ok',
          message: { en, zh: `船舶装有经认可的废气清洗系统，可以载运燃油 ${bdn}。` },
        };
      }
      if (sulphurPercent === undefined) {
        return {
          ...about,
          status: 'unknown',
          ...fuelDoubt(view, fuelAmong(view, [bdn])),
          cause: repeats(deliveryNoteRule, 'unknown'),
        };
      }
      const sulphur = percentText(sulphurPercent);
      if (sulphurPercent <= LIMIT_PERCENT) {
        const en = `Fuel ${bdn} has ${sulphur} sulphur and may be carried.`;
        return { ...about, status: 'ok', message: { en, zh: `燃油 ${bdn} 硫含量为 ${sulphur}，可以载运。` } };
      }
      const report = explanationOf(view, LIMIT_PERCENT);
      const banned = {
        en: `Fuel ${bdn} has ${sulphur} sulphur, and fuel above 0.50% may not be carried without an approved scrubber. De-bunker it, and tell the flag and port states.`,
        zh: `燃油 ${bdn} 硫含量为 ${sulphur}；未装经认可的废气清洗系统时不得载运超过 0.50% 的燃油。请退油，并通知船旗国和港口国。`,
      };
      return {
        ...about,
        status: 'breach',
        cause: repeats(sampleRule, 'breach'),
        message: sentences(banned, report),
        evidence: [...evidence, report?.entry],
        actions: [
          { type: 'fuel.debunkered', data: { bdn } },
          { type: 'fuel.exhausted', data: { bdn } },
          { type: 'scrubber.approved', data: {} },
        ],
      };
    });
  },
});
