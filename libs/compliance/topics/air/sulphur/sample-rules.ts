import type { Words } from '#events';
import { type Action, lookup, rule, type Status, type Verdict, type View } from '../../../engine/index.js';
import { beforeRecord } from '../../../ship/index.js';
import { closing, closureOf, deliveries, HOW_TO_CLOSE } from '../fuel/deliveries.js';
import { deliveriesOnBoard } from '../fuel/stock.js';
import { percentText, rounded, sentences } from '../words.js';
import { decidingSamples, type JudgedSample, overridingSample, SAMPLE_LIFE } from './samples.js';
import { scrubberApproval } from './scrubber.js';
import { meanOf, repeatability, spreadOf } from './verification.js';

const KINDS: Record<JudgedSample['sample'], Words> = {
  delivered: { en: 'delivered', zh: '交付' },
  'in-use': { en: 'in-use', zh: '在用' },
  onboard: { en: 'onboard', zh: '船上' },
};

const OUTCOMES: Record<JudgedSample['outcome'], Words & { status: Status }> = {
  met: { status: 'ok', en: 'It passes.', zh: '判定合格。' },
  'not-met': {
    status: 'breach',
    en: 'It fails, and this result now stands in place of the delivery note. Tell the flag and port states and the supplier.',
    zh: '判定不合格，并以此结果取代燃油交付单的数值。请通知船旗国、港口国和供应商。',
  },
  'second-stage': {
    status: 'unknown',
    en: "It is too close to call at the first stage. Record a second laboratory's two results.",
    zh: '验证程序步骤 1 无法判定。请记录另一实验室的两次化验结果。',
  },
  discordant: {
    status: 'unknown',
    en: 'The results lie too far apart to decide. Have it tested again.',
    zh: '各次结果相差过大，无法判定。请重新化验。',
  },
  'place-unknown': {
    status: 'unknown',
    en: 'It would fail in an emission control area, and the log does not show whether she was in one. Amend the test with its limit.',
    zh: '若在排放控制区内则不合格，而记录无法表明当时是否在区内。请更正该化验记录，补填适用的限值。',
  },
};

const SCRUBBED = {
  status: 'ok',
  en: 'The limit binds the exhaust instead, as the ship has an approved scrubber.',
  zh: '船舶装有经认可的废气清洗系统，该限值改由废气排放满足。',
} as const;

/** Samples matter while their fuel is on board and for three years, unless the matter is closed or was before her time. */
const currentSamples = (view: View) =>
  [...view.read(decidingSamples)].filter(([bdn, { at }]) => {
    if (view.read(deliveriesOnBoard).has(bdn)) return true;
    const bygone = beforeRecord(view, at);
    return !bygone && !closureOf(view, bdn) && !view.reached(at + SAMPLE_LIFE);
  });

function actionsOn(
  view: View,
  bdn: string,
  { outcome, sample, entries, resultsPercent }: JudgedSample,
): Action[] {
  if (outcome === 'not-met') return closing(bdn, view.read(deliveriesOnBoard).has(bdn));
  if (outcome !== 'place-unknown') return [{ type: 'fuel.sample-tested', data: { bdn, sample } }];
  const data = { bdn, sample, resultsPercent: resultsPercent.slice(-2) };
  return [{ type: 'entry.amended', data: { target: entries.at(-1), data } }];
}

export const sampleRule = rule({
  id: 'sulphur.sample',
  title: { en: 'Fuel sample', zh: '燃油样品验证' },
  citation: 'MARPOL VI/18.8.2, appendix VI',
  test: "The mean of the results, to two decimals, meets the limit: for an in-use sample that at the ship's position, for an onboard sample the global one, for a delivered sample the one that its note declares or else the global one. From 1 April 2022 one laboratory decides, and in-use and onboard samples pass up to 0.11 and 0.53. Before that, a mean within 0.59 R above the limit is `unknown` until a second test of the same kind, and the mean of all four decides.",
  reach:
    'A later test of the same kind replaces it. A scrubber excuses an in-use sample only if it was not stopped when that was drawn. A test from before her record starts is dropped once its fuel is gone.',
  gaps: '† The margins 0.11 and 0.53, and the reproducibility R = 0.0812 (X + 0.15) of ISO 8754 from which they follow.',
  assess: (view) =>
    currentSamples(view).map(([bdn, sample]): Verdict => {
      const { meanPercent, limitPercent, resultsPercent } = sample;
      const delivery = lookup(view.read(deliveries), bdn);
      const promised = sample.sample === 'delivered' && delivery?.note.declaredLimitPercent !== undefined;
      const approval =
        sample.outcome === 'met' || promised || sample.scrubbed === false
          ? undefined
          : view.read(scrubberApproval);
      const { status, ...outcome } = approval ? SCRUBBED : OUTCOMES[sample.outcome];
      const [kind, mean, limit] = [KINDS[sample.sample], percentText(meanPercent), percentText(limitPercent)];
      const result = {
        en: `The ${kind.en} sample of fuel ${bdn} tested at ${mean} against a limit of ${limit}.`,
        zh: `燃油 ${bdn} 的${kind.zh}样品化验均值为 ${mean}，限值为 ${limit}。`,
      };
      const noted = delivery?.note.sulphurPercent;
      const belied = status === 'ok' &&
        noted !== undefined &&
        overridingSample(view, bdn, noted) && {
          en: `But it is not the ${percentText(noted)} of its note, and the laboratory's figure counts wherever it is burnt.`,
          zh: `但结果与交付单的 ${percentText(noted)} 不符，使用时以化验结果为准。`,
        };
      return {
        subject: bdn,
        status,
        message: sentences(result, outcome, belied, status === 'breach' && HOW_TO_CLOSE),
        values: { meanPercent, limitPercent, sample: sample.sample, resultsPercent },
        evidence: [delivery?.entry, ...sample.entries, approval],
        actions: actionsOn(view, bdn, sample),
      };
    }),
});

export const repeatabilityRule = rule({
  id: 'sulphur.repeatability',
  title: { en: "Repeatability of a sample's results", zh: '样品化验结果的重复性' },
  citation: 'MARPOL VI appendix VI/2.4',
  test: "A laboratory's two results are valid only if they lie within the method's repeatability r. Where they do not, this is `unknown` until the sample is tested again.",
  reach: 'A later test of the same kind replaces it. A single result is not judged here.',
  gaps: '† r = 0.0215 (X + 0.15), from ISO 8754, and never less than the 0.01 to which results are often given.',
  assess: (view) =>
    currentSamples(view).flatMap(([bdn, { resultsPercent, entries, sample }]): Verdict[] => {
      const pair = resultsPercent.slice(-2);
      const allowedPercent = rounded(Math.max(0.01, repeatability(meanOf(pair))), 4);
      const spreadPercent = spreadOf(pair);
      if (spreadPercent <= allowedPercent) return [];
      const message = {
        en: `The two results for fuel ${bdn} differ by ${spreadPercent}, more than the method's ${allowedPercent}. Ask the laboratory to test two new subsamples.`,
        zh: `燃油 ${bdn} 的两次结果相差 ${spreadPercent}，超过试验方法允许的 ${allowedPercent}。请实验室重新提取两份小样化验。`,
      };
      return [
        {
          subject: bdn,
          status: 'unknown',
          message,
          values: { spreadPercent, allowedPercent },
          evidence: entries,
          actions: [{ type: 'fuel.sample-tested', data: { bdn, sample } }],
        },
      ];
    }),
});
