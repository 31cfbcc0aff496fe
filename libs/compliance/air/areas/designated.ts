import type { Words } from '#events';
import type { GeoPolygon } from '#naval';
import { type Day, startOf } from '../../engine/index.js';
import { type Area, limitsFrom, type SulphurLimits, type Tier3Scope } from './area.js';
import boundaries from './boundaries.json' with { type: 'json' };

export const BOUNDARY_NOTE = boundaries.note;

/** Regulation 14.1. */
export const GLOBAL_LIMITS = limitsFrom(['1850-01-01', 4.5], ['2012-01-01', 3.5], ['2020-01-01', 0.5]);

/** Regulation 14.4. */
export const ECA_LIMITS = limitsFrom(['1850-01-01', 1.5], ['2010-07-01', 1.0], ['2015-01-01', 0.1]);

export const ECA_LIMIT_PERCENT = 0.1;

/** The limits of regulation 14.4, from the day on which an area's year of grace (14.7) ended. */
export function ecaLimitsFrom(day: Day): SulphurLimits {
  const start = startOf(day);
  return ECA_LIMITS.slice(ECA_LIMITS.findLastIndex(({ from }) => from <= start)).map((limit) => ({
    ...limit,
    from: Math.max(limit.from, start),
  }));
}

const citation = 'MARPOL VI/14.4';

function builtIn(id: string, name: Words, limitsApplyOn: Day, tier3?: Tier3Scope): Area {
  const feature = boundaries.features.find(({ properties }) => properties.id === id);
  if (!feature) throw new Error(`No boundary is built in for ${id}`);
  const sulphurLimits = ecaLimitsFrom(limitsApplyOn);
  const polygons = [feature.geometry.coordinates];
  return { id, name, citation, sulphurLimits, tier3, boundary: 'built-in', polygons };
}

/** An outline, as `lon lat` corners, that takes in all of an area with room to spare. */
function near(outline: string): Pick<Area, 'boundary' | 'polygons'> {
  const polygon: GeoPolygon = [outline.split(', ').map((corner) => corner.split(' ').map(Number))];
  return { boundary: 'missing', polygons: [polygon] };
}

const from2016 = { keelLaidFrom: '2016-01-01' };
const from2021 = { keelLaidFrom: '2021-01-01' };
const china = { citation: 'China domestic emission control areas (2018 scheme)', national: true };

export const DESIGNATED_AREAS: readonly Area[] = [
  builtIn('baltic', { en: 'Baltic Sea', zh: '波罗的海' }, '2006-05-19', from2021),
  builtIn('north-sea', { en: 'North Sea', zh: '北海' }, '2007-11-22', from2021),
  builtIn('mediterranean', { en: 'Mediterranean Sea', zh: '地中海' }, '2025-05-01'),
  builtIn(
    'north-american-atlantic',
    { en: 'North American (Atlantic and Gulf)', zh: '北美（大西洋及墨西哥湾）' },
    '2012-08-01',
    from2016,
  ),
  builtIn(
    'north-american-pacific',
    { en: 'North American (Pacific)', zh: '北美（太平洋）' },
    '2012-08-01',
    from2016,
  ),
  builtIn(
    'north-american-hawaii',
    { en: 'North American (Hawaii)', zh: '北美（夏威夷）' },
    '2012-08-01',
    from2016,
  ),
  builtIn('us-caribbean', { en: 'United States Caribbean Sea', zh: '美国加勒比海' }, '2014-01-01', from2016),
  {
    id: 'canadian-arctic',
    name: { en: 'Canadian Arctic', zh: '加拿大北极水域' },
    citation,
    sulphurLimits: ecaLimitsFrom('2027-03-01'),
    tier3: { inForceOn: '2026-03-01', keelLaidFrom: '2025-01-01' },
    ...near('-143 67, -143 88, -55 88, -58 76, -55 66, -54 59, -66 57, -78 50, -84 50, -97 58, -120 66'),
  },
  {
    id: 'norwegian-sea',
    name: { en: 'Norwegian Sea', zh: '挪威海' },
    citation,
    sulphurLimits: ecaLimitsFrom('2027-03-01'),
    tier3: {
      inForceOn: '2026-03-01',
      contractedFrom: '2026-03-01',
      keelLaidFrom: '2026-09-01',
      deliveredFrom: '2030-03-01',
    },
    ...near('-2.5 61.5, -2.5 68, 4 72, 14 75.5, 38.5 75.5, 38.5 72.5, 33.5 70, 31.5 69.3, 20 68, 10 61.5'),
  },
  {
    id: 'north-east-atlantic',
    name: { en: 'North-East Atlantic', zh: '东北大西洋' },
    citation,
    sulphurLimits: ecaLimitsFrom('2028-09-01'),
    tier3: {
      inForceOn: '2027-09-01',
      contractedFrom: '2027-01-01',
      keelLaidFrom: '2027-07-01',
      deliveredFrom: '2031-01-01',
    },
    ...near(
      '-5.5 35.5, -7 34.3, -15 34.3, -15 45, -17.5 48, -19 57, -30 59, -38 55.5, -52 55.5, -61 61, -64 68, -77 74, -77 79, -55 88, 10 88, 2 72, 2 62, 0 44',
    ),
  },
  {
    id: 'california',
    name: { en: 'California', zh: '加利福尼亚' },
    citation: '13 CCR 2299.2',
    national: true,
    sulphurLimits: limitsFrom(['2014-01-01', 0.1]),
    ...near('-116.8 32.2, -119.5 32.2, -121.8 34, -125.6 40, -125.6 42.3, -121 42.3'),
  },
  {
    id: 'china-hainan',
    name: { en: 'Hainan', zh: '海南水域' },
    ...china,
    sulphurLimits: limitsFrom(['2022-01-01', 0.1]),
    ...near('107.7 17.5, 107.7 20.6, 111.9 20.6, 111.9 17.5'),
  },
  {
    id: 'china-inland',
    name: { en: 'China inland (Yangtze and Xijiang)', zh: '中国内河（长江、西江干线）' },
    ...china,
    sulphurLimits: limitsFrom(['2020-01-01', 0.1]),
    boundary: 'missing',
    polygons: [
      ...near('104 28, 104 32.8, 122.2 32.8, 122.2 30.9, 117 28').polygons,
      ...near('108 22.4, 108 24, 113.2 24, 113.2 22.4').polygons,
    ],
  },
  {
    id: 'china-coastal',
    name: { en: 'China coastal', zh: '中国沿海' },
    ...china,
    sulphurLimits: limitsFrom(['2019-01-01', 0.5]),
    ...near(
      '107.7 17.5, 107.7 23, 116 26, 117 41.3, 124.6 41.3, 124 37, 123.9 30, 120.8 25.6, 118 22.8, 112 20, 112 17.5',
    ),
  },
];
