import { cargoShip, ferry, given } from '../../testing/given.js';
import { declaring, outcome } from './testing/declaring.js';

describe('a passenger ship’s systems', () => {
  const at = (ship, ...all) => declaring(ship, 'systems.declared', ...all);
  const nothingFor = (requirement) => ({ requirement, provided: [] });
  const missing = (data, ship = ferry) =>
    at(ship, data).finding('ship.systems', data.requirement).values.missing;
  const asked = (ship) =>
    at(ship, nothingFor('safety-centre'))
      .report.findings.filter(({ rule }) => rule === 'ship.systems')
      .map(({ subject }) => subject)
      .sort();

  it('are only the last two at 110 m with two zones', () => {
    const short = { ...ferry, lengthM: 110, mainVerticalZones: 2 };
    expect(asked(short)).toEqual(['flood-detection', 'safety-centre']);
    expect(asked({ ...short, mainVerticalZones: 3 })).toHaveLength(4);
    expect(asked({ ...short, lengthM: 120 })).toHaveLength(4);
    expect(asked({ ...short, passengers: 20, personsOnBoard: 35 })).toEqual(['safety-centre']);
    expect(asked({ ...ferry, keelLaidOn: '2010-06-30' })).toEqual([]);
  });

  it('fail no ship that may be too small for them', () => {
    const small = at({ ...ferry, lengthM: 110, passengers: 20 }, nothingFor('safe-return'), {
      ...nothingFor('flood-detection'),
      watertightSpaces: [{ room: 'Engine room', volumeM3: 900, lengthM: 15 }],
    });
    expect(['safe-return', 'flood-detection'].map((each) => small.status('ship.systems', each))).toEqual([
      'unknown',
      'unknown',
    ]);
  });

  it('are asked of a special purpose ship from 240 persons', () => {
    const ship = { ...cargoShip, type: 'special-purpose' };
    expect(asked({ ...ship, personsOnBoard: 239 })).toEqual([]);
    expect(asked({ ...ship, personsOnBoard: 240 })).toContain('flood-detection');
  });

  it.each([
    ['safe-return', 13 + 8],
    ['evacuation', 6],
    ['safety-centre', 17],
  ])('for %s are %i', (requirement, count) => {
    expect(new Set(missing(nothingFor(requirement))).size).toBe(count);
  });

  it('last three hours for an evacuation', () => {
    const provided = missing(nothingFor('evacuation'));
    expect(missing({ requirement: 'evacuation', provided, hours: 2.5 })).toEqual(['hours']);
    expect(
      at(ferry, { requirement: 'evacuation', provided, hours: 3 }).status('ship.systems', 'evacuation'),
    ).toBe('ok');
  });

  it('lose a system whose every set needs one room', () => {
    const sets = [
      { essential: 'propulsion', rooms: ['Engine room 1', 'Switchboard'] },
      { essential: 'propulsion', rooms: ['Engine room 2', 'Switchboard'] },
      { essential: 'steering', rooms: ['Port steering flat'] },
      { essential: 'steering', rooms: ['Starboard steering flat'] },
    ];
    const provided = missing(nothingFor('safe-return'));
    expect(missing({ requirement: 'safe-return', provided, sets })).toEqual(['propulsion']);
  });

  it('have a sensor in each large space, and two in a long one', () => {
    // 20.5 t/cm is 20 m³, and 41 is 40. A fifth of her length is 24 m.
    const watertightSpaces = [
      { room: 'Small', volumeM3: 30, lengthM: 3 },
      { room: 'Store', volumeM3: 35, lengthM: 3 },
      { room: 'Tank', volumeM3: 200, lengthM: 10, gauged: true },
      { room: 'Short', volumeM3: 900, lengthM: 24 },
      { room: 'Long', volumeM3: 900, lengthM: 25 },
    ];
    const data = { requirement: 'flood-detection', provided: ['Short', 'Long'], watertightSpaces };
    expect(missing({ ...data, immersionTCm: 20.5 })).toEqual(['Store', 'Long']);
    expect(missing({ ...data, immersionTCm: 41 })).toEqual(['Long']);
  });
});

describe('a special purpose ship', () => {
  const found = (particulars) =>
    declaring({ ...cargoShip, type: 'special-purpose', ...particulars }, 'sps-standard.declared', {
      fire: 'up-to-36',
      lifesaving: 'passenger-ship',
      power: 'passenger-ship',
    }).finding('sps.standard');

  it.each([
    [60, 'ok', 'cargo-ship', 'cargo-ship'],
    [150, 'ok', 'up-to-36', 'passenger-ship'],
    [240, 'ok', 'up-to-36', 'passenger-ship'],
    [241, 'due', 'over-36', 'passenger-ship'],
  ])('for %i persons is %s as for up to 36 passengers', (personsOnBoard, status, fire, rest) => {
    expect(found({ personsOnBoard })).toMatchObject({
      status,
      values: { fire, lifesaving: rest, power: rest },
    });
  });

  it('carries no more than 12 passengers', () => {
    expect(outcome(found({ personsOnBoard: 50, passengers: 13 }))).toEqual(['due', 13, 12]);
  });
});

it.each([
  ['door.leakage', 'door-leakage', { door: 'X', seal: 'gasket', leakageLMin: 0.1 }, ['due', 0.1, 0]],
  ['door.leakage', 'door-leakage', { door: 'X', seal: 'metal', leakageLMin: 1 }, ['ok', 1, 1]],
  // (15.428 + 4.572) × 10³ / 6568
  [
    'door.leakage',
    'door-leakage',
    { door: 'X', seal: 'large-cargo', leakageLMin: 4, perimeterM: 15.428, testHeadM: 10 },
    ['due', 4, 3.0451],
  ],
  ['fire.door-gap', 'fire-door', { fireDoor: 'X', rating: 'A-0', gapMm: 13 }, ['due', 13, 12]],
  ['fire.door-gap', 'fire-door', { fireDoor: 'X', rating: 'B-15', gapMm: 25 }, ['ok', 25, 25]],
  [
    'fire.door-gap',
    'fire-door',
    { fireDoor: 'X', rating: 'A-0', gapMm: 13, installedOn: '2010-06-30' },
    undefined,
  ],
  ['coating.standard', 'coating', { space: 'X', toStandard: false }, ['due', false, true]],
  ['coating.standard', 'coating', { space: 'X', toStandard: false, doubleSide: true }, undefined],
  [
    'lifesaving.first-aid',
    'first-aid-kit',
    { unit: 'X', inRaft: true, contents: [{ supply: 'bandage', count: 4 }] },
    ['due', 4, 5],
  ],
])('%s judges a %s of %j', (rule, type, data, expected) => {
  expect(
    outcome(declaring({ ...cargoShip, flag: 'CN' }, `${type}.declared`, data).finding(rule, 'X')),
  ).toEqual(expected);
});

it.each([
  [0.4, 0.44, ['ok', 0.8, 0.8]],
  [0.45, 0.44, ['due', 0.8, 0.9]],
  [0.6, 0.55, ['ok', 1, 1]],
])(
  'lets a conversion go from A %f of 0.5 to %f of 0.55, or not',
  (attainedBefore, attainedAfter, expected) => {
    const indices = { attainedBefore, requiredBefore: 0.5, attainedAfter, requiredAfter: 0.55 };
    expect(
      outcome(declaring(cargoShip, 'conversion.declared', indices).finding('subdivision.conversion')),
    ).toEqual(expected);
  },
);

it.each([cargoShip, ferry, { ...cargoShip, type: 'special-purpose' }])(
  'finds nothing in the design of a $type ship that declares none',
  (ship) => {
    const { report } = given(ship, ['2026-03-01', 'voyage.departed', { port: 'NLRTM' }]).at('2026-03-02');
    expect(report.findings.filter(({ topic }) => topic === 'design')).toEqual([]);
  },
);
