import type { Words } from '#events';
import { type BookletDoubt, doubtsInBooklet } from '#naval';
import { rule } from '../../../engine/index.js';
import { amend, IMPORT_BOOKLET } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { joined, metres, tonnes } from '../words.js';

export function doubtWords(doubt: BookletDoubt): Words {
  const { row } = doubt;
  switch (doubt.kind) {
    case 'displacement':
      return {
        en: `${row}: ${tonnes(doubt.displacementT)} at draught ${doubt.draughtM} m and trim ${doubt.trimM} m breaks the rise of displacement, so the row is not used.`,
        zh: `${row}：吃水 ${doubt.draughtM} m、纵倾 ${doubt.trimM} m 处的排水量 ${tonnes(doubt.displacementT)} 未随吃水递增，该行未采用。`,
      };
    case 'tank-volume':
      return {
        en: `${row}: ${doubt.volumeM3} m³ breaks the rise of volume in tank "${doubt.tank}", so the row is not used.`,
        zh: `${row}：液舱“${doubt.tank}”的舱容 ${doubt.volumeM3} m³ 未随液位递增，该行未采用。`,
      };
    case 'repeated-trim':
      return {
        en: `${row}: ${doubt.rows} rows for trim ${doubt.trimM} m repeat those for ${doubt.sameAsTrimM} m.`,
        zh: `${row}：纵倾 ${doubt.trimM} m 的 ${doubt.rows} 行数据与纵倾 ${doubt.sameAsTrimM} m 的重复。`,
      };
    case 'small-angle':
      return {
        en: `${row}: KN at ${doubt.angleDeg}° is ${metres(doubt.knM)}, but KM gives ${metres(doubt.fromKmM)}.`,
        zh: `${row}：${doubt.angleDeg}° 的 KN 为 ${metres(doubt.knM)}，而按 KM 应为 ${metres(doubt.fromKmM)}。`,
      };
  }
}

export const bookletTables = rule({
  id: 'stability.booklet',
  title: { en: "The booklet's figures", zh: '稳性手册数据' },
  citation: 'IS Code B/4.1.5.1',
  test: "Displacement rises with draught, a tank's volume does not fall, no trim's table repeats its neighbour's, and KN at 5° or less is within 3% of KM sin φ. A doubtful row is `due`, and is named.",
  reach: 'It rests on the latest booklet alone.',
  assess({ read }) {
    const booklet = read(approvedBooklet);
    if (!booklet) return undefined;
    const doubts = doubtsInBooklet(booklet.data);
    const values = { count: doubts.length, doubts: doubts.slice(0, 50) };
    const evidence = [booklet.entry];
    if (doubts.length === 0) {
      return {
        status: 'ok',
        message: { en: 'The tables agree with one another.', zh: '各表数据相互一致。' },
        values,
        evidence,
      };
    }
    const firstOfEach = doubts.filter(({ kind }, index) => doubts[index - 1]?.kind !== kind);
    const advice = {
      en: `Check the doubtful figures (${doubts.length}) against the approved booklet, and amend the entry.`,
      zh: `请对照经批准的稳性手册核对存疑数据（${doubts.length} 处）并更正记录。`,
    };
    const message = joined([...firstOfEach.map(doubtWords), advice]);
    return { status: 'due', message, values, evidence, actions: [IMPORT_BOOKLET, amend(booklet.entry)] };
  },
});
