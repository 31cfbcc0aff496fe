import { cargoShip, ferry, given, utc } from '../../../testing/given.js';
import { extended, issued, surveyed } from '../testing/rows.js';

const ispp = given(cargoShip, issued('ispp', '2021-03-31', '2026-03-31'));
const renewal = (on) => surveyed('ispp', 'renewal', on);

function validity(ship, at, kind = 'ispp') {
  const { status, values } = ship.at(at).finding('certificate.validity', kind);
  return `${status} ${values.reason ?? values.expiresOn}`;
}

describe('certificate.validity', () => {
  const needs = (ship) =>
    given({ ...cargoShip, ...ship })
      .at('2026-01-01')
      .report.certificates.map(({ certificate }) => certificate)
      .join(' ');

  it.each([
    [{}, 'iapp iopp ispp bwm load-line safety-construction safety-equipment safety-radio smc doc issc mlc'],
    [ferry, 'iapp iopp ispp bwm load-line passenger-safety smc doc issc mlc'],
    [{ grossTonnage: 499 }, 'iapp iopp ispp bwm load-line safety-radio'],
    [{ grossTonnage: 299, lengthM: 23 }, ''],
    [{ grossTonnage: 150, type: 'oil-tanker' }, 'iopp load-line'],
    [{ ...ferry, grossTonnage: 200, passengers: 16 }, 'ispp load-line passenger-safety smc doc issc'],
    [{ type: 'fishing' }, 'iapp iopp ispp bwm'],
    [{ ...ferry, trade: 'china-domestic' }, 'domestic-safety'],
  ])('asks of %j: %s', (ship, kinds) => expect(needs(ship)).toBe(kinds));

  it('is unknown with no record, unless the combined certificate is held instead', () => {
    expect(ispp.at('2024-01-01').status('certificate.validity', 'safety-radio')).toBe('unknown');
    const combined = ispp.and(issued('cargo-ship-safety', '2023-06-01', '2028-05-31'));
    expect(combined.at('2024-01-01').status('certificate.validity', 'safety-radio')).toBe('absent');
  });

  it('is due for the last three months, and expires at the end of its last day', () => {
    expect(validity(ispp, '2025-12-30T23:59')).toBe('ok 2026-03-31');
    expect(validity(ispp, '2025-12-31')).toBe('due 2026-03-31');
    expect(validity(ispp, '2026-03-31T23:59')).toBe('due 2026-03-31');
    expect(validity(ispp, '2026-04-01')).toBe('breach expired');
  });

  it('stays expired after a late renewal survey, until the new certificate', () => {
    const ship = ispp.and(renewal('2026-04-10'), issued('ispp', '2026-04-20', '2031-03-31')).at('2026-05-01');
    expect(ship.breaches('certificate.validity', 'ispp')).toEqual([
      [utc('2026-04-01'), utc('2026-04-20T12:00')],
    ]);
  });

  describe('after a change of flag', () => {
    const change = ['2024-05-01T12:00', 'vessel.flag-changed', { flag: 'LR' }];
    const reissue = issued('ispp', '2024-05-01', '2026-03-31');

    it('is a breach until the new flag issues it', () => {
      expect(validity(ispp.and(change), '2024-06-01')).toBe('breach flag-changed');
      expect(validity(ispp.and(change, issued('ispp', '2024-05-03', '2026-03-31')), '2024-06-01')).toBe(
        'ok 2026-03-31',
      );
    });

    it('accepts one issued at the same instant, in either order', () => {
      expect(validity(ispp.and(change, reissue), '2024-06-01')).toBe('ok 2026-03-31');
      expect(validity(ispp.and(reissue, change), '2024-06-01')).toBe('ok 2026-03-31');
    });

    it('is not revived by an extension, or by the old certificate reported again', () => {
      const again = issued('ispp', '2021-03-31', '2026-03-31', { at: '2024-05-20' });
      const ship = ispp.and(change, again, extended('ispp', '2024-05-21', 'short-voyage', '2026-04-30'));
      expect(validity(ship, '2024-06-01')).toBe('breach flag-changed');
    });

    it('leaves class alone', () => {
      expect(
        validity(ispp.and(issued('class', '2024-01-01', '2029-01-01'), change), '2024-06-01', 'class'),
      ).toBe('ok 2029-01-01');
    });
  });

  it('is a breach once withdrawn, and gone if it is no longer needed', () => {
    const withdrawn = (certificate, more) => [
      '2024-05-01',
      'certificate.withdrawn',
      { certificate, reason: 'Plant removed', ...more },
    ];
    expect(validity(ispp.and(withdrawn('ispp')), '2024-06-01')).toBe('breach withdrawn');
    const ship = ispp.and(
      issued('nls', '2024-01-01', '2029-01-01'),
      withdrawn('nls', { noLongerNeeded: true }),
      withdrawn('ispp', { noLongerNeeded: true }),
    );
    expect(ship.at('2024-06-01').status('certificate.validity', 'nls')).toBe('absent');
    expect(ship.at('2024-06-01').status('certificate.validity', 'ispp')).toBe('unknown');
  });

  it('ignores a superseded certificate that is typed in later', () => {
    expect(
      validity(ispp.and(issued('ispp', '2016-04-01', '2021-03-31', { at: '2022-01-01' })), '2023-01-01'),
    ).toBe('ok 2026-03-31');
  });
});

describe('an extension', () => {
  const extend = (ground, until, more) => extended('ispp', '2026-03-20', ground, until, more);
  const judged = (ship, at = '2026-04-15') => ship.at(at).status('certificate.extension', 'ispp');

  it.each([
    ['awaiting-certificate', '2026-08-31'],
    ['voyage-to-survey-port', '2026-06-30'],
    ['short-voyage', '2026-04-30'],
  ])('for %s reaches %s at most', (ground, limit) => {
    const ship = ispp.and(renewal('2026-03-19'));
    expect(judged(ship.and(extend(ground, limit)))).toBe('ok');
    expect(judged(ship.and(extend(ground, '2026-09-01')))).toBe('breach');
    expect(validity(ship.and(extend(ground, '2026-09-01')), '2026-04-15')).toBe(`due ${limit}`);
  });

  it('of the old certificate, logged after the new one, changes nothing', () => {
    const late = extended('ispp', '2026-05-02', 'awaiting-certificate', '2026-08-31');
    expect(judged(ispp.and(issued('ispp', '2026-05-01', '2031-03-31'), late), '2026-06-01')).toBe('absent');
  });

  it('does not add to another', () => {
    const ship = ispp.and(
      extend('voyage-to-survey-port', '2026-06-30'),
      extended('ispp', '2026-06-20', 'short-voyage', '2026-07-30'),
    );
    expect(validity(ship, '2026-07-01')).toBe('breach expired');
  });

  it('keeps the renewal window open, and ends an expiry when it is granted', () => {
    const ship = ispp
      .and(extended('ispp', '2026-04-03', 'voyage-to-survey-port', '2026-05-15'))
      .at('2026-05-01');
    expect(ship.finding('survey.window', 'ispp')).toMatchObject({
      status: 'due',
      values: { opensOn: '2025-12-31', closesOn: '2026-05-15' },
    });
    expect(ship.breaches('certificate.validity', 'ispp')).toEqual([
      [utc('2026-04-01'), utc('2026-04-03T12:00')],
    ]);
  });

  it('while awaiting the certificate needs the survey', () => {
    expect(judged(ispp.and(extend('awaiting-certificate', '2026-08-31')))).toBe('unknown');
  });

  it('to reach the port of survey does not let her leave it', () => {
    const call = (port, arrived, left) => [
      [arrived, 'voyage.arrived', { port }],
      [left, 'voyage.departed', { port }],
    ];
    const ship = ispp.and(
      extend('voyage-to-survey-port', '2026-06-30', { surveyPort: 'SGSIN' }),
      ...call('LKCMB', '2026-04-02', '2026-04-03'),
      ...call('SGSIN', '2026-04-10', '2026-04-20'),
    );
    expect(['2026-04-05', '2026-04-15', '2026-04-21'].map((at) => judged(ship, at))).toEqual([
      'ok',
      'due',
      'breach',
    ]);
  });
});

describe('certificate.term', () => {
  function term(ship, kind = 'ispp') {
    const { status, values } = ship.at('2026-12-01').finding('certificate.term', kind);
    return `${status} ${values.latestExpiry}`;
  }
  const renewed = (on, expiresOn, more) => [renewal(on), issued('ispp', on, expiresOn, more)];

  it.each([
    ['2025-12-30', 'breach 2030-12-30'],
    ['2025-12-31', 'ok 2031-03-31'],
    ['2026-06-15', 'ok 2031-03-31'],
  ])('after a renewal on %s, an expiry of 2031-03-31 is %s', (on, answer) => {
    expect(term(ispp.and(...renewed(on, '2031-03-31')))).toBe(answer);
  });

  it('counts from the old expiry before its extension, unless in special circumstances', () => {
    const ship = ispp.and(extended('ispp', '2026-03-20', 'voyage-to-survey-port', '2026-06-30'));
    expect(term(ship.and(...renewed('2026-06-15', '2031-06-15')))).toBe('breach 2031-03-31');
    expect(term(ship.and(...renewed('2026-06-15', '2031-06-15', { specialCircumstances: true })))).toBe(
      'ok 2031-06-15',
    );
  });

  it('counts from the survey, not from a later issue', () => {
    expect(term(ispp.and(renewal('2025-11-10'), issued('ispp', '2026-01-15', '2031-01-15')))).toBe(
      'breach 2030-11-10',
    );
  });

  it('looks past a short-term certificate, and past a reissue', () => {
    const ship = ispp.and(
      ...renewed('2026-03-01', '2026-08-01', { term: 'short-term' }),
      issued('ispp', '2026-06-01', '2031-03-31'),
    );
    expect(term(ship)).toBe('ok 2031-03-31');
    expect(term(ship.and(issued('ispp', '2026-10-01', '2031-03-31')))).toBe('ok 2031-03-31');
    expect(ship.at('2026-12-01').report.breaches).toEqual([]);
  });

  it('is not counted from a survey of years ago', () => {
    expect(
      term(
        given(
          cargoShip,
          surveyed('ispp', 'initial', '2012-06-01'),
          issued('ispp', '2026-01-20', '2031-01-20'),
        ),
      ),
    ).toBe('ok 2031-01-20');
  });

  it('gives a passenger ship twelve months', () => {
    const ship = given(
      ferry,
      issued('passenger-safety', '2025-04-15', '2026-04-14'),
      surveyed('passenger-safety', 'renewal', '2026-03-01'),
    );
    expect(term(ship.and(issued('passenger-safety', '2026-03-01', '2027-04-15')), 'passenger-safety')).toBe(
      'breach 2027-04-14',
    );
  });

  it('takes an ordinary renewal on trust where the certificate before it is not on record', () => {
    expect(term(given(cargoShip, issued('ispp', '2026-01-20', '2031-03-31')))).toBe('ok 2031-04-20');
    expect(term(given(cargoShip, issued('ispp', '2026-01-20', '2031-04-21')))).toBe('breach 2031-01-20');
  });

  it('gives an interim SMC six months, six more if prolonged, and an initial audit to pass', () => {
    const interim = (expiresOn) =>
      given(cargoShip, issued('smc', '2026-03-01', expiresOn, { term: 'interim' }));
    expect(term(interim('2026-09-02'), 'smc')).toBe('breach 2026-09-01');
    const ship = interim('2026-09-01').and(extended('smc', '2026-08-20', 'interim-prolonged', '2027-06-01'));
    expect(ship.at('2026-12-01').finding('survey.window', 'smc').values).toMatchObject({
      survey: 'initial',
      closesOn: '2027-03-01',
    });
  });
});
