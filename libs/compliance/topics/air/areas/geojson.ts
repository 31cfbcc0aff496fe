import { z } from 'zod';
import { type DataOf, faultsAgainst, faultsInData, type FieldFault, said } from '#events';
import { type GeoPolygon, wrapDeg } from '#naval';
import { dayOf } from '../../../engine/index.js';
import type { Area } from './area.js';
import { BOUNDARY_NOTE, DESIGNATED_AREAS } from './designated.js';

export type ImportedArea = DataOf<'area.imported'>;

const shoelace = (ring: GeoPolygon[number]) =>
  ring.reduce((sum, [lon = 0, lat = 0], index) => {
    const [nextLon = lon, nextLat = lat] = ring[index + 1] ?? [];
    return sum + wrapDeg(nextLon - lon) * (nextLat + lat);
  }, 0);

/** RFC 7946 winds an outline anticlockwise, and its holes clockwise. */
const wound = (polygon: GeoPolygon) =>
  polygon.map((ring, index) => (shoelace(ring) < 0 === (index === 0) ? ring : ring.toReversed()));

/** An area whose boundary is missing has no geometry. */
export const areasAsGeoJson = (areas: readonly Area[]) => ({
  type: 'FeatureCollection' as const,
  note: BOUNDARY_NOTE,
  features: areas.map(({ id, name, citation, boundary, sulphurLimits, tier3, polygons, entry }) => ({
    type: 'Feature' as const,
    properties: {
      id,
      name: name.en,
      nameZh: name.zh,
      citation,
      boundary,
      sulphurLimits: sulphurLimits.map(({ from, limitPercent }) => ({ fromOn: dayOf(from), limitPercent })),
      tier3KeelLaidOn: tier3?.keelLaidFrom ?? null,
      entry: entry ?? null,
    },
    geometry:
      boundary === 'missing' ? null : { type: 'MultiPolygon' as const, coordinates: polygons.map(wound) },
  })),
});

export type AreasGeoJson = ReturnType<typeof areasAsGeoJson>;

const degrees = (most: number, what: string) =>
  z
    .number()
    .refine(
      (value) => Math.abs(value) <= most,
      said(
        `must be a ${what} in degrees: positions are [lon, lat] on WGS 84`,
        '须为以度计的经纬度：坐标为 WGS 84 的 [经度, 纬度]',
      ),
    );
const polygon = z
  .array(z.array(z.tuple([degrees(360, 'longitude'), degrees(90, 'latitude')], z.number().nullable())).min(4))
  .min(1);

const geometry = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('Polygon'), coordinates: polygon }),
    z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1) }),
  ],
  { error: said('must be Polygon or MultiPolygon', '须为 Polygon 或 MultiPolygon') },
);
const feature = z.object({
  type: z.literal('Feature'),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: geometry.nullable(),
});
const document = z.discriminatedUnion(
  'type',
  [
    ...geometry.options,
    feature,
    z.object({ type: z.literal('FeatureCollection'), features: z.array(feature).max(1000) }),
  ],
  {
    error: said(
      'must be FeatureCollection, Feature, Polygon or MultiPolygon',
      '须为 FeatureCollection、Feature、Polygon 或 MultiPolygon',
    ),
  },
);

function featuresOf(parsed: z.infer<typeof document>): z.infer<typeof feature>[] {
  if (parsed.type === 'FeatureCollection') return parsed.features;
  return parsed.type === 'Feature' ? [parsed] : [{ type: 'Feature', geometry: parsed }];
}

const slugOf = (text: unknown) =>
  typeof text === 'string'
    ? text
        .normalize('NFKD')
        .replaceAll(/\p{M}/gu, '')
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-')
    : undefined;

/**
 * Reads a GeoJSON document as the data of `area.imported` events. Features with the same id, or else name,
 * make one area. What is `given` overrides their properties.
 */
export function areasFromGeoJson(
  input: unknown,
  given: Partial<Omit<ImportedArea, 'polygons'>> = {},
): { areas: ImportedArea[]; faults: FieldFault[] } {
  const parsed = document.safeParse(input).data;
  if (!parsed) return { areas: [], faults: faultsAgainst(document, input) };

  const areas = new Map<string, ImportedArea>();
  const faults: FieldFault[] = [];
  for (const [index, { id, properties, geometry }] of featuresOf(parsed).entries()) {
    if (!geometry) continue;
    const area = given.area ?? slugOf(properties?.id) ?? slugOf(id) ?? slugOf(properties?.name);
    if (area === undefined) {
      faults.push({
        field: 'area',
        message: `is required, as feature ${index + 1} has no id or name in Latin letters`,
        messageZh: `必须填写，因为第 ${index + 1} 个要素没有拉丁字母的 id 或名称`,
      });
      break;
    }
    const details = (['name', 'source', 'sulphurLimits', 'tier3KeelLaidOn'] as const)
      .map((key) => [key, given[key] ?? properties?.[key]] as const)
      .filter(([, value]) => value !== undefined && value !== null);
    const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    const earlier = areas.get(area);
    const polygons = parts.map((rings) =>
      rings.map((ring) => ring.map(([lon, lat]): [number, number] => [lon, lat])),
    );
    areas.set(area, {
      ...Object.fromEntries(details),
      ...earlier,
      area,
      polygons: [...(earlier?.polygons ?? []), ...polygons],
    });
  }

  for (const data of areas.values()) {
    faults.push(...faultsInData('area.imported', data, [data.area.slice(0, 60)]));
    // A near miss of a designated id must not pass as a new area, with dates of our guessing.
    if (!data.sulphurLimits && !DESIGNATED_AREAS.some(({ id }) => id === data.area)) {
      const wanted = DESIGNATED_AREAS.filter(({ boundary }) => boundary === 'missing').map(({ id }) => id);
      const message = `"${data.area.slice(0, 60)}" is not a designated area: give its sulphur limit, or name one of ${wanted.join(', ')}`;
      const messageZh = `“${data.area.slice(0, 60)}”不是已划定的区域：请给出其硫含量限值，或改用 ${wanted.join('、')} 之一`;
      faults.push({ field: 'area', message, messageZh });
    }
  }
  if (areas.size + faults.length === 0)
    faults.push({ field: 'features', message: 'must hold a polygon', messageZh: '须含有多边形' });
  return { areas: faults.length > 0 ? [] : [...areas.values()], faults };
}
