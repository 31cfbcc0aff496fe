import { subdivisionIndexText } from '#compliance';
import { labelOf } from '#events';
import { type ReportContent, fixed, zonesText } from './content.js';
import { DRAWING_HEIGHT, drawPlan, drawTriangle } from './drawing.js';
import { type Column, FAINT, type Sheets } from '../../../platform/pdf/sheets.js';

/** The ship, the verdicts, and the index by draught and by zone. */
export async function writeResults(sheets: Sheets, content: ReportContent): Promise<void> {
  const { vessel, particulars, ship, subdivision, analysis, findings } = content;
  const [approved] = analysis.indices;
  sheets.heading(`${particulars.name} (${vessel}): subdivision and damage stability`, 16);
  sheets.paragraph(
    [
      labelOf(particulars.type)?.en,
      `keel laid ${particulars.keelLaidOn}`,
      `L ${ship.lengthM} m, Ls ${subdivision.subdivisionLengthM} m, B ${ship.breadthM} m, D ${particulars.depthM} m`,
      ship.persons > 0 &&
        `${ship.persons} persons, ${subdivision.lifeboatPersons ?? 'presumably all'} with lifeboat seats`,
      `SOLAS II-1 as of ${ship.edition}`,
    ]
      .filter(Boolean)
      .join(' · '),
  );
  sheets.paragraph(
    `Computed by Plimsoll from entry ${content.entry}, as at ${content.at}. This is not an approved calculation.`,
    FAINT,
  );
  sheets.heading(
    `Attained index A ${subdivisionIndexText(approved!.attained)}, required index R ${fixed(analysis.required, 4)}`,
  );
  drawTriangle(sheets, analysis, approved!.triangle, subdivision.conditions.deepest.draughtM);
  sheets.paragraph(
    'Each cell is a group of adjacent zones, with the mean s of its damages over the three draughts.',
    FAINT,
  );
  if (findings.length === 0)
    sheets.paragraph('These regulations do not bind her, so the figures are advice.');
  else {
    await sheets.table(
      [['Regulation', 130, 'left'], ['Status', 50, 'left'], ['Finding']],
      findings.map(({ citation, status, subject, message }) => [
        citation,
        status,
        subject ? `At ${subject}: ${message}` : message,
      ]),
    );
  }

  sheets.heading('Initial conditions and limit GM', 12, 120);
  sheets.paragraph(
    `Each partial index must be at least ${fixed(analysis.partialRequired, 4)}. The GM of the three conditions, read linearly in draught, is the limit curve for trims within ${fixed(analysis.limitGm[0]?.trimToleranceM, 2)} m.`,
  );
  const numbers = [
    'Draught (m)',
    'Trim (m)',
    'Displacement (t)',
    'KG (m)',
    'GM (m)',
    'Heeling moment (t·m)',
    'Partial index',
    'A',
  ];
  await sheets.table(
    [['Condition'], ...numbers.map((heading): Column => [heading, 84])],
    analysis.indices.flatMap(({ attained, conditions }) =>
      conditions.map((each, place) => [
        each.condition,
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
    sheets.heading(`Contribution of each group of zones, trim ${trimM} m`);
    const headings = ['p', 's, deepest', 's, partial', 's, light', 'Least s', 'Contribution to A', 'Lost'];
    await sheets.table(
      [['Zones', 60, 'left'], ...headings.map((heading): Column => [heading, 84])],
      triangle.map((cell, place) => [
        zonesText(cell),
        fixed(cell.p, 5),
        ...[...conditions.map((each) => each.triangle[place]?.s), cell.leastS].map((s) => fixed(s, 3)),
        ...[cell.contribution, cell.p - cell.contribution].map((value) => fixed(value, 5)),
      ]),
    );
  }
  for (const { partial } of content.conditions) {
    const title = `The ${partial.condition} draught, trim ${fixed(partial.trimM, 2)} m: index ${subdivisionIndexText(partial.index)}`;
    sheets.heading(title, 12, DRAWING_HEIGHT + 10);
    drawTriangle(sheets, analysis, partial.triangle, partial.draughtM);
  }
}

/** What the calculation was given: rooms, openings, doors and cross-flooding. */
export async function writeArrangement(
  sheets: Sheets,
  { analysis, subdivision, doors }: ReportContent,
): Promise<void> {
  sheets.heading('Rooms', 12, 260);
  sheets.paragraph(
    `The hull has ${subdivision.hull.triangles.length} triangles and encloses ${fixed(analysis.hullVolumeM3, 0)} m³. The plan shows each room's greatest extent, with port at the top.`,
  );
  drawPlan(sheets, analysis);
  const centre = ['x (m)', 'y (m)', 'z (m)'].map((heading): Column => [heading, 45]);
  await sheets.table(
    [
      ['No.', 25],
      ['Room', 160, 'left'],
      ['Use', 70, 'left'],
      ['Volume (m³)', 55],
      ...centre,
      ['Permeability: deepest, partial, light', 130],
      ['Extent in x; y; z (m)'],
    ],
    analysis.rooms.map(({ room, use, volumeM3, centreM, permeabilities, boxes }, place) => [
      `${place + 1}`,
      room,
      use ?? '',
      fixed(volumeM3, 1),
      ...centreM.map((value) => fixed(value, 2)),
      permeabilities.map((value) => fixed(value, 2)).join(', '),
      boxes
        .map((box) => [0, 2, 4].map((i) => `${fixed(box[i], 2)} to ${fixed(box[i + 1], 2)}`).join('; '))
        .join('\n'),
    ]),
  );

  const listed = async (title: string, columns: Column[], rows: string[][] = []) => {
    sheets.heading(title);
    if (rows.length === 0) sheets.paragraph('None recorded.');
    else await sheets.table(columns, rows);
  };
  await listed(
    'Openings',
    [['Opening', 200, 'left'], ['Kind', 90, 'left'], ...centre, ['Rooms']],
    subdivision.openings?.map(({ opening, kind, xM, yM, zM, rooms = [] }) => [
      opening,
      kind,
      ...[xM, yM, zM].map((value) => fixed(value, 2)),
      rooms.join(', '),
    ]),
  );
  await listed(
    'Watertight doors, all taken as closed',
    [['Door', 200, 'left'], ['Rooms']],
    doors.map(({ door, joins }) => [door, joins.join(', ')]),
  );
  await listed(
    'Cross-flooding and non-watertight boundaries',
    [
      ['Rooms', 300, 'left'],
      ['Time to equalise (s)', 90],
    ],
    subdivision.connections?.map(({ rooms, equalisationS }) => [rooms.join(', '), `${equalisationS}`]),
  );
}
