import { subdivisionIndexText, timeText } from '#compliance';
import { type ReportContent, fixed, termOf, zonesText } from './content.js';
import { DRAWING_HEIGHT, drawTriangle } from './drawing.js';
import { type Column, FAINT, type Sheets } from '../../../platform/pdf/sheets.js';

const STATUSES = {
  ok: { en: 'Met', zh: '满足' },
  due: { en: 'DUE', zh: '待办' },
  breach: { en: 'NOT MET', zh: '不满足' },
  unknown: { en: 'NOT KNOWN', zh: '不明' },
};

/** The ship, the verdicts, and the index by draught and by zone. */
export async function writeResults(sheets: Sheets, content: ReportContent): Promise<void> {
  const { vessel, particulars, ship, subdivision, analysis, findings } = content;
  const { t } = sheets;
  const [approved] = analysis.indices;
  sheets.heading(
    t(
      `${particulars.name} (${vessel}): subdivision and damage stability`,
      `${particulars.name}（${vessel}）：分舱与破损稳性`,
    ),
    16,
  );
  sheets.paragraph(
    [
      termOf(particulars.type, sheets),
      particulars.keelLaidOn &&
        t(`keel laid ${particulars.keelLaidOn}`, `${particulars.keelLaidOn} 安放龙骨`),
      `L ${ship.lengthM} m, Ls ${subdivision.subdivisionLengthM} m, B ${ship.breadthM} m, D ${particulars.depthM} m`,
      ship.persons > 0 &&
        t(
          `${ship.persons} persons, ${subdivision.lifeboatPersons ?? 'presumably all'} with lifeboat seats`,
          `载员 ${ship.persons} 人，${subdivision.lifeboatPersons ?? `假定 ${ship.persons}`} 人配有救生艇`,
        ),
      t(`SOLAS II-1 as of ${ship.edition}`, `SOLAS II-1（${ship.edition} 版）`),
    ]
      .filter(Boolean)
      .join(' · '),
  );
  const time = timeText(Date.parse(content.at));
  sheets.paragraph(
    t(
      `Computed by Plimsoll from entry ${content.entry}, as at ${time}. This is not an approved calculation.`,
      `由 Plimsoll 依据记录 ${content.entry} 计算，截至 ${time}。本计算书未经批准。`,
    ),
    FAINT,
  );
  sheets.heading(
    t(
      `Attained index A ${subdivisionIndexText(approved!.attained)}, required index R ${fixed(analysis.required, 4)}`,
      `达到的分舱指数 A ${subdivisionIndexText(approved!.attained)}，要求的分舱指数 R ${fixed(analysis.required, 4)}`,
    ),
  );
  drawTriangle(sheets, analysis, approved!.triangle, subdivision.conditions.deepest.draughtM);
  sheets.paragraph(
    t(
      'Each cell is a group of adjacent zones, with the mean s of its damages over the three draughts.',
      '每格为一组相邻区域，数值为其各破损在三个吃水下的平均 s。',
    ),
    FAINT,
  );
  if (findings.length === 0)
    sheets.paragraph(
      t(
        'These regulations do not bind her, so the figures are advice.',
        '这些规定对该船不具约束力，以下数据仅供参考。',
      ),
    );
  else {
    await sheets.table(
      [[t('Regulation', '依据'), 130, 'left'], [t('Status', '状态'), 50, 'left'], [t('Finding', '结论')]],
      findings.map(({ citation, status, subject, message, messageZh }) => [
        citation,
        sheets.say(STATUSES[status]),
        subject ? t(`At ${subject}: ${message}`, `${subject}：${messageZh}`) : t(message, messageZh),
      ]),
    );
  }

  sheets.heading(t('Initial conditions and limit GM', '初始装载工况与极限 GM'), 12, 120);
  sheets.paragraph(
    t(
      `Each partial index must be at least ${fixed(analysis.partialRequired, 4)}. The GM of the three conditions, read linearly in draught, is the limit curve for trims within ${fixed(analysis.limitGm[0]?.trimToleranceM, 2)} m.`,
      `各部分指数不得小于 ${fixed(analysis.partialRequired, 4)}。三个工况的 GM 按吃水线性内插，即为纵倾相差 ${fixed(analysis.limitGm[0]?.trimToleranceM, 2)} 米以内时的极限曲线。`,
    ),
  );
  const numbers = [
    t('Draught (m)', '吃水（米）'),
    t('Trim (m)', '纵倾（米）'),
    t('Displacement (t)', '排水量（吨）'),
    'KG (m)',
    'GM (m)',
    t('Heeling moment (t·m)', '横倾力矩（吨·米）'),
    t('Partial index', '部分指数'),
    'A',
  ];
  await sheets.table(
    [[t('Condition', '工况')], ...numbers.map((heading): Column => [heading, 84])],
    analysis.indices.flatMap(({ attained, conditions }) =>
      conditions.map((each, place) => [
        termOf(each.condition, sheets),
        ...[each.draughtM, each.trimM].map((value) => fixed(value, 3)),
        fixed(each.displacementT, 0),
        ...[each.kgM, each.gmM].map((value) => fixed(value, 3)),
        fixed(each.heelingMomentTm, 0),
        subdivisionIndexText(each.index),
        place === 0 ? subdivisionIndexText(attained) : '',
      ]),
    ),
  );

  for (const { trimM, triangle, conditions } of analysis.indices) {
    sheets.heading(
      t(`Contribution of each group of zones, trim ${trimM} m`, `各区域组的贡献，纵倾 ${trimM} 米`),
    );
    const headings = [
      'p',
      t('s, deepest', 's（最深）'),
      t('s, partial', 's（部分）'),
      t('s, light', 's（轻载）'),
      t('Least s', '最小 s'),
      t('Contribution to A', '对 A 的贡献'),
      t('Lost', '损失'),
    ];
    await sheets.table(
      [[t('Zones', '区域'), 60, 'left'], ...headings.map((heading): Column => [heading, 84])],
      triangle.map((cell, place) => [
        zonesText(cell),
        fixed(cell.p, 5),
        ...[...conditions.map((each) => each.triangle[place]?.s), cell.leastS].map((s) => fixed(s, 3)),
        ...[cell.contribution, cell.p - cell.contribution].map((value) => fixed(value, 5)),
      ]),
    );
  }
  for (const { partial } of content.conditions) {
    const title = t(
      `The ${partial.condition} draught, trim ${fixed(partial.trimM, 2)} m: index ${subdivisionIndexText(partial.index)}`,
      `${termOf(partial.condition, sheets)}，纵倾 ${fixed(partial.trimM, 2)} 米：指数 ${subdivisionIndexText(partial.index)}`,
    );
    sheets.heading(title, 12, DRAWING_HEIGHT + 10);
    drawTriangle(sheets, analysis, partial.triangle, partial.draughtM);
  }
}
