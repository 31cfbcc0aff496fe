import type { Words } from '#events';
import { type BookletDoubt, doubtsInBooklet } from '#naval';
import { rule } from '../../../engine/index.js';
import { amend, IMPORT_BOOKLET } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { joined, metres, tonnes } from '../words.js';

/** Names the table, and the row by the figures that head it there. */
export function doubtWords(doubt: BookletDoubt): Words {
  switch (doubt.kind) {
    case 'displacement':
      return {
        en: `Hydrostatics, trim ${doubt.trimM} m, draught ${doubt.draughtM} m: ${tonnes(doubt.displacementT)} breaks the rise of displacement, so the row is not used.`,
        zh: `静水力表，纵倾 ${doubt.trimM} m、吃水 ${doubt.draughtM} m：排水量 ${tonnes(doubt.displacementT)} 未随吃水递增，该行未采用。`,
      };
    case 'tank-volume': {
      const { tank, volumeM3, soundingM } = doubt;
      const [en, zh] =
        soundingM === undefined ? ['', ''] : [`, sounding ${soundingM} m`, `，测深 ${soundingM} m`];
      return {
        en: `Tank "${tank}"${en}: ${volumeM3} m³ breaks the rise of volume, so the row is not used.`,
        zh: `液舱“${tank}”${zh}：舱容 ${volumeM3} m³ 未随液位递增，该行未采用。`,
      };
    }
    case 'repeated-trim': {
      const [en, zh] =
        doubt.table === 'hydrostatics' ? ['Hydrostatics', '静水力表'] : ['Cross curves', '横交曲线'];
      return {
        en: `${en}: ${doubt.rows} rows for trim ${doubt.trimM} m repeat those for ${doubt.sameAsTrimM} m.`,
        zh: `${zh}：纵倾 ${doubt.trimM} m 的 ${doubt.rows} 行数据与纵倾 ${doubt.sameAsTrimM} m 的重复。`,
      };
    }
    case 'small-angle':
      return {
        en: `Cross curves, trim ${doubt.trimM} m, ${tonnes(doubt.displacementT)}: KN at ${doubt.angleDeg}° is ${metres(doubt.knM)}, but KM gives ${metres(doubt.fromKmM)}.`,
        zh: `横交曲线，纵倾 ${doubt.trimM} m、排水量 ${tonnes(doubt.displacementT)}：${doubt.angleDeg}° 的 KN 为 ${metres(doubt.knM)}，而按 KM 应为 ${metres(doubt.fromKmM)}。`,
      };
  }
}

export const bookletTables = rule({
  id: 'stability.booklet',
  title: { en: "The booklet's figures", zh: '稳性手册数据' },
  citation: 'IS Code B/4.1.5.1',
  test: "Displacement rises with draught, a tank's volume does not fall, no trim's table repeats another's, and KN at 5° or less is within 3% of KM sin φ. A doubtful row is `due`, and is named.",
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
