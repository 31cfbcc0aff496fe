import { cargoShip, ferry, given, utc } from '../../testing/given.js';
import { declaring, domesticFerry, outcome } from './testing/declaring.js';

const RULE = 'lifesaving.outfit';
const coaster = { ...cargoShip, lengthM: 70, grossTonnage: 1500, personsOnBoard: 20 };
const judged = (subject, ship, ...items) =>
  outcome(declaring(ship, 'outfit.declared', ...items).finding(RULE, subject));
const eachSide = (data) => ['port', 'starboard'].map((side) => ({ item: 'liferaft', side, ...data }));
const lifeboat = { item: 'lifeboat', count: 2 };

describe('a cargo ship’s rafts', () => {
  it.each([
    [
      'need 30 a side for 20 persons at 200 kg',
      { count: 2, capacity: 12, massKg: 200, transferable: true },
      ['due', 24, 30],
    ],
    ['are enough at 30 a side in three', { count: 3, capacity: 10, massKg: 200 }, ['ok', 30, 30]],
    ['must leave 20 with one lost', { count: 2, capacity: 15, massKg: 200 }, ['due', 15, 20]],
    [
      'need no extra half if they can be carried over',
      { capacity: 20, massKg: 184, transferable: true },
      ['ok', 40, 20],
    ],
    ['cannot be carried over at 185 kg', { capacity: 20, massKg: 185, transferable: true }, ['due', 20, 30]],
    ['are in doubt with no mass', { capacity: 20, transferable: true }, ['unknown', null, true]],
  ])('with no boats, %s', (_, raft, expected) => {
    expect(judged('liferaft', coaster, ...eachSide(raft))).toEqual(expected);
  });

  it('with lifeboats, hold everybody on each side, unless they can be carried over', () => {
    const raft = { item: 'liferaft', side: 'port', capacity: 20, massKg: 100 };
    expect(judged('liferaft', coaster, lifeboat, raft)).toEqual(['due', 0, 20]);
    expect(judged('liferaft', coaster, lifeboat, { ...raft, transferable: true })).toEqual(['ok', 20, 20]);
    const freeFall = { item: 'free-fall-lifeboat' };
    expect(judged('liferaft', coaster, freeFall, { ...raft, transferable: true })).toEqual(['due', 0, 20]);
  });

  it('are not held in doubt by a raft that she can do without', () => {
    expect(
      judged('liferaft', coaster, lifeboat, { item: 'liferaft' }, ...eachSide({ capacity: 20 }))[0],
    ).toBe('ok');
  });

  it('are not judged on a drilling unit, which has its own Code', () => {
    expect(
      judged('liferaft', { ...coaster, type: 'drilling-unit' }, ...eachSide({ capacity: 6 })),
    ).toBeUndefined();
  });

  it('do not stand in for lifeboats from 85 m', () => {
    const long = { ...coaster, lengthM: 85 };
    expect(judged('lifeboat', long, ...eachSide({ capacity: 20 }))[0]).toBe('unknown');
    expect(judged('lifeboat', long, { ...lifeboat, count: 0 })[0]).toBe('due');
    expect(judged('lifeboat', coaster, ...eachSide({ capacity: 20 }))).toBeUndefined();
  });

  it('are no breach while the office is still typing them in', () => {
    const [port, starboard] = eachSide({ count: 3, capacity: 10 });
    const ship = given(
      coaster,
      ['2026-03-01', 'voyage.departed', { port: 'NLRTM' }],
      ['2026-03-02T09:00', 'outfit.declared', port],
    );
    const breaches = (log) => log.at('2026-03-04').breaches(RULE, 'liferaft');
    expect(breaches(ship.and(['2026-03-02T09:05', 'outfit.declared', starboard]))).toEqual([]);
    expect(breaches(ship)).toEqual([[utc('2026-03-03T09:00'), null]]);
  });
});

describe('locating devices', () => {
  const device = { item: 'locating-device', side: 'port' };

  it.each([
    [299, undefined],
    [300, ['ok', 1, 1]],
    [500, ['due', 0, 1]],
  ])('one, at %i GT', (grossTonnage, expected) => {
    expect(judged('locating-device', { ...coaster, grossTonnage }, device)).toEqual(expected);
  });

  it.each([ferry, domesticFerry])('are 3 in a ferry’s 10 rafts', (ship) => {
    const inRafts = { item: 'raft-locating-device', count: 2 };
    expect(judged(inRafts.item, ship, ...eachSide({ count: 5 }), inRafts)).toEqual(['due', 2, 3]);
  });
});

it.each([
  ['lifeboat', cargoShip, 5569],
  ['lifeboat', { ...cargoShip, keelLaidOn: '2010-06-30' }, 5363],
  ['lifeboat', ferry, 5363],
  ['rescue-boat', ferry, 5569],
])('proves a %s of 3,000 kg for 25 persons', (item, ship, limitKg) => {
  const boat = { item, unit: '1', massKg: 3000, capacity: 25, proofLoadKg: 5000 };
  expect(judged(`proof-load/${item}/1`, ship, boat)).toEqual(['due', 5000, limitKg]);
});

it('asks a domestic ferry for rafts that right themselves, and for room for a helicopter', () => {
  const rafts = eachSide({ floatFree: true, boardingRamp: true, selfRighting: false });
  const at = (lengthM) =>
    declaring({ ...domesticFerry, roRoClass: 1, lengthM }, 'outfit.declared', ...rafts, {
      item: 'helicopter-pick-up-area',
    });
  expect(at(129).finding(RULE, 'liferaft').values.missing).toEqual(['selfRighting']);
  expect(at(129).status(RULE, 'helicopter-pick-up-area')).toBe('ok');
  expect(at(130).status(RULE, 'helicopter-landing-area')).toBe('unknown');
});

it.each([
  [6, 'air-compressor', 359, ['due', 359, 360]],
  [10, 'air-compressor', 420, ['ok', 420, 420]],
  [6, 'air-store', 7200, ['ok', 7200, 7200]],
  [50, 'air-store', 49_000, ['due', 49_000, 50_000]],
])('recharges %i breathing sets from an %s of %i', (count, item, capacity, expected) => {
  const found = (ship) =>
    declaring(ship, 'outfit.declared', { item: 'breathing-apparatus', count }, { item, capacity }).finding(
      'fire.air-recharge',
    );
  expect(outcome(found(ferry))).toEqual(expected);
  expect(found({ ...ferry, passengers: 36 })).toBeUndefined();
});
