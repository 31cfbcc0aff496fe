import { doubtWords } from '#compliance';
import { type DataOf, faultsInData, labelOf, type Words } from '#events';
import { doubtsInBooklet, doubtsInTanks } from '#naval';
import { FormatError, quoted } from '../reading.js';
import type { Figures } from './axes.js';
import type { Draft } from './draft.js';
import { BOOKLET, KINDS } from './kinds.js';
import { PARTICULARS, type Particulars } from './particulars.js';

type Booklet = DataOf<typeof BOOKLET>;

/** A field as people know it, and not by its path. */
function wordsFor(path: string): Words {
  // Its label says where the log measures from, which the booklet may not.
  if (path === 'lightship.lcgM') return { en: 'Lightship: LCG (m)', zh: '空船：重心纵向位置（米）' };
  const name = path.split(/[.[\]]+/).findLast((step) => /^\D/.test(step)) ?? '';
  const { label, parentLabel } = PARTICULARS.find((field) => field.path === path) ?? {};
  if (label && parentLabel)
    return { en: `${parentLabel.en}: ${label.en}`, zh: `${parentLabel.zh}：${label.zh}` };
  return KINDS.find((kind) => kind.name === name)?.title ?? labelOf(name, BOOKLET) ?? { en: name, zh: name };
}

function lacking(path: string): FormatError[] {
  const parts = PARTICULARS.filter((field) => field.required && field.path.startsWith(`${path}.`));
  if (parts.length > 0) return parts.flatMap((field) => lacking(field.path));
  const { en, zh } = wordsFor(path);
  if (!PARTICULARS.some((field) => field.path === path)) {
    const words = {
      en: `The booklet lacks a table: ${en}. Give all its files in one import.`,
      zh: `稳性手册缺少${zh}。请将其全部文件一次导入。`,
    };
    return [new FormatError(words)];
  }
  const words = { en: `The booklet's particulars lack "${en}".`, zh: `稳性手册的主要参数中缺少“${zh}”。` };
  return [new FormatError(words, { option: 'set', field: path, example: `${path}=VALUE` })];
}

/** Any hull's GML is of the order of a box's, L²/12T. A hundred times that is a moment by the metre. */
function mctByTheMetre({ hydrostatics, lbpM }: Booklet, { places }: Draft): FormatError[] {
  const isVast = ({ mctTmCm, displacementT, draughtM }: Booklet['hydrostatics'][number]) =>
    (1200 * mctTmCm * draughtM) / (displacementT * lbpM) > 20;
  if (hydrostatics.filter(isVast).length * 2 <= hydrostatics.length) return [];
  const words = {
    en: 'MCT is far too great to be by the centimetre. If it is by the metre, head its column "MCT (t·m/m)".',
    zh: 'MCT 过大，不可能是每厘米纵倾力矩。如为每米纵倾力矩，请将表头写作“MCT (t·m/m)”。',
  };
  return [new FormatError(words, undefined, places.get(hydrostatics[0]!))];
}

/** What the log would refuse, each at its sheet and row. */
export function faultsIn(data: Figures, draft: Draft, particulars: Particulars): FormatError[] {
  const faults = faultsInData(BOOKLET, data, []);
  if (faults.length === 0) return mctByTheMetre(data as Booklet, draft);
  const isLacking = ({ field, message }: (typeof faults)[number]) =>
    message === 'is required' && !field.includes('[');
  if (faults.some(isLacking)) return faults.filter(isLacking).flatMap(({ field }) => lacking(field));
  return faults.map(({ field, message, messageZh = message }) => {
    const { en, zh } = wordsFor(field);
    const place = particulars.places.get(field) ?? draft.placeIn(data, field);
    return new FormatError({ en: `${en} ${message}`, zh: `${zh}${messageZh}` }, undefined, place);
  });
}

/** Two tanks cannot be in one place, so the second has the first's table, or the wrong side. */
function* copiedTanks({ tanks = [] }: Booklet): Generator<[string, Words]> {
  const seen = new Map<string, string>();
  for (const [at, { tank, rows }] of tanks.entries()) {
    const key = JSON.stringify(rows);
    const [name, other] = [quoted(tank), seen.get(key)];
    if (!other) seen.set(key, name);
    else {
      const en = `${name} has the very table of ${other}, centres and all. Check that it is its own, and on its own side.`;
      yield [
        `tanks[${at}]`,
        { en, zh: `${name} 的舱容表与 ${other} 完全相同（含形心）。请核对是否误抄或左右舷有误。` },
      ];
    }
  }
}

function* strayTanks({ tanks = [], lbpM }: Booklet): Generator<[string, Words]> {
  for (const [at, { tank, rows }] of tanks.entries()) {
    const { lcgM } = rows.reduce((a, b) => (b.volumeM3 > a.volumeM3 ? b : a));
    if (!(Math.abs(lcgM / lbpM - 0.5) > 0.6)) continue;
    const en = `${quoted(tank)} would lie outside the ship, ${lcgM} m from the aft perpendicular. Check where its table measures from.`;
    yield [
      `tanks[${at}]`,
      { en, zh: `${quoted(tank)} 距尾垂线 ${lcgM} m，位于船体之外。请核对该表的原点。` },
    ];
  }
}

/** Tanks can be doubted by themselves, so they are even where the rest is yet to come. */
export function noteDoubts(data: Figures, draft: Draft): void {
  const booklet = data as Booklet;
  const faults = faultsInData(BOOKLET, data, []);
  if (faults.some(({ field }) => field.startsWith('tanks'))) return;
  const doubts = faults.length === 0 ? doubtsInBooklet(booklet) : doubtsInTanks(booklet);
  const all = [
    ...doubts.map((doubt): [string, Words] => [doubt.row, doubtWords(doubt)]),
    ...copiedTanks(booklet),
    ...strayTanks(booklet),
  ];
  for (const [path, { en, zh }] of all)
    draft.context.note({ en: `doubtful figure. ${en}`, zh: `数据存疑。${zh}` }, draft.placeIn(data, path));
}
