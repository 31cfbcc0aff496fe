import fc from 'fast-check';
import { GeoRegion, RegionMap } from './index.js';

/** In quarters of a degree, so that many corners and places lie on the sides of squares. */
const quarters = (least, most) => fc.integer({ min: least * 4, max: most * 4 }).map((n) => n / 4);
const wrapped = (lon) => (lon > 180 ? lon - 360 : lon);
const corner = fc.tuple(quarters(172, 188).map(wrapped), quarters(-8, 8));
const polygon = fc.array(fc.array(corner, { minLength: 3, maxLength: 7 }), { minLength: 1, maxLength: 2 });
const cap = [[-180, -90, 0, 90].map((lon, n) => [lon, 2 + n])];

it('names the regions that hold a place, as each of them would say, on both sides of the date line', () => {
  fc.assert(
    fc.property(fc.array(polygon, { maxLength: 3 }), (polygons) => {
      const regions = [...polygons, cap].map((each, n) => ({ id: `r${n}`, region: new GeoRegion([each]) }));
      const map = new RegionMap(regions, ' ');
      const wrong = [];
      for (let lat = -9; lat <= 9; lat += 0.5) {
        for (let east = 171; east <= 189; east += 0.5) {
          const lon = wrapped(east);
          const ids = regions.filter(({ region }) => region.contains(lat, lon)).map(({ id }) => id);
          if (map.idsAt(lat, lon) !== ids.join(' ')) wrong.push([lat, lon]);
        }
      }
      expect(wrong).toEqual([]);
    }),
    { seed: 1876, numRuns: 100 },
  );
});
