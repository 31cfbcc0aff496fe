import { readFileSync } from 'node:fs';
import { portOf } from '#ports';
import { builtInAtlas } from './atlas.js';
import { asAt, strictestOf } from './limits.js';

// The check points were made for this project, and their areas are model-labelled.
const checkPoints = (file) =>
  readFileSync(new URL(`../testing/${file}`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

const watersAt = (lat, lon) => builtInAtlas.watersAt(Number(lat), Number(lon));
const areaOn = (day, lat, lon) =>
  strictestOf(watersAt(lat, lon).within, asAt(Date.parse(day))).area?.id ?? '';

describe('the built-in areas', () => {
  it.each(checkPoints('check-points.csv'))('put %s (%s, %s) in "%s" in 2026', (_, lat, lon, area) => {
    expect(areaOn('2026-01-01', lat, lon)).toBe(area);
  });

  it.each(checkPoints('check-points-more.csv'))('put %s (%s, %s) in "%s" in 2029', (_, lat, lon, area) => {
    expect(areaOn('2029-01-01', lat, lon)).toBe(area);
  });

  it.each([
    ['CNCWN', 'china-coastal'],
    ['CNSHA', 'china-coastal'],
    ['CNTAC', 'china-inland'],
    ['CNGAO', 'china-inland'],
    ['CNYIC', 'china-inland'],
    ['GBTOB', 'north-east-atlantic'],
    ['BSCBT', ''],
    ['DEHAM', 'north-sea'],
    ['FRURO', 'north-sea'],
    ['CAMTR', 'north-american-atlantic'],
    ['TRIST', ''],
  ])('put the listed port %s in "%s"', (port, area) => {
    expect(areaOn('2029-01-01', portOf(port).lat, portOf(port).lon)).toBe(area);
  });

  it.each([
    ['Reykjavik', 64.15, -21.94, 'iceland'],
    ['Akureyri', 65.69, -18.08, 'iceland'],
    ['Seydisfjordur', 65.26, -14, 'iceland'],
    ['Busan', 35.1, 129.04, 'korea'],
    ['Ulsan', 35.45, 129.4, 'korea'],
    ['Gwangyang', 34.9, 127.7, 'korea'],
    ['Incheon', 37.45, 126.6, 'korea'],
    ['Pohang', 36.03, 129.4, ''],
    ['Tsushima', 34.65, 129.45, ''],
    ['Kaohsiung', 22.6, 120.28, ''],
  ])('know which missing boundary %s is near', (_, lat, lon, near) => {
    expect(
      watersAt(lat, lon)
        .near.map(({ id }) => id)
        .join(),
    ).toBe(near);
  });
});
