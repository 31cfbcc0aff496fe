import { z } from 'zod';
import { greatCircle, rhumbLine } from '#naval';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, instant, lat, lon, name, positive, text } from '../../fields.js';
import { said, refuse } from '../../said.js';
import { flushingHours, sulphurLimit } from './fuel.js';

const MAX_CORNERS = 20_000;
const MAX_PASSAGE_NM = 30_000;
/** Between opposite points of the earth, every direction is a great circle. */
const MAX_GREAT_CIRCLE_NM = 10_700;

export const areaId = z
  .string()
  .max(60)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    said(
      'must be small letters, digits and hyphens, such as norwegian-sea',
      '须由小写字母、数字和连字符组成，如 norwegian-sea',
    ),
  );

// Some tools write a polygon across the date line with longitudes that run on past 180°.
const ring = z
  .array(z.tuple([z.number().min(-360).max(360), lat]))
  .min(4)
  .max(MAX_CORNERS);

const speedKn = z.number().min(0.5).max(102);

export const passagePlan = z
  .strictObject({
    waypoints: z
      .array(
        z.strictObject({
          name: name.optional(),
          lat,
          lon,
          at: instant.optional(),
          speedKn: speedKn.optional(),
        }),
      )
      .min(2)
      .max(500),
    speedKn: speedKn.optional(),
    sailing: z.enum(['rhumb-line', 'great-circle']).optional(),
    flushingHours: flushingHours.optional(),
    consumptionTPerDay: positive.optional(),
  })
  .superRefine((plan, context) => {
    const legsNm = plan.waypoints.map((to, index) =>
      rhumbLine.distanceNm(plan.waypoints[index - 1] ?? to, to),
    );
    if (legsNm.reduce((sum, legNm) => sum + legNm, 0) > MAX_PASSAGE_NM) {
      refuse(context, ['waypoints'], {
        en: `must span at most ${MAX_PASSAGE_NM} miles`,
        zh: `总航程不得超过 ${MAX_PASSAGE_NM} 海里`,
      });
    }
    const lastTimed = plan.waypoints.findLastIndex((waypoint) => waypoint.at !== undefined);
    let latest = -Infinity;
    plan.waypoints.forEach((waypoint, index) => {
      const { at, speedKn = plan.speedKn } = waypoint;
      const fault = (field: string, en: string, zh: string) =>
        refuse(context, ['waypoints', index, field], { en, zh });
      const arcNm = greatCircle.distanceNm(plan.waypoints[index - 1] ?? waypoint, waypoint);
      if (plan.sailing === 'great-circle' && arcNm > MAX_GREAT_CIRCLE_NM) {
        fault(
          'lon',
          'is opposite the waypoint before: add one between them',
          '与前一航路点互为对跖点，请在其间加一点',
        );
      }
      if (at !== undefined) {
        if (Date.parse(at) <= latest)
          fault('at', 'must be later than the waypoints before it', '须晚于前面的航路点');
        latest = Date.parse(at);
      } else if (index === 0) {
        if (lastTimed > 0)
          fault('at', 'is required when a later waypoint has a time', '在后面的航路点有时间时必须填写');
      } else if (index > lastTimed && speedKn === undefined) {
        fault(
          'speedKn',
          'is required unless the plan has a speed or the waypoint a time',
          '必须填写，除非计划给出航速或该航路点给出时间',
        );
      }
    });
  });

export const passageEvents = {
  'passage.planned': { title: { en: 'Passage planned', zh: '制定航次计划' }, data: passagePlan },
  'passage.cancelled': {
    title: { en: 'Passage plan cancelled', zh: '取消航次计划' },
    data: z.strictObject({ reason: text().optional() }),
  },
  'area.imported': {
    title: { en: 'Emission control area imported', zh: '导入排放控制区' },
    fromAshore: true,
    data: z.strictObject({
      area: areaId,
      name: name.optional(),
      source: text().optional(),
      sulphurLimits: z
        .array(z.strictObject({ fromOn: day, limitPercent: sulphurLimit }))
        .min(1)
        .max(20)
        .optional(),
      tier3KeelLaidOn: day.optional(),
      polygons: z
        .array(z.array(ring).min(1).max(500))
        .min(1)
        .max(500)
        .refine(
          (all) => all.flat(2).length <= MAX_CORNERS,
          said(`must have at most ${MAX_CORNERS} corners in all`, `顶点总数不得超过 ${MAX_CORNERS}`),
        ),
    }),
  },
  'area.withdrawn': {
    title: { en: 'Imported area withdrawn', zh: '撤销导入的排放控制区' },
    fromAshore: true,
    data: z.strictObject({ area: areaId }),
  },
} satisfies EventDefinitions;

export const passageGlossary: Glossary = {
  waypoints: ['Waypoints', '航路点'],
  'passage.planned.at': ['Time at the waypoint', '到达航路点的时间'],
  sailing: ['Sailing', '航法'],
  'sailing.rhumb-line': ['Rhumb line', '恒向线'],
  'sailing.great-circle': ['Great circle', '大圆'],
  area: ['Area', '区域'],
  'area.imported.source': ['Source of the boundary', '边界来源'],
  sulphurLimits: ['Sulphur limits', '硫含量限值'],
  fromOn: ['Applies from', '起始日期'],
  tier3KeelLaidOn: ['Tier III for keels laid from', 'Tier III 适用的安放龙骨起始日期'],
  polygons: ['Boundary (GeoJSON MultiPolygon coordinates)', '边界（GeoJSON MultiPolygon 坐标）'],
};
