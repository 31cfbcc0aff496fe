import { cargoShip, given } from '../testing/given.js';

const RULE = 'voyage.silence';
const sailing = (data = {}) =>
  given(cargoShip, ['2026-03-01T00:00', 'voyage.departed', { port: 'NLRTM', ...data }]);
const noon = (day, data = {}) => [
  `2026-03-${day}T12:00`,
  'position.reported',
  { lat: 45, lon: -20, ...data },
];

describe('word from the ship', () => {
  it('is due after two silent days at sea, and ok at her next entry', () => {
    const ship = sailing().and(noon('05'));
    expect(ship.at('2026-03-02T23:59').status(RULE)).toBe('ok');
    expect(ship.at('2026-03-03T00:00').finding(RULE)).toMatchObject({ status: 'due', evidence: ['e1'] });
    expect(ship.at('2026-03-05T12:00').status(RULE)).toBe('ok');
  });

  it('does not take the office for the ship', () => {
    const ship = sailing().and(
      ['2026-03-02', 'policy.set', { silenceHours: 30 }],
      [
        '2026-03-02',
        'certificate.issued',
        { certificate: 'iapp', issuedOn: '2026-03-01', expiresOn: '2031-01-01' },
      ],
    );
    expect(ship.at('2026-03-02T06:00').status(RULE)).toBe('due');
  });

  it('is not ended by a declaration of her design', () => {
    const ship = sailing().and(['2026-03-04', 'bilge.declared', { mainMm: 130, pumpsM3H: [100, 100] }]);
    expect(ship.at('2026-03-05').finding(RULE)).toMatchObject({ status: 'due', evidence: ['e1'] });
  });

  it('allows a fortnight in port, and asks nothing of a ship laid up or one that never reported', () => {
    const ship = given(cargoShip, ['2026-03-01', 'voyage.arrived', { port: 'NLRTM' }]);
    expect(ship.at('2026-03-14T23:59').status(RULE)).toBe('ok');
    expect(ship.at('2026-03-15').status(RULE)).toBe('due');
    expect(ship.and(['2026-03-02', 'lay-up.started', {}]).at('2026-09-01').status(RULE)).toBe('absent');
    expect(given(cargoShip).at('2026-09-01').status(RULE)).toBe('absent');
  });

  it('counts silence from the start of her record', () => {
    const ship = given({ ...cargoShip, recordFrom: '2026-06-01' }, [
      '2026-03-01',
      'voyage.departed',
      { port: 'NLRTM' },
    ]);
    expect(ship.at('2026-06-02').status(RULE)).toBe('ok');
    expect(ship.at('2026-06-03').status(RULE)).toBe('due');
  });

  it('is overdue a quarter of the passage after she was expected, until she gives a new time', () => {
    const ship = sailing({ expectedDays: 4 }).and(...['01', '02', '03', '04', '05'].map((day) => noon(day)));
    expect(ship.at('2026-03-05T23:59').status(RULE)).toBe('ok');
    expect(ship.at('2026-03-06').finding(RULE)).toMatchObject({
      status: 'due',
      values: { reason: 'overdue' },
    });
    expect(
      ship
        .and(noon('06', { eta: '2026-03-08T00:00:00Z' }))
        .at('2026-03-07')
        .status(RULE),
    ).toBe('ok');
  });
});
