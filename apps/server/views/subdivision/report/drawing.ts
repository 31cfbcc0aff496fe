import type { SubdivisionAnalysis, ZoneGroup } from '#naval';
import { FAINT, INK, type Sheets } from '../../../platform/pdf/sheets.js';

/** They darken as s falls, so that they still read in grey or to a colour-blind eye. */
const BANDS = [
  { from: 0.9995, colour: '#d3ecdc', label: 's = 1' },
  { from: 0.75, colour: '#f7dc7a', label: '0.75 – 1' },
  { from: 0.25, colour: '#ef9b4a', label: '0.25 – 0.75' },
  { from: 0.0005, colour: '#cf4f38', label: '< 0.25' },
  { from: -Infinity, colour: '#7a1f2b', label: 's = 0' },
];

const TRIANGLE_HEIGHT = 105;
const PROFILE_HEIGHT = 80;
const PLAN_HEIGHT = 130;

export const DRAWING_HEIGHT = TRIANGLE_HEIGHT + PROFILE_HEIGHT + 60;

/** One scale for x, so that the triangle stands over the zones that it speaks of. */
function scaleOf(sheets: Sheets, { profile, zonesM }: SubdivisionAnalysis) {
  const xs = [...profile.map(([x]) => x), ...zonesM];
  const aftM = Math.min(...xs);
  const perMetre = sheets.width / (Math.max(...xs) - aftM);
  return { perMetre, x: (xM: number) => sheets.left + (xM - aftM) * perMetre };
}

function label(sheets: Sheets, text: string, x: number, y: number, colour = INK): void {
  const doc = sheets.styled(text, 6, { colour });
  doc.text(text, x - doc.widthOfString(text) / 2, y - 2.5, { lineBreak: false });
}

/** The triangle of damages over her profile. A damage is the point above its middle, at a height for its length. */
export function drawTriangle(
  sheets: Sheets,
  analysis: SubdivisionAnalysis,
  triangle: readonly ZoneGroup[],
  draughtM: number,
): void {
  const { doc } = sheets;
  const { zonesM } = analysis;
  const { x } = scaleOf(sheets, analysis);
  const base = doc.y + TRIANGLE_HEIGHT + 4;
  const longestM = Math.max(...triangle.map((cell) => zonesM[cell.lastZone]! - zonesM[cell.firstZone - 1]!));
  const point = (aft: number, fore: number): [number, number] => [
    x((zonesM[aft]! + zonesM[fore]!) / 2),
    base - ((zonesM[fore]! - zonesM[aft]!) / longestM) * TRIANGLE_HEIGHT,
  ];
  for (const { firstZone: first, lastZone: last, s } of triangle) {
    const corners = [point(first - 1, last - 1), point(first - 1, last), point(first, last)];
    if (last > first) corners.push(point(first, last - 1));
    const band = BANDS.findIndex(({ from }) => s >= from);
    doc
      .polygon(...corners)
      .lineWidth(0.6)
      .fillAndStroke(BANDS[band]!.colour, 'white');
    const middle = (axis: 0 | 1) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
    if (corners[2]![0] - corners[0]![0] > 22)
      label(sheets, s.toFixed(2), middle(0), middle(1), band > 2 ? 'white' : INK);
  }
  zonesM
    .slice(1)
    .forEach((foreM, zone) => label(sheets, String(zone + 1), x((zonesM[zone]! + foreM) / 2), base + 7));

  const bottom = drawProfile(sheets, analysis, base + 14, draughtM);
  BANDS.forEach(({ colour, label: text }, index) => {
    const left = sheets.left + index * 75;
    doc.rect(left, bottom + 16, 9, 7).fill(colour);
    sheets.styled(text, 7).text(text, left + 12, bottom + 17, { lineBreak: false });
  });
  doc.y = bottom + 28;
}

/** Returns where it ends. */
function drawProfile(sheets: Sheets, analysis: SubdivisionAnalysis, top: number, draughtM: number): number {
  const { doc } = sheets;
  const { x, perMetre } = scaleOf(sheets, analysis);
  const heights = analysis.profile.map(([, z]) => z);
  const [keelM, deckM] = [Math.min(...heights), Math.max(...heights)];
  const y = (zM: number) => top + (deckM - zM) * Math.min(perMetre, PROFILE_HEIGHT / (deckM - keelM));
  const outline = () => doc.polygon(...analysis.profile.map(([xM, zM]) => [x(xM), y(zM)]));

  outline().fill('#eef1f4');
  doc.save();
  outline().clip();
  const boxes = analysis.rooms.flatMap((room) => room.boxes);
  for (const [x1, x2, , , z1, z2] of boxes) doc.rect(x(x1), y(z2), x(x2) - x(x1), y(z1) - y(z2));
  doc.lineWidth(0.4).stroke(FAINT).restore();
  outline().lineWidth(0.9).stroke(INK);
  doc.moveTo(sheets.left, y(draughtM)).lineTo(sheets.left + sheets.width, y(draughtM));
  doc.dash(4, { space: 2 }).lineWidth(0.7).stroke('#1f6fb2').undash();
  for (const limitM of analysis.zonesM) label(sheets, limitM.toFixed(1), x(limitM), y(keelM) + 7, FAINT);
  return y(keelM);
}

/** The rooms' greatest extents from above, with port at the top. */
export function drawPlan(sheets: Sheets, analysis: SubdivisionAnalysis): void {
  const { doc } = sheets;
  const { x, perMetre } = scaleOf(sheets, analysis);
  const boxes = analysis.rooms.flatMap((room) => room.boxes);
  const halfM = boxes.reduce((most, [, , y1, y2]) => Math.max(most, -y1, y2), 1);
  const top = doc.y + 2;
  const y = (yM: number) => top + (yM + halfM) * Math.min(perMetre, PLAN_HEIGHT / (2 * halfM));
  for (const [x1, x2, y1, y2] of boxes) doc.rect(x(x1), y(y1), x(x2) - x(x1), y(y2) - y(y1));
  doc.lineWidth(0.4).stroke(FAINT);
  doc.y = y(halfM) + 8;
}
