import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const [petrel, tern] = [newShip(), newShip()];
const issued = (ship, certificate, issuedOn, expiresOn) =>
  ship.event(issuedOn, 'certificate.issued', { certificate, issuedOn, expiresOn });

let site, api, worker;
beforeAll(async () => {
  site = await install({ now: '2026-03-10T00:00:00Z' });
  [api, worker] = await Promise.all([site.serve('api'), site.serve('worker')]);
  await api.record(
    petrel.registration,
    issued(petrel, 'iapp', '2025-06-10', '2030-05-31'),
    issued(petrel, 'safety-construction', '2025-09-30', '2030-09-30'),
    issued(petrel, 'tonnage', '2020-01-01'),
    petrel.event('2025-12-01', 'service.completed', { service: 'internal-audit', completedOn: '2025-12-01' }),
    tern.registration,
    issued(tern, 'load-line', '2024-10-15', '2029-10-15'),
  );
  // Petrel's booking covers her calendar, and Tern's a finding that is in none.
  for (const [{ vessel }, query] of [
    [petrel, ''],
    [tern, '?rule=service.records'],
  ]) {
    const { matters } = (await api.get(`/vessels/${vessel}/work-proposal${query}`)).body;
    const booking = { startsOn: '2026-07-10', responsible: 'Master', covers: matters.map(({ key }) => key) };
    expect((await api.post(`/vessels/${vessel}/planned-work`, booking)).status).toBe(201);
  }
  await site.projected();
});
afterAll(() => site.remove());

const petrelIn = async (query = '') =>
  (await api.get(`/calendar?vessel=${petrel.vessel}${query}`)).body.items[0];
const iappOf = ({ calendar }) => calendar.find(({ subject }) => subject === 'iapp').state;

describe('the projection behind the calendar', () => {
  it('answers as a replay does, for any span and with planned work', async () => {
    const routes = [
      '/calendar',
      '/calendar?from=2020-01-01&to=2044-12-31',
      '/calendar?from=2031-02-01&to=2031-02-01',
      '/calendar?at=2026-03-10T00:30:00Z',
      '/planned-work?show=all',
    ];
    const answers = () => Promise.all(routes.map(async (route) => (await api.get(route)).body));
    const projected = await answers();
    expect(projected[0].items.map(({ work }) => work.length)).toEqual([1, 1]);
    await site.sql('CREATE TABLE aside AS TABLE schedules; DELETE FROM schedules');
    expect(await answers()).toEqual(projected);
    await site.sql('INSERT INTO schedules TABLE aside');
  });

  it('is what answers, but not for what was known earlier', async () => {
    const rename = (from, to) =>
      site.sql('UPDATE schedules SET schedule = replace(schedule, $1, $2)', [from, to]);
    await rename('"Ship ', '"Kept ');
    expect((await petrelIn()).name).toBe(`Kept ${petrel.vessel}`);
    expect((await petrelIn('&knownAt=2026-03-10T00:00:00Z')).name).toBe(`Ship ${petrel.vessel}`);
    await rename('"Kept ', '"Ship ');
  });

  it('does not call a certificate unrecorded for having no expiry', async () => {
    const unrecorded = (await petrelIn()).unrecorded.map(({ certificate }) => certificate);
    expect(unrecorded).toContain('load-line');
    expect(unrecorded).not.toContain('tonnage');
  });

  it('follows an event that moves no deadline', async () => {
    await api.record(petrel.event('2026-03-09', 'vessel.renamed', { name: 'Storm Petrel' }));
    await site.projected();
    expect((await petrelIn()).name).toBe('Storm Petrel');
  });

  it('is passed over for another time, and while the projector is behind', async () => {
    await worker.stop();
    expect((await petrelIn('&at=2026-03-01T00:00:00Z')).name).toBe(`Ship ${petrel.vessel}`);
    expect(iappOf(await petrelIn('&at=2026-09-01T00:00:00Z'))).toBe('missed');
    expect(iappOf(await petrelIn())).toBe('open');
    const survey = { certificate: 'iapp', survey: 'annual', completedOn: '2026-03-09' };
    await api.record(petrel.event('2026-03-09T12:00Z', 'survey.completed', survey));
    expect(iappOf(await petrelIn())).toBe('done');
  });

  it('is made again by a rebuild', async () => {
    await site.sql('DELETE FROM schedules');
    await site.plimsoll('rebuild');
    expect(await site.sql('SELECT vessel FROM schedules ORDER BY vessel')).toEqual(
      [petrel, tern].map(({ vessel }) => ({ vessel })),
    );
  });
});
