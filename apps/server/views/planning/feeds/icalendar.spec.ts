import fc from 'fast-check';
import { foldLines } from 'ical-generator';
import { folded } from './folded.js';
import { icalendarOf } from './icalendar.js';

const name = { en: 'Annual survey', zh: '年度检验' };
const shipWith = (state) => ({
  vessel: '9074729',
  name: 'Petrel',
  unrecorded: [],
  work: [],
  calendar: [{ name, kind: 'survey', state, opensOn: '2025-09-01', closesOn: '2026-03-01' }],
});

const read = (day, ships, edition = null) =>
  icalendarOf({ name: 'Fleet', language: 'en', edition }, ships, Date.parse(day));
const valuesOf = ({ text }, property) => text.match(new RegExp(`(?<=^${property}:).*`, 'gm'));

it("escapes the calendar's NAME", () => {
  const feed = icalendarOf({ name: 'Bulk, tank; a\\b\r\nX', language: 'en' }, [], 0);
  expect(valuesOf(feed, 'NAME')).toEqual(['Bulk\\, tank\\; a\\\\b\\nX']);
});

it("keeps an overdue item's UID from day to day, and raises its SEQUENCE only as it moves", () => {
  const ships = [shipWith('missed')];
  const monday = read('2026-03-09T08:00Z', ships);
  const later = read('2026-03-09T20:00Z', ships, monday.edition);
  const tuesday = read('2026-03-10T08:00Z', ships, later.edition);
  expect(valuesOf(tuesday, 'UID')).toEqual(valuesOf(monday, 'UID'));
  expect([monday, later, tuesday].flatMap((feed) => valuesOf(feed, 'SEQUENCE'))).toEqual(['0', '0', '1']);
});

it('raises the SEQUENCE of an entry that went and has come back', () => {
  const first = read('2026-01-05', [shipWith('open')]);
  const done = read('2026-01-06', [shipWith('done')], first.edition);
  expect(valuesOf(read('2026-01-07', [shipWith('open')], done.edition), 'SEQUENCE')).toEqual(['1', '1']);
});

it('folds lines where the library does', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'aaaaaaaaé·海海🚢', 'a'.repeat(70), '\r\n'),
    maxLength: 200,
    size: 'max',
  });
  fc.assert(
    fc.property(text, (each) => folded(each) === foldLines(each)),
    { seed: 1 },
  );
});

it('gives an empty feed a component', () => {
  const feed = read('2026-01-05', []);
  expect(valuesOf(feed, 'BEGIN')).toEqual(['VCALENDAR', 'VTIMEZONE', 'STANDARD']);
  expect(feed.text).toMatch(/END:VTIMEZONE\r\nEND:VCALENDAR\r\n$/);
});
