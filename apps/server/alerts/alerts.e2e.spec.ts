import { install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const DOOR = 'door.closed-at-sea';

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-03-10T00:00:00Z' });
  api = await site.serve();
});
afterAll(() => site.remove());

async function alertsOf({ vessel }, rule = DOOR) {
  await site.projected();
  return (await api.get(`/alerts?vessel=${vessel}&rule=${rule}`)).body.items;
}

const historyOf = async ({ id }) => (await api.get(`/alerts/${id}`)).body.history.map(({ change }) => change);

async function sailsWithBowOpen(...more) {
  const ship = newShip();
  await api.record(
    ship.registration,
    ship.event('2026-03-01T00:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
    ship.event('2026-03-06T16:00Z', 'door.opened', { door: 'bow' }, 'opened'),
    ship.event('2026-03-06T18:05Z', 'voyage.departed', { port: 'BEZEE' }, 'departed'),
    ...more.map((row) => ship.event(...row)),
  );
  return ship;
}

describe('alerts', () => {
  it('raises one for an episode, however many events fall in it, and follows it to its end', async () => {
    const ship = await sailsWithBowOpen();
    const [alert] = await alertsOf(ship);
    expect(alert).toMatchObject({
      subject: 'bow',
      status: 'breach',
      state: 'raised',
      since: '2026-03-06T18:05:00.000Z',
    });

    await api.record(ship.event('2026-03-06T18:10Z', 'door.opened', { door: 'bow' }));
    const acknowledged = await api.post(`/alerts/${alert.id}/acknowledge`, { note: 'Master called' });
    expect(acknowledged.body).toMatchObject({
      state: 'acknowledged',
      acknowledgement: { by: expect.stringContaining('admin'), note: 'Master called' },
    });

    await api.record(ship.event('2026-03-06T18:28Z', 'door.closed', { door: 'bow' }));
    expect(await alertsOf(ship)).toMatchObject([
      { id: alert.id, state: 'resolved', until: '2026-03-06T18:28:00.000Z' },
    ]);
    expect(await historyOf(alert)).toEqual(['raised', 'acknowledged', 'resolved']);
  });

  it('raises a breach that began and ended inside one late batch', async () => {
    const ship = await sailsWithBowOpen(['2026-03-06T18:28Z', 'door.closed', { door: 'bow' }]);
    const [alert, ...others] = await alertsOf(ship);
    expect(others).toEqual([]);
    expect(await historyOf(alert)).toEqual(['raised', 'resolved']);
    expect(
      (await api.get(`/alerts?vessel=${ship.vessel}&rule=${DOOR}&state=unseen`)).body.items,
    ).toHaveLength(1);
  });

  it('withdraws one when late evidence shows that it never happened', async () => {
    const ship = await sailsWithBowOpen();
    const [alert] = await alertsOf(ship);
    await api.record(ship.event('2026-03-06T18:00Z', 'door.closed', { door: 'bow' }));
    expect(await alertsOf(ship)).toMatchObject([{ id: alert.id, state: 'withdrawn' }]);
  });

  it('keeps the same alert when a correction moves its start', async () => {
    const ship = await sailsWithBowOpen();
    const [alert] = await alertsOf(ship);
    const amendment = { target: 'departed', reason: 'Wrong hour', occurredAt: '2026-03-06T17:05:00Z' };
    await api.record(ship.event('2026-03-08', 'entry.amended', amendment));
    expect(await alertsOf(ship)).toMatchObject([{ id: alert.id, since: '2026-03-06T17:05:00.000Z' }]);
  });

  it('serves an alert stored by release 1 with no actions, and a rebuild tells it no second time', async () => {
    const ship = await sailsWithBowOpen();
    const [alert] = await alertsOf(ship);
    await site.sql(`UPDATE alerts SET breaches = NULL, finding = finding::jsonb - 'actions' WHERE id = $1`, [
      alert.id,
    ]);
    expect(await alertsOf(ship)).toEqual([{ ...alert, actions: [] }]);
    await site.sql('DELETE FROM projections WHERE vessel = $1', [ship.vessel]);
    expect([await alertsOf(ship), await historyOf(alert)]).toEqual([[alert], ['raised']]);
  });

  it('raises and escalates as deadlines pass with no event', async () => {
    const ship = newShip();
    const certificate = { certificate: 'iapp', issuedOn: '2025-07-01', expiresOn: '2030-06-30' };
    await api.record(ship.registration, ship.event('2025-07-01', 'certificate.issued', certificate));
    expect(await alertsOf(ship, 'survey.window')).toEqual([]);

    site.setClock('2026-04-02');
    const [alert] = await alertsOf(ship, 'survey.window');
    expect(alert).toMatchObject({ status: 'due', state: 'raised', since: '2026-03-30T00:00:00.000Z' });
    await api.post(`/alerts/${alert.id}/acknowledge`);

    site.setClock('2026-10-05');
    expect(await alertsOf(ship, 'survey.window')).toMatchObject([
      {
        id: alert.id,
        status: 'breach',
        state: 'escalated',
        breachSince: '2026-10-01T00:00:00.000Z',
        acknowledgement: null,
      },
    ]);
  });

  it('raises one alert, not two, for one missed survey', async () => {
    const ship = newShip();
    const certificate = { certificate: 'iapp', issuedOn: '2025-07-01', expiresOn: '2030-06-30' };
    await api.record(ship.registration, ship.event('2025-07-01', 'certificate.issued', certificate));
    const { findings } = (await api.get(`/vessels/${ship.vessel}/compliance`)).body;
    expect(findings.filter(({ subject, status }) => subject === 'iapp' && status === 'breach')).toHaveLength(
      2,
    );
    expect(await alertsOf(ship, 'survey.window')).toMatchObject([{ status: 'breach' }]);
    expect(await alertsOf(ship, 'certificate.validity')).toEqual([]);
  });

  it('acts on an event dated ahead when its time comes', async () => {
    const ship = await sailsWithBowOpen(['2026-10-05T06:00Z', 'door.closed', { door: 'bow' }]);
    expect(await alertsOf(ship)).toMatchObject([{ state: 'raised' }]);
    site.setClock('2026-10-05T06:00Z');
    expect(await alertsOf(ship)).toMatchObject([{ state: 'resolved' }]);
  });
});

describe('plimsoll rebuild', () => {
  it('gives the same findings, keeps acknowledgements and raises nothing twice', async () => {
    site.setClock(Date.now());
    await site.projected();
    const everything = async () => [
      (await api.get('/vessels')).body,
      (await api.get('/alerts')).body,
      await site.sql('SELECT * FROM alert_changes ORDER BY number'),
    ];
    const before = await everything();
    expect(before[1].items.some((alert) => alert.acknowledgement)).toBe(true);

    await site.sql('TRUNCATE past_episodes, snapshots');
    expect(await site.plimsoll('rebuild')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Rebuilt 8 vessels/),
    });
    expect(await everything()).toEqual(before);
  });
});
