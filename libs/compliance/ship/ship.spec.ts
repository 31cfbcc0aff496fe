import { cargoShip, given } from '../testing/given.js';
import { particulars, position, voyage } from './index.js';

describe('the ship', () => {
  const ship = given(
    cargoShip,
    ['2026-03-01T06:00', 'voyage.departed', { port: 'NLRTM', lat: 51.95, lon: 4.14 }],
    ['2026-03-02T06:00', 'voyage.arrived', { port: 'GBHUL' }],
    ['2026-04-01', 'vessel.flag-changed', { flag: 'LR' }],
    ['2026-05-01', 'vessel.withdrawn', { reason: 'Sold' }],
  );

  it('is in port until her first departure, and at sea from its very moment', () => {
    expect(ship.at('2026-03-01T05:59').read(voyage).atSea).toBe(false);
    expect(ship.at('2026-03-01T06:00').read(voyage).atSea).toBe(true);
    expect(ship.at('2026-03-02T06:00').read(voyage).atSea).toBe(false);
  });

  it('is at the last position in any entry', () => {
    expect(ship.at('2026-03-03').read(position)).toMatchObject({ lat: 51.95, lon: 4.14, entry: 'e1' });
  });

  it('has her particulars before the day she was registered with us', () => {
    expect(ship.at('1999-01-01').read(particulars).flag).toBe('MT');
    expect(ship.at('2026-04-01').read(particulars).flag).toBe('LR');
  });

  it('has no findings once she has left the fleet', () => {
    expect(ship.at('2026-05-01').report).toMatchObject({ status: null, findings: [] });
  });
});
