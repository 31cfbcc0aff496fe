import type { Words } from '#events';
import { carriesDeckTimber } from '#naval';
import { rule, type Verdict } from '../../../engine/index.js';
import { atSeaSince, particulars } from '../../../ship/index.js';
import { MOVE_BALLAST, recordAgain } from '../actions.js';
import { loadedCondition, presentFloating } from '../condition.js';
import { presentLoading } from '../loading.js';
import { isIdle } from '../outdated.js';
import { resultsInCharge } from '../reported.js';
import { CONDITION_REACH, obstructed, unlessContradicted } from '../verdicts.js';
import { fixed, joined, metres } from '../words.js';

const UPRIGHT_DEG = 1;

function listWords(listDeg: number | null | undefined): Words {
  if (listDeg === undefined) return { en: 'Her list was not reported.', zh: '未报告横倾角。' };
  if (listDeg === null) return { en: 'She finds no angle of rest.', zh: '船舶无法达到平衡。' };
  const size = fixed(Math.abs(listDeg), 1);
  return Math.abs(listDeg) <= UPRIGHT_DEG
    ? { en: 'She is upright.', zh: '船舶处于正浮状态。' }
    : {
        en: `She lists ${size}°, and must sail upright. Find the cause before any more is loaded.`,
        zh: `船舶横倾 ${size}°，须正浮开航。请在继续装载前查明原因。`,
      };
}

export const timberSailing = rule({
  id: 'stability.timber-sailing',
  title: { en: 'Sailing with timber on deck', zh: '载运木材甲板货开航' },
  citation: 'IS Code B/3.7.2, 3.7.5',
  test: 'With timber on deck she sails upright: a list over 1° is `due` in port, and a breach if she sails with it. One that comes later is `due`. So is a GM over 3% of her breadth, which strains the lashings.',
  gaps: "The 1° is Plimsoll's own. Reported results that give no list are judged by GM alone.",
  reach: CONDITION_REACH,
  assess(view): Verdict | undefined {
    const { read } = view;
    const [results, loading] = [read(resultsInCharge), read(presentLoading)];
    const hasTimber = results ? results.data.timberOnDeck : loading && carriesDeckTimber(loading.data);
    if (!hasTimber || read(isIdle)) return undefined;
    const condition = read(presentFloating);
    if (!condition) return obstructed(view, UPRIGHT_DEG);

    const { gmM, evidence } = condition;
    const listDeg = results ? results.data.listDeg : read(loadedCondition)!.listDeg;
    const greatestGmM = 0.03 * read(particulars).breadthM;
    const isListed = listDeg === null || Math.abs(listDeg ?? 0) > UPRIGHT_DEG;
    const isStiff = gmM > greatestGmM;
    const stiff = {
      en: `GM is ${metres(gmM)}: over ${metres(greatestGmM)} she rolls hard on her lashings.`,
      zh: `初稳性高度为 ${metres(gmM)}，超过 ${metres(greatestGmM)} 时横摇剧烈，绑扎受力过大。`,
    };
    const verdict = {
      message: joined([listWords(listDeg), ...(isStiff ? [stiff] : [])]),
      values: { listDeg: listDeg ?? null, gmM, greatestGmM },
      evidence,
    };
    if (!isListed && !isStiff) return unlessContradicted(view, { ...verdict, status: 'ok' });
    const sailedSo = (read(atSeaSince)?.at ?? -Infinity) >= (results?.at ?? loading!.changedAt);
    return {
      ...verdict,
      status: isListed && sailedSo ? 'breach' : 'due',
      actions: [read(recordAgain), MOVE_BALLAST],
    };
  },
});
