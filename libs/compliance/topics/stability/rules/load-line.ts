import { labelOf, type Words } from '#events';
import {
  checkLoadLine,
  checkReportedLoadLine,
  isOverloaded,
  type LimitCase,
  type LoadLineCheck,
  type LoadLineZone,
} from '#naval';
import { DAY, derived, rule, type Verdict, type View } from '../../../engine/index.js';
import { DISCHARGE, MOVE_BALLAST, recordAgain, sound } from '../actions.js';
import { workedLoading } from '../condition.js';
import { conditionEvidence, intactCase, limitCase } from '../judged.js';
import { addedWeight, isIdle, isOutdated } from '../outdated.js';
import { limitsInForce, resultsInCharge } from '../reported.js';
import { sinceLoading } from '../since-loading.js';
import { CONDITION_REACH, failingStatus, obstructed, unlessContradicted } from '../verdicts.js';
import { displacementT, tonnesPerCm, weighedLoading } from '../weighed.js';
import { joined, metres, tonnes } from '../words.js';
import { zoneInForce } from '../zones/zone.js';

function checkIn({ read }: View, loadLineZone: LoadLineZone): LoadLineCheck | undefined {
  if (read(isOutdated) && !read(addedWeight)) return undefined;
  const inZone = <Case extends LimitCase>(given: Case) => ({
    ...given,
    loading: { ...given.loading, loadLineZone },
  });
  const results = read(resultsInCharge);
  if (results) {
    const given = read(limitCase);
    const at = { ...results, waterDensityTM3: results.data.waterDensityTM3 };
    return given && checkReportedLoadLine(inZone(given), at, read(limitsInForce)!.data.freshWaterAllowanceM);
  }
  const worked = read(read(addedWeight) ? weighedLoading : workedLoading);
  return worked && checkLoadLine(inZone(read(intactCase)!), worked);
}

/** Against the shallowest mark that may apply or, if she is over even the deepest, against that. */
export const loadLineCheck = derived((view) => {
  const { laxest, strictest } = view.read(zoneInForce);
  const check = checkIn(view, laxest);
  if (check && view.read(isOutdated)) return isOverloaded(check) ? check : undefined;
  return check && laxest !== strictest && !isOverloaded(check) ? checkIn(view, strictest) : check;
});

export function loadLineWords({ mark, timber, draughtM, limitM, atLeast }: LoadLineCheck): Words {
  const { en, zh } = labelOf(mark, 'mark')!;
  return {
    en: `Draught amidships is ${atLeast ? 'over ' : ''}${metres(draughtM)}; the ${timber ? 'Timber ' : ''}${en} load line allows ${metres(limitM)}.`,
    zh: `船中吃水${atLeast ? '超过' : '为'} ${metres(draughtM)}，${timber ? '木材' : ''}${zh}载重线允许 ${metres(limitM)}。`,
  };
}

const LIGHTEN: Words = { en: 'She is overloaded: take weight off.', zh: '船舶超载，请减载。' };

const WHICH_ZONE: Words = {
  en: 'Her position does not settle whether that mark applies. Record her zone.',
  zh: '按船位无法确定是否适用该载重线。请记录所在区带。',
};

/** More fuel and water than any ship of her size uses in a day. */
const mostUsedTPerDay = (displacementT: number) => 0.15 * displacementT ** (2 / 3);

/** She sailed within her marks, and has been growing lighter since: has she risen enough for this zone? */
function afterBurning(view: View, check: LoadLineCheck): Pick<Verdict, 'status' | 'message'> | undefined {
  const { steaming, burnt, bunkers } = view.read(sinceLoading) ?? {};
  if (!steaming || isOverloaded(checkIn(view, steaming.zone)!)) return undefined;
  const excessT = 100 * (check.draughtM - check.limitM) * view.read(tonnesPerCm);
  const lighterT = (burnt?.massT ?? 0) - (bunkers?.massT ?? 0);
  if (lighterT >= excessT) {
    const message = {
      en: `She has since burnt ${tonnes(lighterT)} of fuel, which lifts her clear.`,
      zh: `此后已消耗燃油 ${tonnes(lighterT)}，载重线已露出水面。`,
    };
    return { status: 'ok', message };
  }
  if (!view.reached(steaming.since + (excessT / mostUsedTPerDay(view.read(displacementT))) * DAY))
    return undefined;
  const message = {
    en: `She sailed within her marks, and must have used ${tonnes(excessT)} since to be within this one. Record her loading as it is now.`,
    zh: `开航时未超载，此后须已消耗 ${tonnes(excessT)} 方能满足该载重线。请记录当前的装载工况。`,
  };
  return { status: 'unknown', message };
}

export const loadLine = rule({
  id: 'stability.load-line',
  title: { en: 'Load line', zh: '载重线' },
  citation: 'Load Lines article 12, annex II; SOLAS II-1/18',
  test: 'Draught amidships is no more than the mark of her zone, or the subdivision load line in use, with the allowance for fresh or dock water. The zone is the one recorded, or else is found from her position, her length and the date; with neither, it is summer. Within 12 miles of an edge, or in the Arctic outside every zone, a draught between the two possible marks is `unknown`. Beyond the tables it is `unknown` only where she is too near the mark to tell. Timber marks apply with timber on deck.',
  reach: `${CONDITION_REACH} A recorded zone gives way where her position plainly gives a stricter one, or shows that she has left it. A ship that sailed within her marks and enters a stricter zone passes if the fuel reported burnt lifts her clear, and is in breach only while she cannot yet have used enough (0.15 Δ^⅔ t a day at the most).`,
  gaps: '† The zones are those of 1966: later amendments off Chile, Australia and South Africa are not drawn. Seasonal marks that the booklet leaves out are derived by Load Lines regulations 40 and 45. Fuel to be burnt on a river before the sea is not allowed for.',
  assess(view): Verdict | undefined {
    const { read } = view;
    if (read(isIdle)) return undefined;
    const check = read(loadLineCheck);
    if (!check) return obstructed(view);
    const zone = read(zoneInForce);
    const { draughtM, limitM, mark, allowanceM } = check;
    const words = loadLineWords(check);
    const verdict = {
      values: {
        actual: draughtM,
        limit: limitM,
        margin: limitM - draughtM,
        mark,
        allowanceM,
        zoneFrom: zone.from,
      },
      evidence: [...read(conditionEvidence), zone.entry],
    };
    if (check.doubtM && Math.abs(limitM - draughtM) <= check.doubtM) {
      const { message, actions, cause } = obstructed(view);
      return { ...verdict, status: 'unknown', message: joined([words, message]), actions, cause };
    }
    if (!isOverloaded(check)) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });

    const lighter = afterBurning(view, check);
    if (lighter) {
      const message = joined([words, lighter.message]);
      return unlessContradicted(view, {
        ...verdict,
        ...lighter,
        message,
        actions: [read(recordAgain), sound()],
      });
    }
    if (!isOverloaded(checkIn(view, zone.laxest)!)) {
      const message = joined([words, WHICH_ZONE]);
      return { ...verdict, status: 'unknown', message, actions: [{ type: 'waters.entered', data: {} }] };
    }
    const actions = [read(recordAgain), DISCHARGE, MOVE_BALLAST];
    return { ...verdict, status: read(failingStatus), message: joined([words, LIGHTEN]), actions };
  },
});
