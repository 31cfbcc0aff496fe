import type { StabilitySection } from '#compliance';
import { FAINT, INK, type Sheets } from '../../platform/pdf/sheets.js';

const HEIGHT = 190;

/** The GZ curve, with the flooding angle and the gust's heeling lever. */
export function drawCurve(sheets: Sheets, { gz, floodingDeg, criteria }: StabilitySection): void {
  const { doc } = sheets;
  const levers = gz.map(({ gzM }) => gzM);
  const rangeM = Math.max(0.2, Math.max(...levers) - Math.min(0, ...levers));
  const decade = 10 ** Math.floor(Math.log10(rangeM / 5));
  const stepM = decade * ([1, 2, 5].find((times) => times * decade >= rangeM / 8) ?? 10);
  const [low, high] = [
    Math.floor(Math.min(0, ...levers) / stepM),
    Math.ceil(Math.max(0.2, ...levers) / stepM),
  ];
  const [left, top, lastDeg] = [sheets.left + 36, doc.y + 8, Math.max(1, gz.at(-1)!.angleDeg)];
  const x = (angleDeg: number) => left + ((sheets.width - 50) * angleDeg) / lastDeg;
  const y = (gzM: number) => top + (HEIGHT * (high - gzM / stepM)) / (high - low);
  const line = (x1: number, y1: number, x2: number, y2: number, colour: string) =>
    doc.moveTo(x1, y1).lineTo(x2, y2).lineWidth(0.5).stroke(colour);
  const label = (text: string, atX: number, atY: number, colour = FAINT) =>
    sheets.styled(text, 7, { colour }).text(text, atX, atY, { lineBreak: false });

  for (let step = low; step <= high; step++) {
    line(left, y(step * stepM), x(lastDeg), y(step * stepM), step === 0 ? INK : '#d5dae0');
    label(`${(step * stepM).toFixed(2)} m`, sheets.left, y(step * stepM) - 3);
  }
  for (let angleDeg = 0; angleDeg <= lastDeg; angleDeg += 10) {
    line(x(angleDeg), top, x(angleDeg), top + HEIGHT, '#d5dae0');
    label(`${angleDeg}°`, x(angleDeg) - 4, top + HEIGHT + 4);
  }
  if (floodingDeg !== undefined && floodingDeg < lastDeg) {
    line(x(floodingDeg), top, x(floodingDeg), top + HEIGHT, '#b3261e');
    label('Flooding', x(floodingDeg) + 3, top + 3, '#b3261e');
  }
  const gustM = criteria.find(({ id }) => id === 'weather')?.details?.gustLeverM;
  if (gustM && gustM < high * stepM) {
    line(left, y(gustM), x(lastDeg), y(gustM), '#b26a00');
    label('Gust lever', x(lastDeg / 3), y(gustM) - 9, '#b26a00');
  }
  doc.moveTo(left, y(levers[0]!));
  for (const { angleDeg, gzM } of gz) doc.lineTo(x(angleDeg), y(gzM));
  doc.lineWidth(1.5).stroke('#14569e');
  doc.y = top + HEIGHT + 20;
}
