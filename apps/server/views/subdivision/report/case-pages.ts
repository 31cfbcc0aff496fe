import type { FloodingAnswer } from '#naval';
import { type ConditionContent, fixed, type ReportContent, zonesText } from './content.js';
import { type Column, FAINT, type Sheets } from '../../../platform/pdf/sheets.js';

const CURVE_DEG = [0, 5, 10, 15, 20, 30, 40, 50];

/** Every damage case of one initial condition, then the state in which each survivable flooding leaves her. */
export async function writeCases(
  sheets: Sheets,
  { analysis }: ReportContent,
  { partial, lines, answers }: ConditionContent,
): Promise<void> {
  const numbers = new Map(analysis.rooms.map(({ room }, place) => [room, `${place + 1}`]));
  const where = `the ${partial.condition} draught, trim ${fixed(partial.trimM, 2)} m`;

  sheets.heading(`Damage cases at ${where}`, 12, 200);
  sheets.paragraph(
    'H is the deck that stops the damage. The rooms, by number, are those of the worst vertical extent. A case on one side adds half of p·v·s to the index. One that is the same on both is listed once, as on starboard.',
    FAINT,
  );
  await sheets.table(
    [
      ['Zones', 40, 'left'],
      ['Side', 50, 'left'],
      ...['b (m)', 'H (m)', 'p', 'v', 's', 'Adds', 'Flooding'].map((heading): Column => [heading, 48]),
      ['Damaged rooms'],
    ],
    lines.map((line) => [
      zonesText(line),
      line.side,
      ...[line.bM, line.heightM].map((value) => fixed(value, 2)),
      fixed(line.p, 6),
      ...[line.v, line.s].map((value) => fixed(value, 3)),
      fixed(line.p * line.v * line.s * (line.side === 'both' ? 1 : 0.5), 6),
      line.flooding === undefined ? '-' : `F${line.flooding + 1}`,
      line.rooms.map((room) => numbers.get(room)).join(' '),
    ]),
  );

  if (answers.length === 0) return;
  sheets.heading(`Floodings at ${where}`, 12, 120);
  sheets.paragraph(
    'The final stage of each, with GZ to the side of her list. Under it stand the water in each room (m³, and its centre), the first opening to go under, and any earlier stages.',
    FAINT,
  );
  const headings = [
    'Draught (m)',
    'Trim (m)',
    'Heel (°)',
    'GM (m)',
    'GZmax (m)',
    'Range (°)',
    's',
    ...CURVE_DEG.map((deg) => `GZ ${deg}°`),
  ];
  await sheets.table(
    [['No.'], ...headings.map((heading): Column => [heading, 48])],
    answers.map((answer, place) => {
      const { position } = answer.final;
      return [
        `F${place + 1}`,
        ...[position?.draughtM, position?.trimM, position?.heelDeg, position?.gmM].map((value) =>
          fixed(value, 2),
        ),
        fixed(position?.gzMaxM, 3),
        fixed(position?.rangeDeg, 1),
        fixed(answer.s, 3),
        ...CURVE_DEG.map((deg) => fixed(answer.gz.find(({ angleDeg }) => angleDeg === deg)?.gzM, 3)),
      ];
    }),
    (place) => detailsOf(answers[place]!, numbers),
  );
}

function detailsOf(
  { rooms, openings: [first], stages }: FloodingAnswer,
  numbers: ReadonlyMap<string, string>,
): string {
  const water = rooms.map(({ room, waterM3, centreM }) => {
    const centre = centreM && waterM3 ? ` at (${centreM.map((value) => fixed(value, 1)).join(', ')})` : '';
    return `room ${numbers.get(room)}: ${fixed(waterM3, 0)}${centre}`;
  });
  const earlier = stages.map(({ atS, s, fate, position }) => {
    const state = position
      ? `heel ${fixed(position.heelDeg, 1)}°, GZmax ${fixed(position.gzMaxM, 3)}, range ${fixed(position.rangeDeg, 1)}°`
      : fate;
    return `at ${fixed(atS, 0)} s: ${state}, s ${fixed(s, 3)}`;
  });
  const opening =
    first && typeof first.immersionDeg === 'number'
      ? [`${first.opening} (${first.kind}) goes under at ${fixed(first.immersionDeg, 1)}°`]
      : [];
  return [...water, ...opening, ...earlier].join(' · ');
}
