import type { FloodingAnswer } from '#naval';
import { type ConditionContent, fixed, type ReportContent, termOf, zonesText } from './content.js';
import { type Column, FAINT, type Sheets } from '../../../platform/pdf/sheets.js';

const SIDES_ZH = { port: '左舷', starboard: '右舷', both: '两舷' };
const FATES_ZH = { floats: '漂浮', sinks: '沉没', capsizes: '倾覆' };
const CURVE_DEG = [0, 5, 10, 15, 20, 30, 40, 50];

/** Every damage case of one initial condition, then the state in which each survivable flooding leaves her. */
export async function writeCases(
  sheets: Sheets,
  { analysis }: ReportContent,
  { partial, lines, answers }: ConditionContent,
): Promise<void> {
  const { t } = sheets;
  const numbers = new Map(analysis.rooms.map(({ room }, place) => [room, `${place + 1}`]));
  const where = t(
    `the ${partial.condition} draught, trim ${fixed(partial.trimM, 2)} m`,
    `${termOf(partial.condition, sheets)}，纵倾 ${fixed(partial.trimM, 2)} 米`,
  );

  sheets.heading(t(`Damage cases at ${where}`, `破损情况：${where}`), 12, 200);
  sheets.paragraph(
    t(
      'H is the deck that stops the damage. The rooms, by number, are those of the worst vertical extent. A case on one side adds half of p·v·s to the index. One that is the same on both is listed once, as on starboard.',
      'H 为限制破损范围的甲板高度。所列舱室（按序号）取最不利的垂向范围。单舷的破损按 p·v·s 的一半计入指数；两舷相同者按右舷只列一次。',
    ),
    FAINT,
  );
  await sheets.table(
    [
      [t('Zones', '区域'), 40, 'left'],
      [t('Side', '舷侧'), 50, 'left'],
      ...['b (m)', 'H (m)', 'p', 'v', 's', t('Adds', '贡献'), t('Flooding', '进水工况')].map(
        (heading): Column => [heading, 48],
      ),
      [t('Damaged rooms', '破损舱室')],
    ],
    lines.map((line) => [
      zonesText(line),
      t(line.side, SIDES_ZH[line.side]),
      ...[line.bM, line.heightM].map((value) => fixed(value, 2)),
      fixed(line.p, 6),
      ...[line.v, line.s].map((value) => fixed(value, 3)),
      fixed(line.p * line.v * line.s * (line.side === 'both' ? 1 : 0.5), 6),
      line.flooding === undefined ? '-' : `F${line.flooding + 1}`,
      line.rooms.map((room) => numbers.get(room)).join(' '),
    ]),
  );

  if (answers.length === 0) return;
  sheets.heading(t(`Floodings at ${where}`, `进水工况：${where}`), 12, 120);
  sheets.paragraph(
    t(
      'The final stage of each, with GZ to the side of her list. Under it stand the water in each room (m³, and its centre), the first opening to go under, and any earlier stages.',
      '各工况的最终阶段，GZ 取横倾一侧。其下列出各舱进水量（立方米）及其中心、最先浸没的开口和各中间阶段。',
    ),
    FAINT,
  );
  const headings = [
    t('Draught (m)', '吃水（米）'),
    t('Trim (m)', '纵倾（米）'),
    t('Heel (°)', '横倾（°）'),
    'GM (m)',
    'GZmax (m)',
    t('Range (°)', '正稳性范围（°）'),
    's',
    ...CURVE_DEG.map((deg) => `GZ ${deg}°`),
  ];
  await sheets.table(
    [[t('No.', '序号')], ...headings.map((heading): Column => [heading, 48])],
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
    (place) => detailsOf(answers[place]!, numbers, sheets),
  );
}

function detailsOf(
  { rooms, openings: [first], stages }: FloodingAnswer,
  numbers: ReadonlyMap<string, string>,
  sheets: Sheets,
): string {
  const { t } = sheets;
  const water = rooms.map(({ room, waterM3, centreM }) => {
    const centre =
      centreM && waterM3 ? ` ${t('at', '位于')} (${centreM.map((value) => fixed(value, 1)).join(', ')})` : '';
    return t(
      `room ${numbers.get(room)}: ${fixed(waterM3, 0)}${centre}`,
      `舱室 ${numbers.get(room)}：${fixed(waterM3, 0)}${centre}`,
    );
  });
  const earlier = stages.map(({ atS, s, fate, position }) => {
    const state = position
      ? t(
          `heel ${fixed(position.heelDeg, 1)}°, GZmax ${fixed(position.gzMaxM, 3)}, range ${fixed(position.rangeDeg, 1)}°`,
          `横倾 ${fixed(position.heelDeg, 1)}°，GZmax ${fixed(position.gzMaxM, 3)}，范围 ${fixed(position.rangeDeg, 1)}°`,
        )
      : t(fate, FATES_ZH[fate]);
    return t(
      `at ${fixed(atS, 0)} s: ${state}, s ${fixed(s, 3)}`,
      `${fixed(atS, 0)} 秒时：${state}，s ${fixed(s, 3)}`,
    );
  });
  const opening =
    first && typeof first.immersionDeg === 'number'
      ? [
          t(
            `${first.opening} (${first.kind}) goes under at ${fixed(first.immersionDeg, 1)}°`,
            `${first.opening}（${termOf(first.kind, sheets)}）于 ${fixed(first.immersionDeg, 1)}° 浸没`,
          ),
        ]
      : [];
  return [...water, ...opening, ...earlier].join(' · ');
}
