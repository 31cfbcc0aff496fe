import { HOUR, rule, type Verdict, type View } from '../../../engine/index.js';
import { procedure } from '../fuel/service.js';
import { stock } from '../fuel/stock.js';
import { contentOf } from '../sulphur/content.js';
import { scrubberApproval } from '../sulphur/scrubber.js';
import { percentText, rounded } from '../words.js';
import { ASSUMED_FLUSHING_HOURS, filedPlan, flushingHoursFor, plannedStretches } from '../passage/plan.js';
import type { PassagePlan, Stretch } from '../passage/route.js';
import { spellsAlong, tighteningsIn } from '../passage/spells.js';

/** Whether the fuel that meets one limit will last through the areas that set it. */
export interface FuelReserve {
  readonly limitPercent: number;
  /** Under this limit or a stricter one, with the flushing before each entry. */
  readonly hours: number;
  readonly onBoardT: number;
  /** These two are null while her consumption is not known. */
  readonly neededT: number | null;
  readonly willLast: boolean | null;
}

/** The need is counted from when the stock was last reckoned, since what she burnt before is already off it. */
export function reservesFor(view: View, plan: PassagePlan, stretches: readonly Stretch[]): FuelReserve[] {
  const { parcels, reckonedAt = -Infinity } = view.read(stock);
  const spells = spellsAlong(stretches);
  const ahead = spells.filter(({ until }) => until > reckonedAt);
  const consumptionTPerDay = plan.consumptionTPerDay ?? view.read(procedure)?.consumptionTPerDay;
  const flushingHours = flushingHoursFor(view, plan) ?? ASSUMED_FLUSHING_HOURS;
  const limits = new Set(ahead.flatMap(({ area, limitPercent }) => (area ? [limitPercent] : [])));
  return [...limits]
    .sort((a, b) => a - b)
    .map((limitPercent) => {
      const under = (spell: { limitPercent: number }) => spell.limitPercent <= limitPercent;
      const entries = tighteningsIn(spells).filter((spell) => under(spell) && spell.from > reckonedAt).length;
      const time = ahead
        .filter(under)
        .reduce((sum, { from, until }) => sum + until - Math.max(from, reckonedAt), 0);
      const hours = time / HOUR + entries * flushingHours;
      const fit = Object.entries(parcels).filter(
        ([bdn]) => (contentOf(view, bdn).sulphurPercent ?? Infinity) <= limitPercent,
      );
      const onBoardT = rounded(
        fit.reduce((sum, [, { remainingT }]) => sum + remainingT, 0),
        1,
      );
      const neededT = consumptionTPerDay === undefined ? null : rounded((consumptionTPerDay * hours) / 24, 1);
      const willLast = neededT === null ? onBoardT > 0 && null : neededT <= onBoardT;
      return { limitPercent, hours: rounded(hours, 1), onBoardT, neededT, willLast };
    });
}

function verdictOn({ limitPercent, hours, onBoardT, neededT, willLast }: FuelReserve): Verdict {
  const limit = percentText(limitPercent);
  const mass = neededT === null ? { en: '', zh: '' } : { en: ` (${neededT} t)`, zh: `（${neededT} 吨）` };
  const en = `The passage needs ${hours} h${mass.en} of fuel of ${limit} or less, and ${onBoardT} t is on board.`;
  const zh = `本航次需使用不超过 ${limit} 的燃油 ${hours} 小时${mass.zh}，船上存有 ${onBoardT} 吨。`;
  if (willLast) return { status: 'ok', message: { en, zh } };
  return willLast === null
    ? {
        status: 'unknown',
        actions: [{ type: 'fuel.procedure-adopted', data: {} }],
        message: {
          en: `${en} Give her consumption in the plan or the changeover procedure.`,
          zh: `${zh}请在航次计划或燃油转换程序中填写日耗油量。`,
        },
      }
    : {
        status: 'due',
        actions: [
          { type: 'fuel.delivered', data: {} },
          { type: 'passage.planned', data: {} },
        ],
        message: { en: `${en} Bunker more, or change the plan.`, zh: `${zh}请补加燃油或修改计划。` },
      };
}

export const reserveRule = rule({
  id: 'sulphur.reserve',
  title: { en: 'Compliant fuel for the passage', zh: '航次所需的合格燃油' },
  citation: 'MARPOL VI/14.4, 18.2.1',
  test: 'With a passage plan through an emission control area and no approved scrubber, this is `due` if the compliant fuel on board is less than her consumption inside the areas and while flushing. It is `unknown` while her consumption is not on record.',
  reach: 'Consumption, soundings and laboratory results change the stock. It ends with the plan.',
  gaps: 'No margin is added, and nothing for the stay in port. The stock is only as good as the last report of consumption or sounding.',
  assess(view) {
    const filed = view.read(filedPlan);
    const stretches = filed && !view.read(scrubberApproval) && view.read(plannedStretches);
    if (!stretches) return undefined;
    const reserves = reservesFor(view, filed.plan, stretches);
    const worst = reserves.find(({ willLast }) => willLast === false) ?? reserves[0];
    return worst && { ...verdictOn(worst), values: { ...worst }, evidence: [filed.entry] };
  },
});
