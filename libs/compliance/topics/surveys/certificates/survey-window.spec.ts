import { cargoShip, given, utc } from '../../../testing/given.js';
import { issued, surveyed } from '../testing/rows.js';

// Anniversaries on 31 May 2024 to 2027; windows from the end of February to 31 August.
const iapp = given(cargoShip, issued('iapp', '2023-06-10', '2028-05-31'));
const annual = (on, more) => surveyed('iapp', 'annual', on, more);
const intermediate = (on, more) => surveyed('iapp', 'intermediate', on, more);

function next(ship, at, kind = 'iapp') {
  const { status, values } = ship.at(at).finding('survey.window', kind);
  return `${status} ${values.survey} ${values.opensOn} ${values.closesOn}`;
}

describe('survey.window', () => {
  it('is ok before the window, due through its last minute and then a breach', () => {
    expect(next(iapp, '2024-02-28T23:59')).toBe('ok annual 2024-02-29 2024-08-31');
    expect(next(iapp, '2024-02-29')).toBe('due annual 2024-02-29 2024-08-31');
    expect(next(iapp, '2024-08-31T23:59')).toBe('due annual 2024-02-29 2024-08-31');
    expect(next(iapp, '2024-09-01')).toBe('breach annual 2024-02-29 2024-08-31');
    expect(iapp.at('2024-01-01').finding('survey.window', 'iapp').deadline).toBe(utc('2024-09-01'));
  });

  it.each([
    ['iopp', 'annual', 'annual-or-intermediate', 'intermediate', 'annual'],
    ['bwm', 'annual', 'annual-or-intermediate', 'intermediate', 'annual'],
    ['safety-construction', 'annual', 'annual-or-intermediate', 'intermediate', 'annual'],
    ['safety-equipment', 'annual', 'annual-or-periodical', 'periodical', 'annual'],
    ['safety-radio', 'periodical', 'periodical', 'periodical', 'periodical'],
    ['load-line', 'annual', 'annual', 'annual', 'annual'],
    ['doc', 'annual', 'annual', 'annual', 'annual'],
    ['smc', 'intermediate'],
    ['issc', 'intermediate'],
    ['mlc', 'intermediate'],
    ['ispp'],
    ['Tonnage tax ruling'],
  ])('gives %s its own surveys', (kind, ...surveys) => {
    const { certificates } = given(cargoShip, issued(kind, '2023-06-10', '2028-05-31')).at(
      '2023-07-01',
    ).report;
    const { windows } = certificates.find(({ certificate }) => certificate === kind);
    expect(windows.map(({ survey }) => survey)).toEqual([...surveys, 'renewal']);
  });

  describe('the intermediate survey', () => {
    const second = iapp.and(annual('2024-06-01'));

    it('frees the third anniversary if it is held at the second, even after an annual', () => {
      const third = 'ok annual 2026-02-28 2026-08-31';
      expect(next(second.and(intermediate('2025-06-01')), '2025-12-01')).toBe(third);
      expect(next(second.and(annual('2025-03-01'), intermediate('2025-08-01')), '2025-12-01')).toBe(third);
      expect(next(second.and(intermediate('2025-10-01')), '2025-12-01')).toBe(third);
    });

    it('counts only as an annual at the first anniversary', () => {
      const ship = iapp.and(intermediate('2024-06-01'), annual('2025-06-01'));
      expect(next(ship, '2025-12-01')).toBe('ok intermediate 2026-02-28 2026-08-31');
    });

    it('is not replaced by an annual, and the finding says so', () => {
      const ship = second.and(annual('2025-06-01'), annual('2026-06-01'), annual('2027-06-01'));
      expect(next(ship, '2027-07-01')).toBe('breach intermediate 2026-02-28 2026-08-31');
      expect(ship.at('2026-07-01').finding('survey.window', 'iapp').message).toContain(
        'annual survey of 2026-06-01 does not stand in',
      );
    });

    it('has no margin on the SMC, and earns nothing before the second anniversary', () => {
      const smc = given(
        cargoShip,
        issued('smc', '2023-06-10', '2028-05-31'),
        surveyed('smc', 'intermediate', '2025-05-30'),
      );
      expect(next(smc, '2026-06-01', 'smc')).toBe('breach intermediate 2025-05-31 2026-05-31');
    });
  });

  describe('a late survey', () => {
    it('ends the breach when it occurred, and leaves the anniversary alone', () => {
      const ship = iapp.and(annual('2024-10-05')).at('2024-12-01');
      expect(ship.breaches('certificate.validity', 'iapp')).toEqual([
        [utc('2024-09-01'), utc('2024-10-05T10:00')],
      ]);
      expect(ship.finding('survey.window', 'iapp').values.closesOn).toBe('2025-08-31');
    });

    it('also serves for the window that it falls in', () => {
      expect(next(iapp.and(annual('2025-04-01')), '2025-05-01')).toBe(
        'ok intermediate 2026-02-28 2026-08-31',
      );
    });

    it('is not taken for next year’s when it is reported twice with different dates', () => {
      const ship = iapp.and(annual('2024-10-05'), annual('2024-10-06'));
      expect(next(ship, '2024-12-01')).toBe('ok annual-or-intermediate 2025-02-28 2025-08-31');
    });
  });

  it('places a survey by the day it was completed, not the day it was logged', () => {
    const ship = iapp.and(annual('2024-08-30', { at: '2025-03-10' }));
    expect(next(ship, '2025-03-11')).toBe('due annual-or-intermediate 2025-02-28 2025-08-31');
  });

  it('does not count a survey that is dated after its own entry, and says so', () => {
    const ship = iapp.and(annual('2025-06-01', { at: '2024-06-01' }));
    expect(next(ship, '2025-07-01')).toBe('breach annual 2024-02-29 2024-08-31');
    expect(ship.at('2024-06-02').status('survey.date', 'iapp')).toBe('unknown');
    expect(ship.and(annual('2024-06-03')).at('2024-06-04').status('survey.date', 'iapp')).toBe('absent');
  });

  it('takes no account of an additional survey, or of a second annual in one window', () => {
    expect(next(iapp.and(surveyed('iapp', 'additional', '2024-06-01')), '2024-07-01')).toMatch(
      /^due annual /,
    );
    expect(next(iapp.and(annual('2024-03-01'), annual('2024-08-01')), '2024-12-01')).toBe(
      'ok annual-or-intermediate 2025-02-28 2025-08-31',
    );
  });

  describe('an early survey', () => {
    const early = (more) => iapp.and(annual('2023-12-10', more));
    const anniversary = (ship) => ship.at('2024-01-01').status('survey.anniversary', 'iapp');

    it('moves the later windows to the endorsed anniversary', () => {
      const ship = early({ newAnniversaryOn: '2024-01-15' });
      expect(next(ship, '2024-09-15')).toBe('ok annual-or-intermediate 2024-10-15 2025-04-15');
      expect(anniversary(ship)).toBe('ok');
    });

    it('moves it to three months after the survey at the latest', () => {
      for (const [more, status] of [
        [{}, 'unknown'],
        [{ newAnniversaryOn: '2024-03-11' }, 'breach'],
      ]) {
        expect(next(early(more), '2024-01-01')).toBe('ok annual-or-intermediate 2024-12-10 2025-06-10');
        expect(anniversary(early(more))).toBe(status);
      }
    });

    it('adds a survey where the expiry date would otherwise be too far off', () => {
      const ship = early({ newAnniversaryOn: '2024-01-15' }).and(
        intermediate('2025-01-15'),
        annual('2026-01-15'),
        annual('2027-01-15'),
      );
      expect(next(ship, '2027-02-01')).toBe('ok annual 2027-10-15 2028-04-15');
      expect(next(ship.and(annual('2028-01-15')), '2028-02-01')).toBe('ok renewal 2028-02-29 2028-05-31');
      expect(
        ship
          .and(surveyed('iapp', 'renewal', '2028-03-01'))
          .at('2028-05-01')
          .breaches('survey.window', 'iapp'),
      ).toEqual([]);
    });

    it('can be the intermediate', () => {
      const ship = iapp.and(
        annual('2024-06-01'),
        intermediate('2025-01-10', { newAnniversaryOn: '2025-03-31' }),
      );
      expect(next(ship, '2025-02-01')).toBe('ok annual 2025-12-31 2026-06-30');
    });

    it('is the only way to move it: a survey in its window cannot put it back', () => {
      const ship = iapp.and(annual('2024-08-01', { newAnniversaryOn: '2024-11-01' }));
      expect(next(ship, '2024-12-01')).toBe('ok annual-or-intermediate 2025-02-28 2025-08-31');
    });
  });

  describe('a certificate issued in mid-term', () => {
    it('keeps the surveys already held', () => {
      const ship = iapp.and(
        annual('2024-06-01'),
        intermediate('2025-03-05'),
        issued('iapp', '2025-04-01', '2028-05-31'),
      );
      expect(next(ship, '2025-07-01')).toBe('ok annual 2026-02-28 2026-08-31');
    });

    it('still needs the survey whose window is open', () => {
      const ship = iapp.and(issued('iapp', '2024-07-01', '2028-05-31'));
      expect(next(ship, '2024-07-02')).toBe('due annual 2024-02-29 2024-08-31');
    });

    it('owes nothing for the anniversaries before it', () => {
      const ship = given(cargoShip, issued('iapp', '2026-10-01', '2028-05-31'));
      expect(next(ship, '2026-11-01')).toBe('ok annual 2027-02-28 2027-08-31');
    });
  });

  it('starts afresh on renewal, whichever of survey and certificate is logged first', () => {
    const renewal = [
      surveyed('iapp', 'renewal', '2028-04-01', { at: '2028-04-03' }),
      issued('iapp', '2028-04-01', '2033-05-31'),
    ];
    const ship = iapp.and(
      annual('2024-06-01'),
      intermediate('2025-06-01'),
      annual('2026-06-01'),
      annual('2027-06-01'),
    );
    expect(next(ship, '2028-03-01')).toBe('due renewal 2028-02-29 2028-05-31');
    expect(next(ship.and(...renewal), '2028-07-01')).toBe('ok annual 2029-02-28 2029-08-31');
    expect(ship.and(...renewal).at('2028-07-01').report.breaches).toEqual([]);
  });

  it('flags a survey of a certificate that is not on record', () => {
    expect(
      iapp
        .and(surveyed('IOPP', 'annual', '2024-06-01'))
        .at('2024-07-01')
        .status('log.reference', 'iopp'),
    ).toBe('unknown');
  });
});
