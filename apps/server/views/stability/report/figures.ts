import type { StabilitySection } from '#compliance';
import { labelOf } from '#events';
import { ALARM, CAUTION, type Sheets } from '../../../platform/pdf/sheets.js';
import { shown, sideBySide } from './shown.js';

export function writeFigures(sheets: Sheets, c: StabilitySection): Promise<void> {
  const { t } = sheets;
  const opening = c.floodingOpening ? `, ${c.floodingOpening}` : '';
  sheets.heading(
    c.indicative ? t('Floating position (indicative)', '浮态（仅供参考）') : t('Floating position', '浮态'),
  );
  // prettier-ignore
  return sheets.table(...sideBySide([
    [t('Weight', '重量'), [
      [t('Displacement (t)', '排水量（t）'), shown(c.displacementT, 1)],
      [t('Deadweight (t)', '载重量（t）'), shown(c.deadweightT, 1)],
      ['LCG (m)', shown(c.lcgM)],
      [t('TCG, to starboard (m)', 'TCG，右舷为正（m）'), shown(c.tcgM)],
      ['KG (m)', shown(c.kgM)],
      [t('Free-surface moment (t·m)', '自由液面力矩（t·m）'), shown(c.freeSurfaceTm, 1)],
      [t('Water density (t/m³)', '舷外水密度（t/m³）'), shown(c.waterDensityTM3)]]],
    [t('Waterline', '水线'), [
      [t('Draught amidships (m)', '船中吃水（m）'), shown(c.draughtM)],
      [t('At the aft perpendicular (m)', '尾垂线吃水（m）'), shown(c.draughtAftM)],
      [t('At the forward perpendicular (m)', '首垂线吃水（m）'), shown(c.draughtForwardM)],
      [t('At the aft marks (m)', '尾水尺吃水（m）'), shown(c.draughtAtAftMarksM)],
      [t('At the forward marks (m)', '首水尺吃水（m）'), shown(c.draughtAtForwardMarksM)],
      [t('Trim, forward minus aft (m)', '纵倾，首减尾（m）'), shown(c.trimM)],
      [t('List, to starboard (°)', '横倾，右倾为正（°）'), shown(c.listDeg, 1)]]],
    [t('Stability', '稳性'), [
      ['KMT (m)', shown(c.kmtM)],
      [t('Solid GM (m)', '未修正 GM（m）'), shown(c.kmtM! - c.kgM!)],
      [t('Free-surface correction (m)', '自由液面修正值（m）'), shown(c.kgFluidM! - c.kgM!)],
      [t('GM after free surfaces (m)', '修正后 GM（m）'), shown(c.gmM)],
      [t('KG after free surfaces (m)', '修正后 KG（m）'), shown(c.kgFluidM)],
      [t('Angle of loll (°)', '负稳性横倾角（°）'), shown(c.lollDeg, 1)],
      [t('Flooding angle (°)', '进水角（°）') + opening, shown(c.floodingDeg, 1)]]],
    [t('Hydrostatics', '静水力'), [
      ['LCB (m)', shown(c.lcbM)],
      ['VCB (m)', shown(c.vcbM)],
      ['LCF (m)', shown(c.lcfM)],
      [t('GML, from MCT (m)', 'GML，由 MCT 求得（m）'), shown(c.gmlM, 1)],
      ['TPC (t/cm)', shown(c.tpcTCm, 2)],
      ['MCT (t·m/cm)', shown(c.mctTmCm, 1)]]],
  ], sheets.width));
}

export async function writeCriteria(sheets: Sheets, condition: StabilitySection): Promise<void> {
  const { t, say } = sheets;
  const { criteria, limitingKg, loadLine, floodingDeg } = condition;
  sheets.heading(t('Criteria', '稳性衡准'), 12, 40 + 12 * criteria.length);
  await sheets.table(
    [
      [t('Criterion', '衡准')],
      [t('Regulation', '依据'), 190, 'left'],
      [t('Unit', '单位'), 40, 'left'],
      [t('Actual', '实际值'), 55],
      [t('Limit', '限值'), 80],
      [t('Margin', '裕度'), 55],
      [t('Result', '结果'), 65],
    ],
    criteria.map(({ name, citation, unit, actual, limit, bound, margin, met, advisory }) => {
      const decimals = unit === '°' ? 1 : 3;
      const failed =
        met === null
          ? { text: t('UNKNOWN', '不明'), colour: CAUTION }
          : advisory
            ? { text: t('not required', '不要求'), colour: CAUTION }
            : { text: t('NOT MET', '不满足'), colour: ALARM };
      const side = bound === 'least' ? t('at least', '不小于') : t('at most', '不大于');
      return [
        say(name),
        citation,
        unit,
        shown(actual, decimals),
        limit === null ? '-' : `${side} ${shown(limit, decimals)}`,
        shown(margin, decimals),
        met ? t('met', '满足') : failed,
      ];
    }),
  );
  if (floodingDeg === undefined)
    sheets.paragraph(
      t(
        'The booklet gives no flooding angles, so no opening is taken to flood.',
        '稳性手册未给出进水角，按没有进水开口计算。',
      ),
    );
  if (loadLine) {
    const [limit, draught, mark] = [
      shown(loadLine.limitM),
      shown(loadLine.draughtM),
      say(labelOf(loadLine.mark)!),
    ];
    sheets.paragraph(
      t(
        `Load line (${mark}): ${limit} m, against a draught of ${draught} m.`,
        `载重线（${mark}）：${limit} m，实际吃水 ${draught} m。`,
      ),
    );
  }
  if (!limitingKg) return;
  const governing = criteria.find(({ id }) => id === limitingKg.governedBy)?.name;
  const kg = shown(limitingKg.kgFluidM);
  sheets.paragraph(
    [
      limitingKg.kgFluidM === null
        ? t('No KG passes.', '任何 KG 均不能满足。')
        : t(`The highest KG that passes is ${kg} m.`, `满足衡准的最大 KG 为 ${kg} m。`),
      governing && t(`Governing: ${governing.en}.`, `控制衡准：${governing.zh}。`),
      !limitingKg.complete &&
        t('A criterion is unknown, so the true limit may be lower.', '有衡准不明，实际限值可能更低。'),
    ]
      .filter(Boolean)
      .join(t(' ', '')),
  );
}
