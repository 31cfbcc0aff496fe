import { eventually, install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';
import { barge } from '../../../../libs/naval/testing/barge.js';

const INDEX = 'subdivision.index';
const sound = barge({ zonesM: [0, 7, 20, 35, 50, 65, 80, 93, 100] });
const unsound = barge({ zonesM: [0, 50, 100] });

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-03-10T00:00:00Z' });
  api = await site.serve('api');
});
afterAll(() => site.remove());

const indexIn = ({ findings }) => findings.find(({ rule }) => rule === INDEX);
const alertsOf = async ({ vessel }, rule) =>
  (await api.get(`/alerts?vessel=${vessel}&rule=${rule}`)).body.items;
const settled = () =>
  eventually(async () => {
    await site.projected();
    expect(await site.sql(`SELECT vessel FROM projections WHERE awaits <> '{}'`)).toEqual([]);
  });

describe('heavy calculations', () => {
  const ship = newShip({ lengthM: 100 });
  const route = `/vessels/${ship.vessel}`;
  const stored = async () => ({
    summary: (await site.sql('SELECT summary FROM projections WHERE vessel = $1', [ship.vessel]))[0].summary,
    episodes: await site.sql('SELECT * FROM past_episodes WHERE vessel = $1 ORDER BY until, episode::text', [
      ship.vessel,
    ]),
    snapshots: await site.sql('SELECT at, body FROM snapshots WHERE vessel = $1 ORDER BY at', [ship.vessel]),
  });

  it('hold up neither appends nor other findings, and leave the stored finding unknown', async () => {
    // Enough positions that snapshots would fall while the results are missing.
    const positions = Array.from({ length: 160 }, (_, hour) =>
      ship.event(Date.parse('2026-02-01') + hour * 3_600_000, 'position.reported', { lat: 0, lon: -30 }),
    );
    await api.record(
      ship.registration,
      ship.event('2026-01-01', 'subdivision.approved', unsound),
      ship.event('2026-01-02', 'door.registered', { door: 'bow', kind: 'shell' }),
      ship.event('2026-01-03', 'door.opened', { door: 'bow' }),
      ship.event('2026-01-04', 'voyage.departed', { port: 'BEZEE' }),
      ship.event('2026-02-05T00:30Z', 'subdivision.approved', sound),
      ...positions,
    );
    // No worker runs yet, so the command projects her and the calculations stay on order.
    expect((await site.plimsoll('rebuild')).code).toBe(0);

    expect((await stored()).summary.topics.subdivision).toBe('unknown');
    expect(await alertsOf(ship, 'door.closed-at-sea')).toHaveLength(1);
    expect(await api.get(`${route}/subdivision?waitS=0`)).toMatchObject({
      status: 202,
      body: { state: 'calculating', progress: 0 },
    });
  });

  it('are waited for by the report, which then has the true history', async () => {
    const waiting = api.get(`${route}/compliance`);
    await site.serve('worker');
    const { body: report } = await waiting;
    expect(indexIn(report).status).toBe('ok');
    expect(report.breaches.filter(({ rule }) => rule === INDEX)).toMatchObject([
      { since: '2026-01-01T00:00:00.000Z', until: '2026-02-05T00:30:00.000Z' },
    ]);
  });

  it('bring the projection to what a rebuild makes, which calculates nothing again', async () => {
    await settled();
    const calculations = () =>
      site.sql('SELECT hash, finished_at, xmin::text FROM calculations ORDER BY hash');
    const [before, calculated] = [await stored(), await calculations()];
    expect(await alertsOf(ship, INDEX)).toMatchObject([{ status: 'breach', state: 'resolved' }]);
    expect(before.snapshots.length).toBeGreaterThan(1);
    expect(calculated).toHaveLength(2);

    await site.plimsoll('rebuild');
    expect(await stored()).toEqual(before);
    expect(await calculations()).toEqual(calculated);
  });

  it('leave alerts as they stand while results are made again, as after an upgrade', async () => {
    const historyOf = async () =>
      (await api.get(`/alerts/${(await alertsOf(ship, INDEX))[0].id}`)).body.history;
    const [before, history] = [await stored(), await historyOf()];
    await site.sql('DELETE FROM calculations');
    await site.plimsoll('rebuild');
    await settled();
    expect(await stored()).toEqual(before);
    expect(await alertsOf(ship, INDEX)).toHaveLength(1);
    expect(await historyOf()).toEqual(history);
  });

  it('serve a what-if, which changes nothing for the ship', async () => {
    const data = { ...sound, conditions: barge({ kgM: 12 }).conditions };
    const { body } = await api.post(`${route}/what-if`, { events: [{ type: 'subdivision.approved', data }] });
    expect(indexIn(body)).toMatchObject({ status: 'breach', values: { attained: 0 } });
    expect(indexIn((await api.get(`${route}/compliance`)).body).status).toBe('ok');
  });

  it('that fail leave the finding unknown, with the cause', async () => {
    const [{ hash }] = await site.sql(`SELECT hash FROM calculations WHERE purpose = 'question'`);
    await site.sql(
      `UPDATE calculations SET (name, input, output, finished_at) = ('lost', '{}', NULL, NULL) WHERE hash = $1`,
      [hash],
    );
    const fresh = await site.serve('api');
    const data = { ...sound, conditions: barge({ kgM: 12 }).conditions };
    const { body } = await fresh.post(`${route}/what-if`, {
      events: [{ type: 'subdivision.approved', data }],
    });
    expect(indexIn(body)).toMatchObject({
      status: 'unknown',
      message: expect.stringMatching(/No topic lists/),
    });
  });
});
