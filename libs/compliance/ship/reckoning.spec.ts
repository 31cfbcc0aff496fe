import { derived } from '../engine/index.js';
import { cargoShip, given, utc } from '../testing/given.js';
import { reckon } from './reckoning.js';

const reckoned = (time, ...rows) =>
  given(
    { ...cargoShip, serviceSpeedKn: 12 },
    ['2026-03-01', 'voyage.departed', { port: 'XXAAA', lat: 0, lon: 0 }],
    ...rows,
  )
    .at(time)
    .read(derived((view) => reckon(view, Date.parse(utc(time)))));

const noon = ['2026-03-01T12:00', 'position.reported', { lat: 2, lon: 0 }];

describe('reckoning', () => {
  it('runs on the course that she has made good, less surely with each hour', () => {
    // Ten knots due north is a degree in six hours.
    const [later, latest] = ['2026-03-01T18:00', '2026-03-02'].map((time) => reckoned(time, noon));
    expect([later.lat, latest.lat]).toEqual([expect.closeTo(3), expect.closeTo(4)]);
    expect(latest.withinNm).toBeCloseTo(2 * later.withinNm);
  });

  it('with no course puts her anywhere within her speed', () => {
    expect(reckoned('2026-03-01T10:00')).toMatchObject({ lat: 0, lon: 0, withinNm: 120 });
  });

  it('leaves her where she is in port', () => {
    const arrived = ['2026-03-02', 'voyage.arrived', { port: 'XXBBB', lat: 4, lon: 0 }];
    expect(reckoned('2026-03-09', noon, arrived)).toMatchObject({ lat: 4, withinNm: 0 });
  });
});
