import type { Words } from '#events';
import type { GeoPolygon } from '#naval';
import { type Day, startOf } from '../../../engine/index.js';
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

function charted(id: string): Pick<Area, 'id' | 'boundary' | 'polygons'> {
  const { type, coordinates } =
    boundaries.features.find(({ properties }) => properties.id === id)?.geometry ?? {};
  if (!coordinates) throw new Error(`No boundary is built in for ${id}`);
  return {
    id,
    boundary: 'built-in',
    polygons: (type === 'Polygon' ? [coordinates] : coordinates) as GeoPolygon[],
  };
}

const builtIn = (id: string, name: Words, limitsApplyOn: Day, tier3?: Tier3Scope): Area => ({
  ...charted(id),
  name,
  citation,
  sulphurLimits: ecaLimitsFrom(limitsApplyOn),
  tier3,
});

/** Outlines, as `lon lat` corners, that take in all of an area with room to spare. */
const near = (...outlines: string[]): Pick<Area, 'boundary' | 'polygons'> => ({
  boundary: 'missing',
  polygons: outlines.map((outline) => [outline.split(', ').map((corner) => corner.split(' ').map(Number))]),
});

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
  builtIn('canadian-arctic', { en: 'Canadian Arctic', zh: '加拿大北极水域' }, '2027-03-01', {
    inForceOn: '2026-03-01',
    keelLaidFrom: '2025-01-01',
  }),
  builtIn('norwegian-sea', { en: 'Norwegian Sea', zh: '挪威海' }, '2027-03-01', {
    inForceOn: '2026-03-01',
    contractedFrom: '2026-03-01',
    keelLaidFrom: '2026-09-01',
    deliveredFrom: '2030-03-01',
  }),
  // These dates hold only if its amendment is deemed accepted on 2027-03-01.
  builtIn('north-east-atlantic', { en: 'North-East Atlantic', zh: '东北大西洋' }, '2028-09-01', {
    inForceOn: '2027-09-01',
    contractedFrom: '2027-01-01',
    keelLaidFrom: '2027-07-01',
    deliveredFrom: '2031-01-01',
  }),
  {
    ...charted('california'),
    name: { en: 'California', zh: '加利福尼亚' },
    citation: '17 CCR 93118.2',
    national: true,
    distillateOnly: true,
    sulphurLimits: limitsFrom(['2014-01-01', 0.1]),
  },
  {
    ...charted('china-hainan'),
    name: { en: 'Hainan', zh: '海南水域' },
    ...china,
    sulphurLimits: limitsFrom(['2022-01-01', 0.1]),
  },
  {
    ...charted('china-inland'),
    name: { en: 'China inland (Yangtze and Xijiang)', zh: '中国内河（长江、西江干线）' },
    ...china,
    sulphurLimits: limitsFrom(['2020-01-01', 0.1]),
  },
  {
    ...charted('china-coastal'),
    name: { en: 'China coastal', zh: '中国沿海' },
    ...china,
    sulphurLimits: limitsFrom(['2019-01-01', 0.5]),
  },
  {
    id: 'korea',
    name: { en: 'Korean ports', zh: '韩国港口' },
    citation: "Korea's Special Act on Air Quality in Port Areas",
    national: true,
    sulphurLimits: limitsFrom(['2022-01-01', 0.1]),
    // Incheon with Pyeongtaek-Dangjin; Yeosu-Gwangyang; Busan and Ulsan.
    ...near(
      '125.8 36.7, 125.8 37.7, 127 37.7, 127 36.7',
      '127.4 34.4, 127.4 35.1, 128.2 35.1, 128.2 34.4',
      '128.5 34.7, 128.5 35.3, 129.2 35.7, 129.8 35.7, 129.8 35.2, 129.2 34.7',
    ),
  },
  {
    id: 'iceland',
    name: { en: "Iceland's territorial sea", zh: '冰岛领海' },
    citation: "Iceland's regulation 124/2015",
    national: true,
    sulphurLimits: limitsFrom(['2020-01-01', 0.1]),
    ...near('-20.5 62.9, -24 63.4, -25.4 65.5, -24 66.9, -18.5 67.5, -13.8 66.7, -12.5 65, -14 64, -18 63.1'),
  },
];
