import { cargoShip, given } from '../../testing/given.js';
import { companyMarks, companyRecordsOf, pastFaults } from './index.js';

const WINDOW = 'port-state.window';
const BAN = 'port-state.ban';
const PORTS = { paris: 'NLRTM', tokyo: 'JPYOK' };

const usual = {
  flagList: 'white',
  flagAudited: true,
  organisationPerformance: 'high',
  organisationRecognised: true,
  companyPerformance: 'medium',
};
const rated = (memorandum, changes = {}, on = '2026-07-01') => [
  on,
  'port-state.rated',
  { memorandum, ...usual, ...changes },
];
const found = (count, more = {}) =>
  Array.from({ length: count }, (_, index) => ({
    deficiency: `${index + 1}`,
    description: `Fault ${index + 1}`,
    actionCodes: [10],
    ...more,
  }));
const inspected = (on, port = 'NLRTM', more = {}) => [
  `${on}T12:00`,
  'inspection.completed',
  { inspection: 'port-state', completedOn: on, port, ...more },
];
const detained = (on, port) => inspected(on, port, { detained: true });
const sails = (time, destination, more = {}) => [
  time,
  'voyage.departed',
  { port: 'BRSSZ', destination, ...more },
];
const standing = (ship, time, region = 'paris') =>
  ship.at(time).report.portState.regions.find((each) => each.region === region);

describe('the risk profile', () => {
  const bulker = { ...cargoShip, type: 'bulk-carrier', keelLaidOn: '2011-10-01' };
  const boxShip = { ...cargoShip, type: 'container', keelLaidOn: '2021-10-01' };
  const tramp = { ...cargoShip, keelLaidOn: '2006-10-01' };
  const poor = (on, held) => [on, { deficiencies: found(7), detained: held }];
  const examples = [
    ['a bulk carrier detained once', bulker, {}, [poor('2026-03-10', true)], [3, 'standard'], [4, 'high']],
    [
      'the same, of a low company',
      bulker,
      { companyPerformance: 'low' },
      [poor('2026-03-10', true)],
      [5, 'high'],
      [6, 'high'],
    ],
    [
      'a clean container ship',
      boxShip,
      { companyPerformance: 'high' },
      [['2026-03-10', {}]],
      [0, 'low'],
      [2, 'low'],
    ],
    [
      'an old ship under a black flag',
      tramp,
      { flagList: 'black', organisationPerformance: 'low' },
      [poor('2024-05-01', true), poor('2025-05-01', false), poor('2026-03-10', true)],
      [5, 'high'],
      [6, 'high'],
    ],
  ];

  it.each(examples)('of %s', (_, particulars, rating, inspections, paris, tokyo) => {
    for (const [region, [points, profile]] of Object.entries({ paris, tokyo })) {
      const rows = inspections.map(([on, more]) => inspected(on, PORTS[region], more));
      expect(
        standing(given(particulars, ...rows, rated(region, rating)), '2026-12-01', region),
      ).toMatchObject({
        points: { least: points, most: points },
        profiles: [profile],
        confirmed: region === 'paris',
      });
    }
  });

  it('counts only that region, for 36 months', () => {
    const ship = given(
      cargoShip,
      detained('2023-12-01'),
      detained('2026-01-05', 'USHOU'),
      detained('2026-02-05', 'CAVAN'),
    );
    expect(standing(ship, '2026-12-01T23:59').detentions).toBe(1);
    expect(standing(ship, '2026-12-02')).toMatchObject({
      detentions: 0,
      last: { completedOn: '2023-12-01' },
    });
    expect(standing(ship, '2026-12-02', 'tokyo').detentions).toBe(1);
  });

  it('is a range while her rating is missing, and again once the lists have changed', () => {
    const ship = given(cargoShip, inspected('2026-03-10'));
    expect(standing(ship, '2026-04-01')).toMatchObject({
      points: { least: 1, most: 6 },
      profiles: ['high', 'standard', 'low'],
    });
    const known = ship.and(rated('paris', { companyPerformance: 'high' }, '2026-04-01'));
    expect(standing(known, '2026-06-30T23:59').profiles).toEqual(['low']);
    expect(standing(known, '2026-07-01').profiles).toEqual(['standard', 'low']);
  });

  it.each([
    ['vessel.flag-changed', { flag: 'TG' }, 3],
    ['vessel.manager-changed', { manager: 'Other' }, 3],
    ['vessel.registered', { ...cargoShip, manager: 'First named' }, 1],
  ])('keeps only what still holds after %s', (type, data, most) => {
    const ship = given(cargoShip, rated('paris'), ['2026-08-01', type, data]);
    expect(standing(ship, '2026-08-02').points).toEqual({ least: 1, most });
  });

  it('is not low for a ship that the region has never inspected, or with six deficiencies', () => {
    const ship = given(cargoShip, rated('paris', { companyPerformance: 'high' }));
    const after = (count) => ship.and(inspected('2026-08-01', 'NLRTM', { deficiencies: found(count) }));
    expect([ship, after(5), after(6)].map((each) => standing(each, '2026-09-01').profiles)).toEqual([
      ['standard'],
      ['low'],
      ['standard'],
    ]);
  });

  it('takes the visit that releases her for part of the same inspection', () => {
    const ship = given(cargoShip, detained('2026-03-10'), detained('2026-03-12'), inspected('2026-03-14'));
    expect(standing(ship, '2026-04-01')).toMatchObject({ inspections: 1, detentions: 1 });
  });
});

describe('her window', () => {
  it.each([
    ['paris', '2027-01-09', '2027-01-10', '2027-03-10', '2027-03-11'],
    ['tokyo', '2026-08-09', '2026-08-10', '2026-11-10', '2026-11-11'],
  ])('in %s', (region, ...days) => {
    const ship = given(cargoShip, inspected('2026-03-10', PORTS[region]), rated(region));
    const [opensOn, closesOn] = days.slice(1);
    expect(days.map((day) => standing(ship, day, region).windows)).toMatchObject(
      ['none', 'II', 'II', 'I'].map((priority) => [{ profile: 'standard', opensOn, closesOn, priority }]),
    );
  });

  const ship = given(cargoShip, inspected('2026-03-10'), rated('paris'));

  it.each([
    ['Hamburg', 'due'],
    ['DEHAM', 'due'],
    ['CAHAL', 'due'],
    ['MTMLA', 'ok'],
    ['USHOU', 'ok'],
    ['For orders', 'ok'],
  ])('once open, makes a Maltese ship bound for %s %s', (destination, status) => {
    expect(ship.and(sails('2027-02-01', destination)).at('2027-02-02').status(WINDOW, 'paris')).toBe(status);
  });

  it('is told at departure if it opens before she arrives, or if only her passage plan says where she goes', () => {
    const status = (...rows) =>
      ship
        .and(...rows)
        .at('2027-01-02')
        .status(WINDOW, 'paris');
    const waypoints = [
      { lat: 48.6, lon: -5.7 },
      { lat: 51.98, lon: 4.05 },
    ];
    const plan = ['2027-01-01', 'passage.planned', { waypoints, speedKn: 12 }];
    expect(status(sails('2027-01-01', 'DEHAM', { expectedDays: 8 }))).toBe('ok');
    expect(status(sails('2027-01-01', 'DEHAM', { expectedDays: 9 }))).toBe('due');
    expect(status(plan, sails('2027-01-01T01:00', undefined, { expectedDays: 9 }))).toBe('due');
  });

  it('is settled for 30 days by preparing, and by the inspection itself, and is never a breach', () => {
    const there = ship.and(sails('2027-04-01', 'DEHAM'), ['2027-04-10', 'voyage.arrived', { port: 'DEHAM' }]);
    const prepared = there.and(['2027-04-11', 'port-state.prepared', { memorandum: 'paris' }]);
    expect(
      ['2027-04-10', '2027-05-10', '2027-05-11'].map((day) => prepared.at(day).status(WINDOW, 'paris')),
    ).toEqual(['due', 'ok', 'due']);
    expect(prepared.at('2027-06-01').breaches(WINDOW, 'paris')).toEqual([]);
    const faulted = inspected('2027-04-11', 'DEHAM', { deficiencies: found(1, { actionCodes: [18] }) });
    expect(there.and(faulted).at('2027-04-12').status(WINDOW, 'paris')).toBe('ok');
  });

  it('stays one matter for a ferry that shuttles from her own country', () => {
    const crossings = [1, 2].flatMap((day) => [
      [`2027-02-0${day}T08:00`, 'voyage.departed', { port: 'MTMLA' }],
      [`2027-02-0${day}T10:00`, 'voyage.arrived', { port: 'ITPZL' }],
      [`2027-02-0${day}T12:00`, 'voyage.departed', { port: 'ITPZL' }],
      [`2027-02-0${day}T14:00`, 'voyage.arrived', { port: 'MTMLA' }],
    ]);
    const status = (day) =>
      ship
        .and(...crossings)
        .at(day)
        .status(WINDOW, 'paris');
    expect([status('2027-02-03'), status('2027-02-10')]).toEqual(['due', 'ok']);
  });

  it('gives way to a factor until she is next inspected', () => {
    const rank = (log, day) => standing(log, day).windows[0];
    const noted = (priorityFactor) => ship.and(['2026-08-01', 'port-state.factor-noted', { priorityFactor }]);
    expect(rank(noted('casualty'), '2026-08-02')).toMatchObject({ priority: 'I', scope: 'more-detailed' });
    expect(rank(noted('complaint'), '2026-08-02').priority).toBe('II');
    expect(rank(noted('casualty').and(inspected('2026-08-03')), '2026-08-04').priority).toBe('none');
    const held = ship.and(detained('2026-08-01'));
    expect(['2026-11-01', '2026-11-02'].map((day) => rank(held, day).priority)).toEqual(['none', 'II']);
    const left = (code) =>
      ship.and(inspected('2026-08-01', 'NLRTM', { deficiencies: found(1, { actionCodes: [code] }) }));
    expect([15, 16, 17].map((code) => rank(left(code), '2026-08-02').priority)).toEqual([
      'II',
      'none',
      'none',
    ]);
  });

  it('brings an expanded inspection to a tanker once she is over 12', () => {
    const tanker = given(
      { ...cargoShip, type: 'oil-tanker', keelLaidOn: '2014-09-01' },
      inspected('2025-10-10'),
      rated('paris'),
    );
    expect(['2026-09-01', '2026-09-02'].map((day) => standing(tanker, day).windows[0].scope)).toEqual([
      'initial',
      'expanded',
    ]);
  });
});

describe('no noise', () => {
  const ours = (ship, day) => ship.at(day).report.findings.filter(({ topic }) => topic === 'port-state');
  const joined = { ...cargoShip, recordFrom: '2026-11-01' };

  it('for a ship whose log does not speak of port state control, or that trades at home', () => {
    expect(ours(given(cargoShip, sails('2026-12-01', 'NLRTM')), '2026-12-02')).toEqual([]);
    expect(
      ours(given({ ...cargoShip, trade: 'china-domestic' }, inspected('2025-01-01', 'CNSHA')), '2026-12-02'),
    ).toEqual([]);
  });

  it('for a ship that joined mid-term, until her own record is longer than a window', () => {
    const ship = given(joined, rated('paris'), sails('2026-12-01', 'NLRTM'));
    expect(standing(ship, '2026-12-02').windows).toMatchObject([{ priority: 'unrecorded', opensOn: null }]);
    expect(ours(ship, '2026-12-02')).toMatchObject([{ status: 'ok' }]);
    expect(standing(ship, '2027-11-02').windows[0].priority).toBe('I');
  });

  it('from a list of inspections, even with only her year of build', () => {
    const rough = { ...joined, keelLaidOn: undefined, builtYear: 2016, type: 'bulk-carrier' };
    const ship = given(
      rough,
      inspected('2026-01-10'),
      inspected('2026-02-01', undefined, { port: undefined }),
    );
    expect(ours(ship, '2026-12-02')).toMatchObject([{ status: 'ok' }]);
    expect(ours(ship.and(sails('2026-12-01', 'NLRTM')), '2026-12-02')).toMatchObject([{ status: 'due' }]);
    expect(ship.at('2026-12-02').report.portState.unplaced).toMatchObject([{ completedOn: '2026-02-01' }]);
  });
});

describe('a ban', () => {
  const twice = [detained('2024-05-01'), detained('2026-03-10')];
  const under = (flagList, ...rows) => given(cargoShip, ...twice, rated('paris', { flagList }), ...rows);
  const banned = (on, data = {}) => [on, 'port-state.banned', data];
  const lifted = (on) => [on, 'port-state.ban-lifted', {}];

  it('is warned of at the second detention: in 36 months if black, in 24 if grey', () => {
    expect(
      ['black', 'grey', 'white'].map((list) => under(list).at('2026-12-01').status(BAN, 'paris')),
    ).toEqual(['due', 'absent', 'absent']);
    expect(under('black').at('2026-12-01').finding(BAN, 'paris').message).toContain(
      'One more detention bans her',
    );
    expect(under('grey', detained('2026-09-01')).at('2026-12-01').finding(BAN, 'paris').values).toMatchObject(
      { state: 'warned', months: 24 },
    );
  });

  it('is earned by a third, or by a ferry being prevented from operating', () => {
    for (const third of [detained('2026-09-01'), ['2026-09-01', 'port-state.operation-prevented', {}]])
      expect(under('black', third).at('2026-09-02').finding(BAN, 'paris').values.state).toBe('earned');
  });

  it.each([
    [1, '2026-12-05'],
    [2, '2027-09-05'],
    [3, '2028-09-05'],
    [4, null],
  ])('number %i can be lifted from %s', (banNumber, liftableOn) => {
    const ship = given(cargoShip, banned('2026-09-05', { banNumber }));
    expect(ship.at('2026-09-06').finding(BAN, 'paris')).toMatchObject({
      status: 'due',
      values: { liftableOn },
    });
  });

  it('is breached by entering a port of the region without leave', () => {
    const voyage = [sails('2026-09-05', 'DEHAM'), ['2026-09-20', 'voyage.arrived', { port: 'DEHAM' }]];
    const status = (data) =>
      given(cargoShip, banned('2026-09-05', data), ...voyage)
        .at('2026-09-21')
        .status(BAN, 'paris');
    expect([status({}), status({ permittedPort: 'DEHAM' })]).toEqual(['breach', 'due']);
  });

  it('follows any detention after the second, whatever her flag', () => {
    const ship = given(
      cargoShip,
      banned('2024-01-01'),
      lifted('2024-05-01'),
      banned('2025-01-01'),
      lifted('2026-02-01'),
      rated('paris'),
    );
    expect(ship.at('2026-08-01').finding(BAN, 'paris').message).toContain(
      'One more detention bans her for at least 24 months',
    );
    expect(ship.and(detained('2026-09-01')).at('2026-09-02').finding(BAN, 'paris').values.state).toBe(
      'earned',
    );
  });

  it('is not Tokyo’s way, which inspects her at every call', () => {
    const thrice = ['2026-01-10', '2026-04-10', '2026-08-10'].map((on) => detained(on, 'JPYOK'));
    const ship = given(cargoShip, ...thrice, rated('tokyo', { flagList: 'black' }));
    expect(standing(ship, '2026-08-20', 'tokyo').windows[0].priority).toBe('I');
    expect(ship.at('2026-08-20').finding(WINDOW, 'tokyo').message).toContain('unconfirmed');
  });
});

describe('the company’s performance', () => {
  const means = { detentionPercent: 4, deficiencyPoints: 3 };
  const mark = { company: 'A', inspections: 50, bans: 0 };

  it.each([
    [4, 251, 'very-low'],
    [4, 250, 'low'],
    [3, 251, 'low'],
    [3, 250, 'medium'],
    [1, 49, 'medium'],
    [0, 50, 'medium'],
    [0, 49, 'high'],
  ])(
    'with %i detentions and %i points in 50 inspections is %s',
    (detentions, deficiencyPoints, performance) => {
      expect(companyRecordsOf([{ ...mark, detentions, deficiencyPoints }], means)).toMatchObject([
        { performance },
      ]);
    },
  );

  it('is medium with no inspections, low after a ban, and not guessed without the means', () => {
    const clean = { ...mark, detentions: 0, deficiencyPoints: 0 };
    expect(companyRecordsOf([{ ...clean, inspections: 0 }])[0].performance).toBe('medium');
    expect(companyRecordsOf([{ ...clean, bans: 1 }], means)[0].performance).toBe('low');
    expect(companyRecordsOf([clean])[0].performance).toBeNull();
  });

  it('counts 5 for an ISM deficiency, against the company that had her then', () => {
    const ship = given(
      { ...cargoShip, manager: 'Alder Ltd' },
      inspected('2026-01-10', 'NLRTM', {
        deficiencies: [...found(2), ...found(1, { deficiency: '3', deficiencyCode: '15150' })],
      }),
      ['2026-02-01', 'vessel.manager-changed', { manager: 'Birch' }],
      inspected('2026-03-10', 'DEHAM', { deficiencies: found(1) }),
    ).at('2026-04-01');
    expect(companyRecordsOf(ship.read(companyMarks))).toMatchObject([
      { company: 'Birch', inspections: 1, deficiencyPoints: 1 },
      { company: 'Alder Ltd', inspections: 1, deficiencyPoints: 7 },
    ]);
    expect(ship.read(pastFaults).map(({ times }) => times)).toEqual([2, 2, 1, 1]);
  });
});
