import { readCoordinate } from './coordinates.js';
import { readFlag, readVessel } from './names.js';
import { readNumber } from './numbers.js';
import { instantOf, isoOf, readMoment } from './times.js';

describe('dates and times', () => {
  it.each([
    '2026-03-15',
    '15-Mar-2026',
    '15 MARCH 26',
    'Mar 15th, 2026',
    '2026年3月15日',
    '15/03/2026',
    '3/15/2026',
    '15.3.2026',
    '20260315',
    '２０２６／０３／１５',
    46096,
  ])('reads %s', (cell) => expect(readMoment(cell).day).toBe('2026-03-15'));

  it.each([
    ['2026-03-15 14:10+08:00', undefined],
    ['15-Mar-2026 0610Z', undefined],
    ['15/03/2026 6:10 AM', 'UTC'],
    ['2026年3月15日 下午2:10', 'Asia/Shanghai'],
    ['2026-03-15T02:10:00', 'America/New_York'],
    [46096 + 370 / 1440, 'UTC'],
  ])('reads %s in %s', (cell, zone) =>
    expect(isoOf(instantOf(readMoment(cell), zone))).toBe('2026-03-15T06:10:00Z'),
  );

  it.each([
    ['03/04/2026', undefined, /day first or month first/],
    ['2026-02-30', undefined, /not a real date/],
    ['2026', undefined, /not a date/],
    ['2026-03-15 06:10', undefined, /no time zone/],
    ['2026-03-15 06:10 CST', 'UTC', /unknown zone/],
    ['2026-03-29 02:30', 'Europe/Berlin', /never came/],
    ['2026-10-25 02:30', 'Europe/Berlin', /came twice/],
  ])('refuses %s in %s', (cell, zone, message) =>
    expect(() => instantOf(readMoment(cell), zone)).toThrow(message),
  );
});

describe('numbers', () => {
  it.each([
    ['0,08 %', { unit: 'Percent' }, 0.08],
    ['800 ppm', { unit: 'Percent' }, 0.08],
    ['1,250.5 MT', { unit: 'T' }, 1250.5],
    ['1.250,5', {}, 1250.5],
    ['1 250,5', {}, 1250.5],
    ['1,250', { decimal: 'point' }, 1250],
    ['1,250', { decimal: 'comma' }, 1.25],
    ['1,025', { maximum: 2 }, 1.025],
    ['0.9612', { unit: 'KgM3', writtenUnit: 't/m³' }, 961.2],
    ['(4.5)', {}, -4.5],
    ['−4.5', {}, -4.5],
  ])('reads %s', (cell, style, value) => expect(readNumber(cell, style)).toBe(value));

  it.each([
    ['1,250', /decimal sign/],
    ['12 long tons', /must be in t/],
    ['<0.1', /not a number/],
    ['1.2.3', /not a number/],
  ])('refuses %s', (cell, message) => expect(() => readNumber(cell, { unit: 'T' })).toThrow(message));
});

describe('positions and names', () => {
  it.each(["51°57.0'N", 'N 51 57', '51-57,0 n', '51°57′00″N', '北纬51度57分', '51,95', 51.95])(
    'reads latitude %s',
    (cell) => expect(readCoordinate(cell, 'lat')).toBe(51.95),
  );
  it.each(["036°00.0'W", '-36', '36 W'])('reads %s as west', (cell) =>
    expect(readCoordinate(cell, 'lon')).toBe(-36),
  );
  it('keeps the sign of less than a degree', () => expect(readCoordinate("-0°30'", 'lon')).toBe(-0.5));
  it.each(["51°57'E", "51°61'N", '91', "-51°57'N"])('refuses latitude %s', (cell) =>
    expect(() => readCoordinate(cell, 'lat')).toThrow(/not a latitude/),
  );
  it.each(['IMO 9074729', 'imo9074729', '9,074,729', '9074729.0', 9074729])('reads vessel %s', (cell) =>
    expect(readVessel(cell)).toBe('9074729'),
  );
  it("does not take a ship's name for an official number", () =>
    expect(() => readVessel('Sandpiper')).toThrow(/IMO/));
  it('reads flags by name', () =>
    expect(['Germany', '巴拿马', 'mt', 'UK'].map(readFlag)).toEqual(['DE', 'PA', 'MT', 'GB']));
});
