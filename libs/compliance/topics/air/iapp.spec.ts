import { burning, cargoShip, fixed, given, places } from './testing/rows.js';

describe('the IAPP status', () => {
  const ship = given(
    cargoShip,
    [
      '2026-01-10',
      'certificate.issued',
      { certificate: 'iapp', issuedOn: '2026-01-10', expiresOn: '2031-01-09' },
    ],
    [
      '2026-01-10',
      'certificate.issued',
      { certificate: 'iopp', issuedOn: '2020-01-10', expiresOn: '2025-01-09' },
    ],
    ['2026-01-10', 'engine.registered', { engine: 'ME', powerKw: 6000, ratedRpm: 720, certifiedNoxGKwh: 9 }],
    ...burning('2026-01-11', 0.47, places.singapore),
  );

  it('is the worst of the certificate, its survey and the rules of Annex VI', () => {
    const status = (log, time) => log.at(time).finding('iapp.status');
    expect(status(ship, '2026-01-10')).toMatchObject({
      status: 'unknown',
      values: { rules: ['sulphur.in-use'] },
    });
    expect(status(ship, '2026-02-01').status).toBe('ok');
    expect(status(ship, '2026-10-09')).toMatchObject({ status: 'due', values: { rules: ['survey.window'] } });
    expect(status(ship.and(fixed('2026-02-01', places.rotterdam)), '2026-10-09')).toMatchObject({
      status: 'breach',
      values: { rules: ['sulphur.in-use'] },
    });
  });

  it('lists what the annual survey will ask to see', () => {
    const { checklist, toShow, outstanding } = ship.at('2026-10-09').report.iapp;
    expect(checklist.map(({ text }) => text.en).join()).toMatch(/EIAPP.*delivery notes/);
    expect(toShow).toMatchObject({
      deliveryNotes: [{ bdn: 'A', keepUntil: '2029-01-11' }],
      samples: [{ seal: 'S-1', keepUntil: '2027-01-11' }],
      engines: ['ME'],
    });
    expect(outstanding.map(({ rule }) => rule)).toEqual(['survey.window']);
  });
});
