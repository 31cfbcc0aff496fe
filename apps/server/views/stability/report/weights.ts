import type { StabilitySection } from '#compliance';
import { labelOf } from '#events';
import { type PointMass, totalMass } from '#naval';
import type { Sheets } from '../../../platform/pdf/sheets.js';
import { shown } from './shown.js';

type Item = PointMass & { readonly freeSurfaceTm?: number };

const figuresOf = ({ massT, lcgM, tcgM, vcgM, freeSurfaceTm }: Item) => [
  shown(massT, 1),
  ...[lcgM, tcgM, vcgM].map((each) => (massT ? shown(each) : '-')),
  shown(freeSurfaceTm || undefined, 1),
];

const columnsOf = ({ t }: Sheets) =>
  [
    [t('Mass (t)', '重量（t）'), 60],
    ['LCG (m)', 55],
    ['TCG (m)', 55],
    ['VCG (m)', 55],
    [t('Free surface (t·m)', '自由液面力矩（t·m）'), 85],
  ] as const;

/** Each item, under its group: weights by their kind, and tanks by their contents. */
function itemsOf({ t, say }: Sheets, { weights, loading, tanks, ice }: StabilitySection) {
  const groupOf = (kind: string | undefined, within: string, otherwise: string) =>
    kind && !kind.startsWith('other') ? say(labelOf(kind, within)!) : otherwise;
  const none = ['', '', ''];
  const items = [
    ...(weights.length > 0 ? weights : (loading?.weights ?? [])).map((item) => ({
      group: groupOf(item.cargoKind, 'cargoKind', t('Cargo and other weights', '货物及其他重量')),
      cells: [item.name, ...none],
      item,
    })),
    ...tanks.map((item) => ({
      group:
        item.contents === 'liquid-cargo'
          ? t('Liquid cargo', '液货')
          : groupOf(item.contents, 'contents', t('Other tanks', '其他液舱')),
      cells: [item.tank, shown(item.volumeM3, 1), shown(item.fillPercent, 1), shown(item.densityTM3)],
      item,
    })),
    ...(ice ? [{ group: t('Ice', '结冰'), cells: [t('Ice', '结冰'), ...none], item: ice }] : []),
  ];
  const groups = [...new Set(items.map(({ group }) => group))];
  return groups.map((name) => ({ name, items: items.filter(({ group }) => group === name) }));
}

/** Nothing where a weight is not known, since the sums would then be short. */
export async function writeTotals(sheets: Sheets, condition: StabilitySection): Promise<void> {
  const { t } = sheets;
  const { total, lightship } = condition;
  if (!total) return;
  const groups = itemsOf(sheets, condition).map(({ name, items }) => ({
    name,
    items: items.map(({ item }): Item => item),
  }));
  sheets.heading(t('Weights by group', '分类重量'), 12, 75 + 12 * groups.length);
  await sheets.table(
    [[t('Group', '类别')], ...columnsOf(sheets)],
    [
      ...groups.map(({ name, items }) => [name, ...figuresOf(totalMass(items))]),
      [t('DEADWEIGHT', '载重量合计'), ...figuresOf(totalMass(groups.flatMap(({ items }) => items)))],
      [t('Lightship', '空船'), ...figuresOf(lightship)],
      [t('DISPLACEMENT', '排水量合计'), ...figuresOf(total)],
    ],
  );
}

export async function writeWeights(sheets: Sheets, condition: StabilitySection): Promise<void> {
  const { t } = sheets;
  const items = itemsOf(sheets, condition).flatMap((group) => group.items);
  if (items.length === 0) return;
  sheets.heading(t('Each weight and tank', '重量与液舱明细'));
  await sheets.table(
    [
      [t('Item', '项目')],
      [t('Group', '类别'), 110, 'left'],
      [t('Volume (m³)', '体积（m³）'), 55],
      [t('Full (%)', '装载率（%）'), 55],
      [t('Density (t/m³)', '密度（t/m³）'), 60],
      ...columnsOf(sheets),
    ],
    items.map(({ group, cells: [name, ...liquid], item }) => [name!, group, ...liquid, ...figuresOf(item)]),
  );
}
