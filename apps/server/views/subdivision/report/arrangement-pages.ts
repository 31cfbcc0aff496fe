import type { Column, Sheets } from '../../../platform/pdf/sheets.js';
import { fixed, type ReportContent, termOf } from './content.js';
import { drawPlan } from './drawing.js';

/** What the calculation was given: rooms, openings, doors and cross-flooding. */
export async function writeArrangement(
  sheets: Sheets,
  { analysis, subdivision, doors }: ReportContent,
): Promise<void> {
  const { t } = sheets;
  sheets.heading(t('Rooms', '舱室'), 12, 260);
  sheets.paragraph(
    t(
      `The hull has ${subdivision.hull.triangles.length} triangles and encloses ${fixed(analysis.hullVolumeM3, 0)} m³. The plan shows each room's greatest extent, with port at the top.`,
      `船体由 ${subdivision.hull.triangles.length} 个三角面组成，容积 ${fixed(analysis.hullVolumeM3, 0)} 立方米。平面图示出各舱室的最大范围，左舷在上。`,
    ),
  );
  drawPlan(sheets, analysis);
  const centre = ['x (m)', 'y (m)', 'z (m)'].map((heading): Column => [heading, 45]);
  await sheets.table(
    [
      [t('No.', '序号'), 25],
      [t('Room', '舱室'), 160, 'left'],
      [t('Use', '用途'), 70, 'left'],
      [t('Volume (m³)', '容积（立方米）'), 55],
      ...centre,
      [t('Permeability: deepest, partial, light', '渗透率：最深、部分、轻载'), 130],
      [t('Extent in x; y; z (m)', 'x；y；z 范围（米）')],
    ],
    analysis.rooms.map(({ room, use, volumeM3, centreM, permeabilities, boxes }, place) => [
      `${place + 1}`,
      room,
      use ? termOf(use, sheets, 'use') : '',
      fixed(volumeM3, 1),
      ...centreM.map((value) => fixed(value, 2)),
      permeabilities.map((value) => fixed(value, 2)).join(', '),
      boxes
        .map((box) =>
          [0, 2, 4]
            .map((i) =>
              t(
                `${fixed(box[i], 2)} to ${fixed(box[i + 1], 2)}`,
                `${fixed(box[i], 2)} 至 ${fixed(box[i + 1], 2)}`,
              ),
            )
            .join('; '),
        )
        .join('\n'),
    ]),
  );

  const listed = async (title: string, columns: Column[], rows: string[][] = []) => {
    sheets.heading(title);
    if (rows.length === 0) sheets.paragraph(t('None recorded.', '无记录。'));
    else await sheets.table(columns, rows);
  };
  await listed(
    t('Openings', '开口'),
    [[t('Opening', '开口'), 200, 'left'], [t('Kind', '类型'), 90, 'left'], ...centre, [t('Rooms', '舱室')]],
    subdivision.openings?.map(({ opening, kind, xM, yM, zM, rooms = [] }) => [
      opening,
      termOf(kind, sheets),
      ...[xM, yM, zM].map((value) => fixed(value, 2)),
      rooms.join(', '),
    ]),
  );
  await listed(
    t('Watertight doors, all taken as closed', '水密门（均按关闭计）'),
    [[t('Door', '门'), 200, 'left'], [t('Rooms', '舱室')]],
    doors.map(({ door, joins }) => [door, joins.join(', ')]),
  );
  await listed(
    t('Cross-flooding and non-watertight boundaries', '横贯进水装置及非水密分隔'),
    [
      [t('Rooms', '舱室'), 300, 'left'],
      [t('Time to equalise (s)', '平衡时间（秒）'), 90],
    ],
    subdivision.connections?.map(({ rooms, equalisationS, areaM2, frictionSum }) => [
      rooms.join(', '),
      `${equalisationS ?? `${areaM2} m², Σk ${frictionSum}`}`,
    ]),
  );
}
