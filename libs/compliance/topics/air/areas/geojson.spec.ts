import { geoArea } from 'd3-geo';
import { box } from '../testing/rows.js';
import { builtInAtlas } from './atlas.js';
import { areasAsGeoJson, areasFromGeoJson } from './geojson.js';

const ring = box(0, 62, 5, 64);
const polygon = { type: 'Polygon', coordinates: [ring] };
const feature = (properties, geometry = polygon) => ({ type: 'Feature', id: 1, properties, geometry });
const collection = (...features) => ({ type: 'FeatureCollection', features });

describe('areas as GeoJSON', () => {
  const exported = areasAsGeoJson(builtInAtlas.areas);

  it('are wound as RFC 7946 asks, which is the reverse of D3', () => {
    const charted = exported.features.filter(({ geometry }) => geometry);
    expect(charted.map((each) => geoArea(each) > 2 * Math.PI)).toEqual(new Array(14).fill(true));
  });

  it('can be imported again', () => {
    const { areas } = areasFromGeoJson(JSON.parse(JSON.stringify(exported)));
    expect(areas).toHaveLength(14);
    expect(areas[2]).toMatchObject({
      area: 'mediterranean',
      sulphurLimits: [{ fromOn: '2025-05-01', limitPercent: 0.1 }],
    });
  });
});

describe('reading GeoJSON', () => {
  it('joins features of one name, and drops heights', () => {
    const raised = { type: 'MultiPolygon', coordinates: [[ring.map((corner) => [...corner, 0])]] };
    const name = 'Norwegian Sea';
    expect(areasFromGeoJson(collection(feature({ name }), feature({ name }, raised))).areas).toEqual([
      { area: 'norwegian-sea', name, polygons: [[ring], [ring]] },
    ]);
  });

  it('gives one id to a name however its accents are encoded', () => {
    const sulphurLimits = [{ fromOn: '2026-01-01', limitPercent: 0.1 }];
    const features = ['NFC', 'NFD'].map((form) => feature({ name: 'Île de Ré'.normalize(form) }));
    expect(areasFromGeoJson(collection(...features), { sulphurLimits }).areas).toMatchObject([
      { area: 'ile-de-re' },
    ]);
  });

  it('takes a bare geometry when told what it is', () => {
    expect(areasFromGeoJson(polygon, { area: 'california' }).areas).toEqual([
      { area: 'california', polygons: [[ring]] },
    ]);
  });

  it.each([
    [polygon, /^area is required/],
    [feature({ name: 'Norwegian Sea ECA' }), /not a designated area.*korea/],
    [
      feature({ id: 'california' }, { type: 'LineString', coordinates: ring }),
      /^geometry.type must be Polygon/,
    ],
    [
      feature({ id: 'california' }, { type: 'Polygon', coordinates: [box(34, -120, 35, -119)] }),
      /coordinates\[0\]\[0\]\[1\] must be a latitude/,
    ],
    [
      feature({ id: 'x', sulphurLimits: [{ fromOn: 'soon', limitPercent: 0.1 }] }),
      /fromOn must be a real date/,
    ],
    [collection(), /must hold a polygon/],
    ['text', /must be/],
  ])('refuses %j', (input, reason) => {
    const { areas, faults } = areasFromGeoJson(input);
    expect(areas).toEqual([]);
    expect(`${faults[0].field} ${faults[0].message}`).toMatch(reason);
  });
});
