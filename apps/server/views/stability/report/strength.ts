import type { StabilitySection } from '#compliance';
import type { Utilisation } from '#naval';
import { ALARM, CAUTION, FAINT, INK, type Sheets } from '../../../platform/pdf/sheets.js';
import { Chart, CHART_HEIGHT, type Point } from './chart.js';
import { shown } from './shown.js';

type Section = StabilitySection['strength']['curve'][number];

/** Shear force and bending moment within their envelopes. */
export async function writeStrength(sheets: Sheets, { strength }: StabilitySection): Promise<void> {
  const { t } = sheets;
  const { sea, harbour, curve } = strength;
  if (!sea || !harbour) return;
  sheets.heading(t('Hull strength in still water', '静水总纵强度'), 12, CHART_HEIGHT + 120);
  const row = (name: string, { percent, xM, actual, permissible }: Utilisation) => [
    name,
    shown(xM, 1),
    shown(actual, 0),
    shown(permissible, 0),
    { text: `${shown(percent, 1)}%`, colour: percent > 100 ? ALARM : INK },
  ];
  await sheets.table(
    [
      [t('Greatest share of the permissible value', '占许用值的最大比例')],
      [t('From the aft perpendicular (m)', '距尾垂线（m）'), 120],
      [t('Actual', '实际值'), 80],
      [t('Permissible', '许用值'), 80],
      [t('Share', '比例'), 60],
    ],
    [
      row(t('Shear force at sea (kN)', '海上剪力（kN）'), sea.shear),
      row(t('Bending moment at sea (kN·m)', '海上弯矩（kN·m）'), sea.bending),
      row(t('Shear force in harbour (kN)', '港内剪力（kN）'), harbour.shear),
      row(t('Bending moment in harbour (kN·m)', '港内弯矩（kN·m）'), harbour.bending),
    ],
  );
  const along = (name: keyof Section, sign = 1) =>
    curve.map((at): Point => [at.xM, (sign * at[name]!) / 1000]);
  const draw = (
    half: 'left' | 'right',
    name: string,
    load: Point[],
    atSea: Point[][],
    inHarbour: Point[][],
  ) => {
    const axes = [t('From the aft perpendicular (m)', '距尾垂线（m）'), name] as const;
    const chart = new Chart(sheets, half, axes, [load, ...atSea, ...inHarbour].flat());
    for (const limit of inHarbour) chart.line(limit, CAUTION, 0.8, 1);
    for (const limit of atSea) chart.line(limit, ALARM, 0.8, 4);
    chart.line(load);
  };
  // prettier-ignore
  draw('left', t('Shear force (MN)', '剪力（MN）'), along('shearKn'),
    [along('seaShearKn'), along('seaShearKn', -1)], [along('harbourShearKn'), along('harbourShearKn', -1)]);
  // prettier-ignore
  draw('right', t('Bending moment, hogging positive (MN·m)', '弯矩，中拱为正（MN·m）'), along('momentKnM'),
    [along('seaHoggingKnM'), along('seaSaggingKnM', -1)], [along('harbourHoggingKnM'), along('harbourSaggingKnM', -1)]);
  sheets.doc.y += CHART_HEIGHT;
  sheets.paragraph(
    t('Dashed: the limits at sea. Dotted: the limits in harbour.', '虚线为海上许用值，点线为港内许用值。'),
    FAINT,
  );
}
