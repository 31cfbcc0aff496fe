import { entriesOf } from '#events';
import {
  doorsTopic,
  drillsTopic,
  lashingTopic,
  position,
  scope,
  readinessOf,
  Rulebook,
  shipTopic,
  Timeline,
  timelineOf,
} from '../../index.js';
import { cargoShip, ferry, given, utc, VESSEL } from '../../testing/given.js';

const NOW = '2026-05-10T12:00';
const now = Date.parse(utc(NOW));
const names = (findings) => findings.map(({ rule, subject }) => `${rule} ${subject ?? ''}`.trim());

/** Two topics are few enough for a test to keep a ship wholly in order. */
const rulebook = new Rulebook(
  [doorsTopic, drillsTopic, { ...lashingTopic, rules: [] }, shipTopic([doorsTopic])],
  scope,
);

function check({ log }, plan) {
  const entries = entriesOf(log);
  return readinessOf(VESSEL, Timeline.begin(rulebook, entries[0]).apply(entries).advanceTo(now), plan);
}

const drills = [
  'abandon-ship',
  'fire',
  'enclosed-space',
  'lifeboat-launch',
  'rescue-boat',
  'emergency-steering',
];
const inOrder = given(cargoShip, ...drills.map((kind) => ['2026-05-01', 'drill.held', { kind }]), [
  '2026-05-10T09:00',
  'drill.held',
  { kind: 'steering-gear-test' },
]);
const ramp = ['2026-05-01', 'door.registered', { door: 'ramp', kind: 'shell' }];
const rampOpen = ['2026-05-09', 'door.opened', { door: 'ramp' }];

it('passes a ship that is in order', () => {
  expect(check(inOrder)).toMatchObject({
    at: utc(NOW),
    ready: true,
    verdict: 'ready',
    blocking: [],
    unconfirmed: [],
    due: [],
  });
});

it('fails on what is allowed in port but not at sea, citing only entries that exist', () => {
  const ship = inOrder.and(ramp, rampOpen);
  expect(ship.at(NOW).status('door.closed-at-sea', 'ramp')).toBe('ok');
  expect(check(ship)).toMatchObject({
    ready: false,
    verdict: 'not-ready',
    blocking: [
      {
        rule: 'door.closed-at-sea',
        topic: 'doors',
        message: expect.stringContaining('Close it'),
        evidence: ['e9'],
      },
    ],
  });
});

it('does not take missing evidence for readiness', () => {
  const readiness = check(inOrder.and(ramp));
  expect(readiness).toMatchObject({ ready: false, verdict: 'unconfirmed' });
  expect(names(readiness.unconfirmed)).toEqual(['door.closed-at-sea ramp']);
});

it('lets her sail with what is due, and lists what would lapse on the way, soonest first', () => {
  const ship = inOrder.and(['2026-05-09', 'crew.changed', { joined: 8, crew: 20 }]);
  const afterCrewChange = ['drill.crew-change abandon-ship', 'drill.crew-change fire'];
  expect(check(ship).ready).toBe(true);
  // The monthly drills last to the end of 1 June, which is 22.5 days away.
  expect(names(check(ship, { expectedDays: 22 }).due)).toEqual(afterCrewChange);
  expect(names(check(ship, { expectedDays: 23 }).due)).toEqual([
    ...afterCrewChange,
    'drill.interval abandon-ship',
    'drill.interval fire',
  ]);
});

it('supposes no second departure for a ship at sea', () => {
  const ship = given(
    cargoShip,
    ['2026-05-08T06:00', 'drill.held', { kind: 'steering-gear-test' }],
    ['2026-05-08T08:00', 'voyage.departed', { port: 'MTMLA' }],
  );
  expect(check(ship)).toMatchObject({ atSea: true, blocking: [] });
});

it('says what was set aside, and so not checked', () => {
  const aside = { topic: 'doors', as: 'handled-elsewhere', reason: 'Paper log' };
  expect(check(inOrder.and(ramp, ['2026-05-02', 'rule.set-aside', aside]))).toMatchObject({
    ready: true,
    setAside: [aside],
    message: expect.stringContaining('Set aside, and not checked: Doors.'),
  });
});

it('lists a door that may be open only while she leaves the berth', () => {
  const berthing = ['2026-05-10T11:55', 'door.opened', { door: 'ramp', reason: 'berthing' }];
  expect(names(check(inOrder.and(ramp, berthing)).due)).toEqual(['door.closed-at-sea ramp']);
});

it('takes a ship that has just shown her speed as at sea', () => {
  const seen = (time) => check(inOrder.and([time, 'position.reported', { lat: 51, lon: 2, speedKn: 14 }]));
  expect([seen('2026-05-10T11:30').atSea, seen('2026-05-09T11:30').atSea]).toEqual([true, false]);
});

it('does not take a port’s listed position for one that she reported', () => {
  const { log } = given(cargoShip, ['2026-05-01', 'voyage.arrived', { port: 'NLRTM' }]);
  const timeline = timelineOf(entriesOf(log), now);
  readinessOf(VESSEL, timeline);
  expect(timeline.view.read(position).port).toBe('NLRTM');
});

it('does not pass a ship that has left the fleet', () => {
  expect(check(inOrder.and(['2026-05-10', 'vessel.withdrawn', { reason: 'Sold' }]))).toMatchObject({
    ready: false,
    verdict: 'not-in-fleet',
  });
});

it('finds, in every topic, what a real departure from her berth would', () => {
  const berth = { port: 'GBDVR', lat: 51.12, lon: 1.33 };
  const ship = given(ferry, ramp, rampOpen, ['2026-05-01', 'voyage.arrived', berth]);
  const timeline = timelineOf(entriesOf(ship.log), now);
  const rollUps = timeline.rulebook.rules.filter((rule) => rule.rollUp).map(({ id }) => id);
  const { findings } = ship.and([NOW, 'voyage.departed', berth]).at(NOW).report;
  const real = (status) =>
    names(findings.filter((finding) => finding.status === status && !rollUps.includes(finding.rule)));
  const { blocking, unconfirmed } = readinessOf(VESSEL, timeline);
  expect([names(blocking), names(unconfirmed)]).toEqual([real('breach'), real('unknown')]);
  expect(new Set([...blocking, ...unconfirmed].map(({ topic }) => topic)).size).toBeGreaterThan(3);
});
