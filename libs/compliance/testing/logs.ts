import fc from 'fast-check';
import { cargoShip } from './given.js';

const START = Date.parse('2025-04-25T00:00:00Z');
const HOUR = 3_600_000;

const door = fc.constantFrom('bow', 'side', 'constructor', '__proto__');
const bdn = fc.constantFrom('A', 'B');
/** The open Atlantic, the North Sea, and the Mediterranean, whose limit tightens within these logs. */
const place = fc.constantFrom({ lat: 38, lon: -20 }, { lat: 55, lon: 3 }, { lat: 36, lon: 18 });
const day = fc
  .integer({ min: 0, max: 900 })
  .map((days) => new Date(START + days * 24 * HOUR).toISOString().slice(0, 10));
const plain = (shape) => fc.record(shape, { noNullPrototype: true });

const dataByType = {
  'door.registered': plain({ door, kind: fc.constantFrom('shell', 'sliding') }),
  'door.opened': plain({ door, reason: fc.constantFrom('passage', 'emergency') }),
  'door.closed': plain({ door }),
  'voyage.departed': fc.constant({ port: 'NLRTM' }),
  'voyage.arrived': fc.constant({ port: 'GBHUL' }),
  'position.reported': place,
  'fuel.delivered': plain({ bdn, massT: fc.constant(100), sulphurPercent: fc.constantFrom(0.08, 0.47, 2.7) }),
  'fuel.changeover-completed': fc.tuple(bdn, place).map(([toBdn, where]) => ({ toBdn, ...where })),
  'drill.held': plain({ kind: fc.constantFrom('fire', 'abandon-ship') }),
  'certificate.issued': plain({
    certificate: fc.constant('iapp'),
    issuedOn: fc.constant('2022-01-01'),
    expiresOn: day,
  }),
  'survey.completed': plain({
    certificate: fc.constant('iapp'),
    survey: fc.constantFrom('annual', 'intermediate'),
    completedOn: fc.constant('2025-04-20'),
  }),
};

const hours = fc.integer({ min: 0, max: 24 * 60 });

const happening = fc.constantFrom(...Object.keys(dataByType)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    data: dataByType[type],
    hours,
    fate: fc.constantFrom('stands', 'stands', 'stands', 'moved', 'rewritten', 'voided', 'restored'),
    otherData: dataByType[type],
    otherHours: hours,
  }),
);

export const momentInLog = fc.integer({ min: -24, max: 24 * 200 }).map((n) => START + n * HOUR);

/**
 * Logs across the topics, with corrections, as `{ events, arrival }`: once in the order written and once
 * shuffled, with repeats, in an order that the server would accept. No two events share an instant, since
 * ties go by arrival.
 */
export const logs = (size) =>
  fc.array(happening, { minLength: size / 2, maxLength: size }).chain((happenings) => {
    const events = happenings.flatMap(eventsOf);
    const registration = {
      id: 'r',
      type: 'vessel.registered',
      occurredAt: timeOf(100, 999),
      data: cargoShip,
    };
    const twice = [...events, ...events.filter((_, index) => index % 3 === 0)];
    return fc.shuffledSubarray(twice, { minLength: twice.length }).map((shuffled) => ({
      events: [registration, ...events],
      arrival: [registration, ...shuffled.flatMap((event) => afterItsTargets(event, events))],
    }));
  });

const timeOf = (hours, seconds) => new Date(START + hours * HOUR + seconds * 1000).toISOString();

function eventsOf({ type, data, hours, fate, otherData, otherHours }, index) {
  const id = `h${index}`;
  const correction = (type, target, change) => {
    return {
      id: `${target}x`,
      type,
      occurredAt: timeOf(24 * 61, index),
      data: { target, reason: 'Wrong', ...change },
    };
  };
  const corrections = {
    stands: [],
    moved: [correction('entry.amended', id, { occurredAt: timeOf(otherHours, index) })],
    rewritten: [correction('entry.amended', id, { data: otherData })],
    voided: [correction('entry.voided', id)],
    restored: [correction('entry.voided', id), correction('entry.voided', `${id}x`)],
  };
  return [{ id, type, occurredAt: timeOf(hours, index), data }, ...corrections[fate]];
}

function afterItsTargets(event, events) {
  const target = events.find(({ id }) => id === event.data.target);
  return target ? [...afterItsTargets(target, events), event] : [event];
}
