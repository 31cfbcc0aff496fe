import { judgedAsPassengerShip } from '#naval';
import { rule, type Verdict } from '../../engine/index.js';
import { NO_DIMENSIONS, particulars, registerAgain, statedParticulars } from '../../ship/index.js';
import { approvedSubdivision, recordedSubdivision } from '../stability/index.js';
import {
  ANALYSIS_REACH,
  draughtNames,
  everyShip,
  type IndexSummary,
  indexText,
  judgingAnalysis,
  RECORD_SUBDIVISION,
  type Summary,
} from './analysed.js';
import { mayMeetOtherRules, underProbabilisticRules } from './approved.js';

const judgeIndices = judgingAnalysis(
  everyShip,
  (analysis, { ship }) =>
    analysis.indices.map((index, place) => {
      const verdict = verdictOn(index, analysis);
      return {
        ...verdict,
        subject: place === 0 ? undefined : `trim ${index.trimM} m`,
        citation: ship.kind === 'special-purpose' ? 'SPS Code 2.2; SOLAS II-1/6, 7' : undefined,
        values: {
          ...verdict.values,
          edition: ship.edition,
          ...(judgedAsPassengerShip(ship) && { persons: ship.persons }),
        },
      };
    }),
  true,
);

export const subdivisionIndex = rule({
  id: 'subdivision.index',
  title: { en: 'Subdivision index', zh: '分舱指数' },
  citation: 'SOLAS II-1/6, 7',
  test: 'Passenger ships, special purpose ships and cargo ships of 80 m or more, with keels laid from 2009. The attained index A, computed from the hull and rooms, must reach the required index R, and each partial index 0.9 R (0.5 R on a cargo ship). Each further trim is a subject of its own. Tankers, supply vessels, high-speed craft and domestic ships are judged only if a subdivision is recorded.',
  reach: ANALYSIS_REACH,
  gaps: 'The dates from which the 2020 text applies†. Special purpose ships keep the 2009 formula for R. Unless the log says otherwise, the persons on board are the passengers alone and all have lifeboat seats, which gives the lowest R. The deterministic rules for older ships and for tankers are not checked.',
  assess(view) {
    if (view.read(approvedSubdivision)) return judgeIndices(view);
    const ship = view.read(particulars);
    if (view.read(recordedSubdivision) && underProbabilisticRules(ship)) {
      const actions = [registerAgain(view.read(statedParticulars))];
      return { status: 'unknown', message: NO_DIMENSIONS, values: { reason: 'no-dimensions' }, actions };
    }
    if (!underProbabilisticRules(ship) || mayMeetOtherRules(ship)) return undefined;
    return {
      status: 'unknown',
      message: {
        en: 'No subdivision is on record. Record the approved hull, rooms and loading conditions.',
        zh: '无分舱记录。请录入经批准的船体、舱室和装载工况。',
      },
      values: { reason: 'not-recorded' },
      actions: [
        RECORD_SUBDIVISION,
        { type: 'rule.set-aside', data: { topic: 'subdivision', as: 'handled-elsewhere' } },
      ],
    };
  },
});

export const timberIndexRule = rule({
  id: 'subdivision.timber-index',
  title: { en: 'Subdivision index with timber on deck', zh: '载运木材甲板货时的分舱指数' },
  citation: 'SOLAS II-1/6, 7; CCS GD 02-2009 on 5-1.4, 7-2.6',
  test: 'Where her subdivision gives `deckTimber`, the index is met at her timber draughts too. One standard superstructure height of the stack is 75% buoyant, except in the zones of a damage that reaches above the deck.',
  reach: ANALYSIS_REACH,
  gaps: 'It is worked at level trim only, and b and the permeabilities are those of her ordinary draughts.',
  assess: judgingAnalysis(
    (_, { deckTimber }) => deckTimber !== undefined,
    (analysis) => verdictOn(analysis.timberIndex!, analysis),
  ),
});

function verdictOn(
  { attained, conditions }: Omit<IndexSummary, 'trimM'>,
  { required, partialRequired }: Summary,
): Verdict {
  const partials = Object.fromEntries(conditions.map(({ condition, index }) => [condition, index]));
  const values = { required, attained, ...partials, partialRequired };
  const [a, r] = [indexText(attained), required.toFixed(4)];
  const remedy = {
    en: 'Lower the permitted KG or draught, or improve the subdivision, and have it approved again.',
    zh: '请降低许用重心高度或吃水，或改进分舱，并重新送审。',
  };
  if (attained < required) {
    const message = {
      en: `The attained index ${a} is below the required ${r}. ${remedy.en}`,
      zh: `达到的分舱指数 ${a} 低于要求的 ${r}。${remedy.zh}`,
    };
    return { status: 'breach', message, values };
  }
  const short = conditions.find(({ index }) => index < partialRequired);
  if (short) {
    const [name, index, least] = [
      draughtNames[short.condition],
      indexText(short.index),
      partialRequired.toFixed(4),
    ];
    const message = {
      en: `The partial index at the ${name.en} draught, ${index}, is below the required ${least}. ${remedy.en}`,
      zh: `${name.zh}下的部分指数 ${index} 低于要求的 ${least}。${remedy.zh}`,
    };
    return { status: 'breach', message, values };
  }
  const message = {
    en: `The attained index ${a} meets the required ${r}.`,
    zh: `达到的分舱指数 ${a} 满足要求的 ${r}。`,
  };
  return { status: 'ok', message, values };
}
