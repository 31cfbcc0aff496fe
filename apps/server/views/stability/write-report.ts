import type { ConditionView } from '#api';
import { type StabilitySection, timeText } from '#compliance';
import type { PointMass } from '#naval';
import { FAINT, Sheets } from '../../platform/pdf/sheets.js';
import { drawCurve } from './draw-curve.js';

const RED = '#b3261e';

const shown = (value: number | null | undefined, decimals = 3) =>
  typeof value === 'number' ? (Number(value.toFixed(decimals)) || 0).toFixed(decimals) : '-';

/** What IS Code B/4.1.4 asks a printed condition to show, with the warnings first. */
export async function writeConditionReport({
  vessel,
  name,
  at,
  program,
  condition,
  findings,
}: ConditionView): Promise<Buffer> {
  const when = timeText(Date.parse(at));
  const sheets = new Sheets(`${name} (${vessel}) · condition at ${when} · ${program}`);
  sheets.heading(`Loading condition: ${name} (${vessel})`, 16);
  const changed = condition.changedAt
    ? ` The loading last changed at ${timeText(Date.parse(condition.changedAt))}.`
    : '';
  sheets.paragraph(
    `As at ${when}.${changed} Calculated by ${program}, which is not an approved stability instrument.`,
    FAINT,
  );

  const warnings = new Set(
    findings
      .filter(({ status }) => status !== 'ok')
      .map(({ status, message }) => `${status.toUpperCase()}: ${message}`),
  );
  sheets.heading(warnings.size > 0 ? 'Warnings' : 'Every criterion is met');
  for (const warning of warnings) sheets.paragraph(warning, RED);
  if (!condition.obstacle) {
    if (condition.floodingDeg === undefined)
      sheets.paragraph('The booklet gives no flooding angles, so no opening is taken to flood.');
    await writeFigures(sheets, condition);
    await writeCriteria(sheets, condition);
    sheets.heading('Righting levers, towards the side of any list', 12, 280);
    drawCurve(sheets, condition);
    const fifths = condition.gz.filter(({ angleDeg }) => angleDeg % 5 === 0 && angleDeg <= 90);
    await sheets.table(
      [['Heel'], ...fifths.map(({ angleDeg }) => [`${angleDeg}°`, 37] as const)],
      [['GZ (m)', ...fifths.map(({ gzM }) => shown(gzM))]],
    );
  }
  await writeWeights(sheets, condition);
  return sheets.finish();
}

function writeFigures(sheets: Sheets, c: StabilitySection): Promise<void> {
  sheets.heading('Floating position');
  const opening = c.floodingOpening ? `, ${c.floodingOpening}` : '';
  return sheets.table(
    [
      ['Weight', 100, 'left'],
      ['', 65, 'left'],
      ['Waterline', 125, 'left'],
      ['', 65, 'left'],
      ['Stability', 125, 'left'],
      ['', 65, 'left'],
      ['Hydrostatics'],
      ['', 65, 'left'],
    ],
    [
      [
        'Displacement (t)',
        shown(c.displacementT, 1),
        'Draught amidships (m)',
        shown(c.draughtM),
        'KMT (m)',
        shown(c.kmtM),
        'LCB (m)',
        shown(c.lcbM),
      ],
      [
        'Deadweight (t)',
        shown(c.deadweightT, 1),
        'At the aft perpendicular (m)',
        shown(c.draughtAftM),
        'KG after free surfaces (m)',
        shown(c.kgFluidM),
        'VCB (m)',
        shown(c.vcbM),
      ],
      [
        'LCG (m)',
        shown(c.lcgM),
        'At the forward perpendicular (m)',
        shown(c.draughtForwardM),
        'GM after free surfaces (m)',
        shown(c.gmM),
        'LCF (m)',
        shown(c.lcfM),
      ],
      [
        'TCG, to starboard (m)',
        shown(c.tcgM),
        'At the aft marks (m)',
        shown(c.draughtAtAftMarksM),
        'List, to starboard (°)',
        shown(c.listDeg, 1),
        'GML, from MCT (m)',
        shown(c.gmlM, 1),
      ],
      [
        'VCG (m)',
        shown(c.kgM),
        'At the forward marks (m)',
        shown(c.draughtAtForwardMarksM),
        'Angle of loll (°)',
        shown(c.lollDeg, 1),
        'TPC (t/cm)',
        shown(c.tpcTCm, 2),
      ],
      [
        'Water density (t/m³)',
        shown(c.waterDensityTM3),
        'Trim, forward minus aft (m)',
        shown(c.trimM),
        `Flooding angle (°)${opening}`,
        shown(c.floodingDeg, 1),
        'MCT (t·m/cm)',
        shown(c.mctTmCm, 1),
      ],
    ],
  );
}

async function writeCriteria(
  sheets: Sheets,
  { criteria, limitingKg, loadLine }: StabilitySection,
): Promise<void> {
  sheets.heading('Criteria');
  await sheets.table(
    [
      ['Criterion'],
      ['Regulation', 190, 'left'],
      ['Unit', 40, 'left'],
      ['Actual', 55],
      ['Limit', 80],
      ['Margin', 55],
      ['Result', 65],
    ],
    criteria.map(({ name, citation, unit, actual, limit, bound, margin, met }) => {
      const decimals = unit === '°' ? 1 : 3;
      const result = met === null ? 'UNKNOWN' : met ? 'met' : 'NOT MET';
      return [
        name.en,
        citation,
        unit,
        shown(actual, decimals),
        limit === null ? '-' : `at ${bound} ${shown(limit, decimals)}`,
        shown(margin, decimals),
        result,
      ];
    }),
  );
  if (loadLine)
    sheets.paragraph(
      `Load line (${loadLine.mark}): ${shown(loadLine.limitM)} m, against a draught of ${shown(loadLine.draughtM)} m.`,
    );
  if (!limitingKg) return;
  const governing = criteria.find(({ id }) => id === limitingKg.governedBy)?.name.en;
  const highest =
    limitingKg.kgFluidM === null
      ? 'No KG passes.'
      : `The highest KG that passes is ${shown(limitingKg.kgFluidM)} m.`;
  sheets.paragraph(
    `${highest} Governing: ${governing}.${limitingKg.complete ? '' : ' A criterion is unknown, so the true limit may be lower.'}`,
  );
}

function writeWeights(sheets: Sheets, { lightship, loading, tanks, ice }: StabilitySection): Promise<void> {
  const row = (name: string, item: PointMass & { freeSurfaceTm?: number }, liquid = ['', '', '']) => [
    name,
    ...liquid,
    shown(item.massT, 1),
    shown(item.lcgM),
    shown(item.tcgM),
    shown(item.vcgM),
    shown(item.freeSurfaceTm, 1),
  ];
  sheets.heading('Weights');
  return sheets.table(
    [
      ['Item'],
      ['Volume (m³)', 60],
      ['Full (%)', 50],
      ['Density (t/m³)', 65],
      ['Mass (t)', 60],
      ['LCG (m)', 55],
      ['TCG (m)', 55],
      ['VCG (m)', 55],
      ['Free surface (t·m)', 80],
    ],
    [
      row('Lightship', lightship),
      ...(loading?.weights ?? []).map((item) => row(item.name, item)),
      ...tanks.map((tank) =>
        row(tank.tank, tank, [shown(tank.volumeM3, 1), shown(tank.fillPercent, 1), shown(tank.densityTM3)]),
      ),
      ...(ice ? [row('Ice', ice)] : []),
    ],
  );
}
