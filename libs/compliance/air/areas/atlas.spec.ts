import { readFileSync } from 'node:fs';
import { builtInAtlas } from './atlas.js';

// The check points were made for this project, and their areas are model-labelled.
const checkPoints = readFileSync(new URL('../testing/check-points.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));

const ids = (areas) => areas.map(({ id }) => id).join();

describe('the built-in areas', () => {
  it.each(checkPoints)('put %s (%s, %s) in "%s"', (_, lat, lon, area) => {
    expect(ids(builtInAtlas.watersAt(Number(lat), Number(lon)).within)).toBe(area);
  });

  it.each([
    ['Reykjavik', 64.15, -21.94, 'north-east-atlantic'],
    ['Nuuk', 64.17, -51.72, 'north-east-atlantic'],
    ['Cadiz', 36.53, -6.28, 'north-east-atlantic'],
    ['Bilbao', 43.35, -3.05, 'north-east-atlantic'],
    ['Liverpool', 53.45, -3.02, 'north-east-atlantic'],
    ['Kirkenes', 69.73, 30.05, 'norwegian-sea'],
    ['Churchill', 58.77, -94.2, 'canadian-arctic'],
    ['Tuktoyaktuk', 69.45, -133.03, 'canadian-arctic'],
    ['Dalian', 38.94, 121.66, 'china-coastal'],
    ['Hong Kong', 22.3, 114.15, 'china-coastal'],
    ['Bergen, inside another', 60.4, 5.31, ''],
    ['Ponta Delgada', 37.73, -25.66, ''],
    ['Las Palmas', 28.14, -15.41, ''],
    ['Busan', 35.1, 129.04, ''],
    ['Kaohsiung', 22.6, 120.28, ''],
  ])('know which missing boundary %s is near', (_, lat, lon, near) => {
    expect(ids(builtInAtlas.watersAt(lat, lon).near)).toBe(near);
  });
});
