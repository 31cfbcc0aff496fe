import { leastFishingGm } from '#naval';
import { type Action, fold, type Verdict, type View } from '../../../engine/index.js';
import { hasDimensions, particulars } from '../../../ship/index.js';
import { IMPORT_BOOKLET, recordAgain } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { presentLoading } from '../loading.js';
import { isOutdated } from '../outdated.js';
import { resultsInCharge } from '../reported.js';
import { failingStatus } from '../verdicts.js';
import { joined, metres } from '../words.js';

/** IS Code B/2.1.3.1. It holds whatever the formula gives. */
const SINGLE_DECK_GM_M = 0.35;

export const declaredSuperstructure = fold<{ entry: string; lengthM: number } | null>({
  name: 'stability.superstructure',
  initial: null,
  on: {
    'fishing.declared': (_, { id, data: { superstructureM } }) =>
      superstructureM === undefined ? null : { entry: id, lengthM: superstructureM },
    'declaration.withdrawn': (last, { data }) => (data.declaration === 'fishing.declared' ? null : last),
  },
});

/** Her GM and least freeboard as she gave them. A loading that has changed since gives neither. */
function asFound({ read }: View) {
  const [results, loading] = [read(resultsInCharge), read(presentLoading)];
  if (read(isOutdated)) return undefined;
  if (results) {
    const { gmM, draughtAftM, draughtForwardM } = results.data;
    return {
      gmM,
      freeboardM: read(particulars).depthM - (draughtAftM + draughtForwardM) / 2,
      entry: results.entry,
    };
  }
  if (!loading || loading.changedAt > loading.recordedAt) return undefined;
  const { gmM, freeboardM } = loading.data;
  return gmM === undefined || freeboardM === undefined
    ? undefined
    : { gmM, freeboardM, entry: loading.recordedBy };
}

/** IS Code B/2.1.5, for a small fishing vessel that has no cross curves. */
export function byFishingFormula(view: View, otherwise: Verdict): Verdict {
  const { read } = view;
  const [ship, superstructure] = [read(particulars), read(declaredSuperstructure)];
  if (!superstructure || ship.lengthM >= 30 || read(approvedBooklet) || !read(hasDimensions))
    return otherwise;
  const citation = 'IS Code B/2.1.5.1';
  const actions: Action[] = [read(recordAgain), IMPORT_BOOKLET];
  const found = asFound(view);
  if (!found) {
    const message = {
      en: 'Record her loading with its GM and least freeboard.',
      zh: '请记录装载工况及其初稳性高度和最小干舷。',
    };
    return { status: 'unknown', citation, message, values: { actual: null, limit: null }, actions };
  }

  const { gmM: actual, freeboardM } = found;
  const { gmM, outside } = leastFishingGm(ship, superstructure.lengthM, freeboardM);
  const limit = outside.length > 0 ? SINGLE_DECK_GM_M : Math.max(gmM, SINGLE_DECK_GM_M);
  const about = { citation, evidence: [superstructure.entry, found.entry], actions };
  if (outside.length > 0 && actual >= limit) {
    const message = {
      en: `Her ${outside.join(' and ')} lies outside the range of the formula for GM. She needs cross curves.`,
      zh: `本船的 ${outside.join('、')} 超出初稳性高度近似公式的适用范围，需要稳性横交曲线。`,
    };
    const values = { actual, limit: null, outside };
    return { ...about, status: 'unknown', message, values, actions: actions.toReversed() };
  }
  const words = {
    en: `GM is ${metres(actual)}; with a freeboard of ${metres(freeboardM)} the least allowed is ${metres(limit)}.`,
    zh: `初稳性高度为 ${metres(actual)}；干舷为 ${metres(freeboardM)} 时应不小于 ${metres(limit)}。`,
  };
  const values = { actual, limit, margin: actual - limit, freeboardM };
  if (actual >= limit) return { ...about, status: 'ok', message: words, values };
  const advice = { en: 'Stow weight lower, or lighten her.', zh: '请降低重心或减载。' };
  return { ...about, status: read(failingStatus), message: joined([words, advice]), values };
}
