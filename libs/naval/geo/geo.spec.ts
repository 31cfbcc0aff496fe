import fc from 'fast-check';
import { afterRun, GeoRegion, greatCircle, rhumbLine, runOnCourse, wrapDeg } from './index.js';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

describe('a region', () => {
  it('has holes and several parts, and includes its boundary', () => {
    const region = new GeoRegion([[box(0, 0, 10, 10), box(4, 4, 6, 6)], [box(20, 0, 30, 10)]]);
    const inside = [
      [2, 2],
      [5, 25],
      [0, 5],
      [10, 10],
      [5, 0],
      [4, 5],
    ];
    const outside = [
      [5, 5],
      [5, 15],
      [10.001, 5],
      [5, -0.001],
      [0, 15],
    ];
    expect(inside.filter(([lat, lon]) => !region.contains(lat, lon))).toEqual([]);
    expect(outside.filter(([lat, lon]) => region.contains(lat, lon))).toEqual([]);
  });

  it.each([
    ['cut at', [[box(170, 0, 180, 10)], [box(-180, 0, -170, 10)]]],
    ['drawn across', [[box(170, 0, -170, 10)]]],
    [
      'drawn with corners on',
      [
        [
          [
            [170, 0],
            [180, 0],
            [-180, 0],
            [-170, 0],
            [-170, 10],
            [-180, 10],
            [180, 10],
            [170, 10],
            [170, 0],
          ],
        ],
      ],
    ],
    ['run on past', [[box(170, 0, 190, 10)]]],
  ])('may be %s the date line', (_, polygons) => {
    const region = new GeoRegion(polygons);
    expect([175, 180, -180, -175, 165, -165, 0].map((lon) => region.contains(5, lon))).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    const fractions = [];
    region.addCrossings({ lat: 5, lon: -160 }, { lat: 5, lon: 160 }, fractions);
    expect([Math.min(...fractions), Math.max(...fractions)]).toEqual([0.25, 0.75]);
  });

  it('may have a hole on the far side of the date line', () => {
    const region = new GeoRegion([[box(170, 0, -170, 10), box(-176, 4, -174, 6)]]);
    expect([region.contains(5, -175), region.contains(5, -178)]).toEqual([false, true]);
  });

  it.each([
    ['a rim', box(-180, -90, 180, -60)],
    [
      'a ring round the pole',
      [
        [0, -60],
        [120, -60],
        [-120, -60],
        [0, -60],
      ],
    ],
  ])('may be a polar cap drawn as %s', (_, ring) => {
    const region = new GeoRegion([[ring]]);
    for (const lon of [-179, -30, 0, 90, 180])
      expect([region.contains(-70, lon), region.contains(-50, lon)]).toEqual([true, false]);
  });

  it('agrees with the closed form for a diamond anywhere', () => {
    const hundredths = (most) =>
      fc.integer({ min: -most * 100, max: most * 100 }).map((value) => value / 100);
    fc.assert(
      fc.property(
        hundredths(60),
        hundredths(180),
        hundredths(15),
        hundredths(15),
        (lat, lon, north, east) => {
          const corners = [
            [10, 0],
            [0, 10],
            [-10, 0],
            [0, -10],
          ].map(([x, y]) => [wrapDeg(lon + x), lat + y]);
          const reach = Math.abs(north) + Math.abs(east);
          fc.pre(Math.abs(reach - 10) > 1e-6);
          return new GeoRegion([[corners]]).contains(lat + north, wrapDeg(lon + east)) === reach < 10;
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('sailings', () => {
  const [west, east] = [
    { lat: 60, lon: 135 },
    { lat: 60, lon: -135 },
  ];

  it('follow a parallel by rhumb line, across the date line', () => {
    expect(rhumbLine.distanceNm(west, east)).toBeCloseTo(90 * 60 * 0.5, 6);
    expect(rhumbLine.between(west, east, 0.75).lon).toBeCloseTo(-157.5, 6);
  });

  it("follow Napier's rules by great circle", () => {
    const degrees = (radians) => (radians * 180) / Math.PI;
    expect(greatCircle.distanceNm(west, east)).toBeCloseTo(degrees(Math.acos(0.75)) * 60, 6);
    expect(greatCircle.between(west, east, 0.5).lat).toBeCloseTo(degrees(Math.atan(Math.sqrt(6))), 6);
  });

  it('reach 45° N at the longitude of its meridional parts, steering north-east from the equator', () => {
    const end = afterRun({ lat: 0, lon: 0 }, runOnCourse(45, 2700 * Math.SQRT2));
    expect([end.lat, end.lon * 60]).toEqual([expect.closeTo(45, 6), expect.closeTo(3029.9, 1)]);
  });
});
