import type { Words } from '#events';
import { GUIDE } from '../registers/templates.js';
import { CSV_START, csvLine } from '../tables/csv.js';
import { xlsxOf } from '../tables/write-xlsx.js';
import { fieldCalled, kindCalled, LIMITS } from './kinds.js';
import { AXES, PARTICULARS } from './particulars.js';

export const bookletTemplate = {
  template: 'booklet',
  title: { en: 'Stability booklet', zh: '稳性手册' },
  everyday: true,
};

/** Shorter than the log's own labels, which would settle the origin and the sign of trim for the booklet. */
const HEADINGS: Record<string, Words> = {
  trimM: { en: 'Trim (m)', zh: '纵倾（米）' },
  lcbM: { en: 'LCB (m)', zh: '浮心纵向位置（米）' },
  lcfM: { en: 'LCF (m)', zh: '漂心纵向位置（米）' },
  lcgM: { en: 'LCG (m)', zh: '重心纵向位置（米）' },
  xM: { en: 'x (m)', zh: '纵向位置（米）' },
  fromM: { en: 'From (m)', zh: '起点（米）' },
  toM: { en: 'To (m)', zh: '终点（米）' },
  name: { en: 'Condition', zh: '工况' },
  momentM4: { en: 'Heeling moment (m⁴)', zh: '倾侧力矩（米⁴）' },
  alwaysSlack: { en: 'Always slack', zh: '始终计入最大自由液面' },
  'lightship.lcgM': { en: 'Lightship LCG (m)', zh: '空船重心纵向位置（米）' },
};

const ANGLES = [0, 5, 10, 15, 20, 25, 30, 40, 50, 60];

// prettier-ignore
const SHEETS: [kind: string, fields: string, en: string, zh: string][] = [
  ['hydrostatics', 'trimM draughtM displacementT lcbM lcfM kmtM mctTmCm',
    'Required. For sea water, at every trim that the booklet gives.', '必填。按海水，填写手册给出的各个纵倾。'],
  ['crossCurves', 'trimM displacementT',
    'Required. KN, with the angles changed to those of the booklet.', '必填。填写 KN，横倾角可改为手册所用的角度。'],
  ['floodingAngles', 'trimM draughtM angleDeg opening',
    'Without these, no opening is taken to flood.', '不填则视为没有进水开口。'],
  ['deckEdgeAngles', 'trimM draughtM angleDeg',
    'Without these, the angle is worked from her freeboard.', '不填则按干舷计算。'],
  ['windage', 'draughtM areaM2 centreM', 'The weather criterion needs it.', '气象衡准需要此表。'],
  ['minimumGm', 'trimM draughtM gmM', 'With no trim, a curve holds at every trim.', '不填纵倾则适用于任何纵倾。'],
  ['maximumKg', 'trimM draughtM kgM', 'In place of the least GM, or as well.', '可代替最小许用 GM，也可同时填写。'],
  ['loadLines', 'mark draughtM', 'S, W, T, WNA; LS and so on for timber; P1 to P3.', 'S、W、T、WNA；木材为 LS 等；P1 至 P3。'],
  ['tanks', 'tank soundingM volumeM3 lcgM tcgM vcgM inertiaM4', 'At even keel, from empty to full.', '平浮状态，自空舱至满舱。'],
  ['holds', 'hold volumeM3 lcgM tcgM vcgM grainMomentM4', 'For cargo given by its mass.', '用于按重量记录的货物。'],
  ['spaces', 'tank contents densityTM3 fromM toM alwaysSlack',
    'A row for each tank or hold. Strength needs the ends.', '每个液舱或货舱一行。校核强度需要起点和终点。'],
  ['trimmedRows', 'tank trimM soundingM volumeM3', 'To correct soundings for trim.', '用于测深的纵倾修正。'],
  ['shiftMoments', 'tank volumeM3 angleDeg momentM4', 'Where the booklet has them.', '手册给出时填写。'],
  ['limits', `xM ${LIMITS.join(' ')}`, 'Strength needs this and the next two.', '校核强度需要此表及以下两表。'],
  ['lightshipDistribution', 'fromM toM massT', 'The strips add up to the lightship.', '各段之和应等于空船重量。'],
  ['bonjean', 'xM draughtM areaM2', 'Both sides together.', '两舷面积之和。'],
  ['testConditions', 'name displacementT lcgM vcgM freeSurfaceTm draughtAftM draughtForwardM gmM',
    "Totals and results of the booklet's own conditions, to be rerun.", '手册典型工况的合计值与结果，用于重算核对。'],
];

/** A workbook with a sheet for each table. A CSV file holds one table, so it has the particulars alone. */
export async function bookletTemplateFile(format: 'csv' | 'xlsx', language: keyof Words): Promise<Buffer> {
  const t = (en: string, zh: string) => ({ en, zh })[language];
  const asked = PARTICULARS.filter(({ required, path }) => required || /^(reference|bilge)/.test(path));
  const particulars = [
    [t('Particular', '项目'), t('Value', '数值'), t('Choose from', '可选值')],
    [t('IMO number', 'IMO 编号')],
    [t('Date of approval', '批准日期')],
    [AXES.origin[language], '', 'aft, midships, midships-aft, forward'],
    [AXES.trim[language], '', 'head, stern'],
    ...asked.map(({ path, label, parentLabel }) => [
      HEADINGS[path]?.[language] ?? [parentLabel, label].flatMap((each) => each?.[language] ?? []).join(' '),
    ]),
  ];
  if (format === 'csv')
    return Buffer.from(
      CSV_START + particulars.map((row) => csvLine([0, 1, 2].map((at) => row[at] ?? ''))).join(''),
    );
  const titleOf = (kind: string) => kindCalled(kind).title[language];
  const headingOf = (name: string) => (HEADINGS[name] ?? fieldCalled(name).label!)[language];
  const first = t('Particulars', '主要参数');
  return xlsxOf([
    { name: first, rows: particulars },
    ...SHEETS.map(([kind, fields]) => ({
      name: titleOf(kind),
      rows: [
        [
          ...fields.split(' ').map(headingOf),
          ...(kind === 'crossCurves' ? ANGLES.map((deg) => `KN ${deg}°`) : []),
        ],
      ],
    })),
    {
      name: GUIDE[language],
      rows: [
        [t('Sheet', '工作表'), t('What to write', '填写内容')],
        [
          first,
          t(
            'Copy every figure as it is printed. Leave empty any sheet that you do not need.',
            '各数值照手册原样填写。不需要的工作表留空即可。',
          ),
        ],
        ...SHEETS.map(([kind, , en, zh]) => [titleOf(kind), t(en, zh)]),
      ],
    },
  ]);
}
