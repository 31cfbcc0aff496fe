import { cargoShip, given } from '../testing/given.js';
import { anchorage, atSeaSince, particulars, position, voyage } from './index.js';

describe('the ship', () => {
  const ship = given(
    cargoShip,
    ['2026-03-01T06:00', 'voyage.departed', { port: 'NLRTM', lat: 51.95, lon: 4.14 }],
    ['2026-03-02T06:00', 'voyage.arrived', { port: 'GBHUL' }],
    ['2026-04-01', 'vessel.flag-changed', { flag: 'LR' }],
    ['2026-04-02', 'vessel.renamed', { name: 'Second Name' }],
    ['2026-05-01', 'vessel.withdrawn', { reason: 'Sold' }],
  );

  it('is in port until her first departure, and at sea from its very moment', () => {
    expect(ship.at('2026-03-01T05:59').read(voyage).atSea).toBe(false);
    expect(ship.at('2026-03-01T06:00').read(voyage).atSea).toBe(true);
    expect(ship.at('2026-03-02T06:00').read(voyage).atSea).toBe(false);
  });

  it('is at the last position in any entry', () => {
    expect(ship.at('2026-03-02').read(position)).toMatchObject({ lat: 51.95, lon: 4.14, entry: 'e1' });
  });

  it('is at the port of an arrival that gives no position', () => {
    const { lat, lon, ...rest } = ship.at('2026-03-03').read(position);
    expect([lat, lon]).toEqual([expect.closeTo(53.74, 1), expect.closeTo(-0.3, 0)]);
    expect(rest).toMatchObject({ entry: 'e2', port: 'GBHUL' });
  });

  it('is nowhere known after arriving at a port that is not listed', () => {
    const later = ship.and(['2026-03-04', 'voyage.arrived', { port: 'GBZZ9' }]);
    expect(later.at('2026-03-05').read(position)).toBeNull();
  });

  it('has her particulars before the day she was registered with us', () => {
    expect(ship.at('1999-01-01').read(particulars).flag).toBe('MT');
    expect(ship.at('2026-04-01').read(particulars)).toMatchObject({ flag: 'LR', name: 'Test Ship' });
    expect(ship.at('2026-04-02').read(particulars)).toMatchObject({ flag: 'LR', name: 'Second Name' });
  });

  it('has no findings once she has left the fleet', () => {
    expect(ship.at('2026-05-01').report).toMatchObject({ status: null, findings: [] });
  });
});

describe('her way', () => {
  const berthed = given(cargoShip, ['2026-03-01', 'voyage.arrived', { port: 'BEZEE', lat: 51.33, lon: 3.2 }]);
  const reporting = (time, data) => berthed.and([time, 'position.reported', { lon: 3.2, ...data }]).at(time);

  it('puts her at sea when a position shows sea speed, with no departure logged', () => {
    expect(reporting('2026-03-01T03:00', { lat: 51.34, speedKn: 18 }).read(atSeaSince).entry).toBe('e2');
    expect(reporting('2026-03-01T03:00', { lat: 51.34, speedKn: 5 }).read(atSeaSince)).toBeUndefined();
  });

  it('works her speed out from two positions, less their rounding', () => {
    // Nine miles in half an hour, and then one mile in a minute.
    expect(reporting('2026-03-01T00:30', { lat: 51.48 }).read(atSeaSince).speedKn).toBe(15);
    expect(reporting('2026-03-01T00:01', { lat: 51.347 }).read(atSeaSince)).toBeUndefined();
  });

  it('keeps her at anchor when the run since noon was made before she anchored', () => {
    const anchored = given(
      cargoShip,
      ['2026-03-01T00:00', 'voyage.departed', { port: 'GRPIR' }],
      ['2026-03-01T12:00', 'position.reported', { lat: 37, lon: 24 }],
      ['2026-03-01T18:00', 'anchor.dropped', {}],
      ['2026-03-01T19:00', 'position.reported', { lat: 36.42, lon: 25.42 }],
      ['2026-03-01T23:00', 'position.reported', { lat: 36.7, lon: 24.7 }],
    );
    expect(anchored.at('2026-03-01T22:00').read(anchorage).entry).toBe('e3');
    expect(anchored.at('2026-03-01T23:00').read(anchorage)).toBeNull();
  });
});
