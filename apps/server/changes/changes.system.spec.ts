import pg from 'pg';
import { ADMIN_TOKEN, eventually, install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const [ours, theirs] = [newShip(), newShip()];
const fix = (ship) => ship.event('2026-03-01', 'position.reported', { lat: 50, lon: -20 });

let site, api, other;
beforeAll(async () => {
  site = await install({ now: '2026-03-02' });
  [api, other] = await Promise.all([site.serve('api'), site.serve()]);
  await other.record(ours.registration, theirs.registration);
  await site.projected();
});
afterAll(() => site.remove());

const newToken = async () =>
  (await api.post('/tokens', { name: 'office', role: 'superintendent', vessels: [ours.vessel] })).body;

/** A stream from the process that neither records nor projects. */
async function listen(token, headers = {}) {
  const response = await fetch(`${api.url}/api/v1/changes`, {
    headers: { authorization: `Bearer ${token}`, accept: 'text/event-stream', ...headers },
  });
  const stream = { status: response.status, text: '' };
  stream.ended = (async () => {
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) stream.text += text;
  })();
  stream.messages = () => [...stream.text.matchAll(/^data: (.*)\n/gm)].map(([, json]) => JSON.parse(json));
  stream.told = (kind) => stream.messages().flatMap((changes) => changes[kind]);
  stream.hears = (kind, { vessel }) => eventually(() => expect(stream.told(kind)).toContain(vessel));
  return stream;
}

it('tells of what another process did to her own ship alone, until her token is revoked', async () => {
  const { id, token } = await newToken();
  const [hers, all] = [await listen(token), await listen(ADMIN_TOKEN)];
  await other.record(
    ...[ours, theirs].flatMap(({ event }) => [
      event('2026-03-01T01:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
      event('2026-03-01T02:00Z', 'door.opened', { door: 'bow' }),
      event('2026-03-01T03:00Z', 'voyage.departed', { port: 'BEZEE' }),
    ]),
  );
  await Promise.all([hers.hears('record', ours), hers.hears('alerts', ours), all.hears('alerts', theirs)]);

  await other.call('DELETE', `/tokens/${id}`);
  const before = hers.text;
  await other.record(fix(ours));
  await hers.ended;
  expect(hers.text).toBe(before);
  expect(hers.text).not.toContain(theirs.vessel);
});

it('catches up from a cursor in any process, with acknowledgements and planned work', async () => {
  await site.projected();
  const { cursor, afresh } = (await other.get('/changes')).body;
  const [alert] = (await other.get(`/alerts?vessel=${theirs.vessel}`)).body.items;
  await other.post(`/alerts/${alert.id}/acknowledge`, {});
  const work = { title: 'Dock', startsOn: '2026-04-01', endsOn: '2026-04-02', responsible: 'Office' };
  expect((await other.post(`/vessels/${ours.vessel}/planned-work`, work)).status).toBe(201);

  const stream = await listen(ADMIN_TOKEN, { 'last-event-id': cursor });
  await Promise.all([stream.hears('alerts', theirs), stream.hears('work', ours)]);
  expect([afresh, stream.messages()[0].afresh]).toEqual([true, false]);

  const narrower = api.as((await newToken()).token);
  for (const useless of [cursor, 'nonsense', `${cursor}000000`])
    expect((await narrower.get(`/changes?cursor=${useless}`)).body).toMatchObject({
      afresh: true,
      alerts: [],
    });
});

it('misses no commit that a later one overtook', async () => {
  const slow = new pg.Client(site.env.DATABASE_URL);
  await slow.connect();
  await slow.query(`BEGIN; UPDATE streams SET head = head WHERE vessel = '${theirs.vessel}'`);
  await other.record(fix(ours));
  const { cursor } = (await api.get('/changes')).body;
  await slow.query('COMMIT');
  await slow.end();
  expect((await api.get(`/changes?cursor=${cursor}`)).body.record).toContain(theirs.vessel);
});

it('tells of a deadline that has come, though no worker runs', async () => {
  await site.projected();
  await other.stop();
  const stream = await listen(ADMIN_TOKEN);
  site.setClock('2027-03-02');
  await stream.hears('record', ours);
});

it('gives one token four streams, and ends them when it stops', async () => {
  const { token } = await newToken();
  const streams = await Promise.all(Array.from({ length: 5 }, () => listen(token)));
  expect(streams.map(({ status }) => status).sort()).toEqual([200, 200, 200, 200, 429]);
  expect(await api.stop()).toBe(0);
  await Promise.all(streams.map(({ ended }) => ended));
});
