import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import { install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

let site, api;
beforeAll(async () => {
  site = await install();
  api = await site.serve();
});
afterAll(() => site.remove());

async function registered() {
  const ship = newShip();
  await api.record(ship.registration);
  const log = async () => (await api.get(`/vessels/${ship.vessel}/events?limit=1000`)).body.items;
  const fix = (id, lat = 1) => ship.event('2026-03-01', 'position.reported', { lat, lon: 2 }, id);
  return { ...ship, log, fix };
}

describe('recording', () => {
  it('answers 201, then 200 for the same again, then 409 for other content', async () => {
    const { fix, log } = await registered();
    expect((await api.post('/events', fix('a'))).status).toBe(201);
    const again = await api.post('/events', { ...fix('a'), occurredAt: '2026-03-01T08:00:00+08:00' });
    expect(again).toMatchObject({
      status: 200,
      body: { added: 0, receipts: [{ sequence: 2, repeated: true }] },
    });
    const other = await api.post('/events', [fix('b'), fix('a', 5)]);
    expect(other).toMatchObject({ status: 409, body: { errors: [{ index: 1, id: 'a', field: 'id' }] } });
    expect((await log()).map((event) => event.id)).toEqual(['e0', 'a']);
  });

  it('logs an event with no id once, however often it is sent', async () => {
    const { fix, log } = await registered();
    const event = { ...fix('x'), id: undefined };
    const answers = await Promise.all([1, 2, 3].map(() => api.post('/events', event)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
    expect(await log()).toHaveLength(2);
  });

  it('takes a registration and a target from later in the same batch', async () => {
    const { vessel, event, registration } = newShip();
    await api.record(
      event('2026-03-02', 'entry.voided', { target: 'p', reason: 'Wrong ship' }),
      event('2026-03-01', 'position.reported', { lat: 1, lon: 2 }, 'p'),
      registration,
    );
    expect((await api.get(`/vessels/${vessel}/compliance`)).body.ship.position).toBeNull();
  });

  it('stores the RFC 8785 text and its RFC 6962 leaf hash', async () => {
    const { vessel, event, log } = await registered();
    await api.record(
      event(
        '2026-03-01',
        'door.registered',
        { kind: 'shell', door: '艏门 "A" \\ 😀', clearWidthM: 1e-7 },
        'a\\"{,}',
      ),
    );
    const rows = await site.sql('SELECT body, leaf_hash FROM events WHERE vessel = $1 ORDER BY sequence', [
      vessel,
    ]);
    expect(rows.map((row) => row.body)).toEqual((await log()).map(canonicalize));
    for (const { body, leaf_hash } of rows) {
      expect(leaf_hash).toEqual(createHash('sha256').update('\0').update(body).digest());
    }
  });

  it('never forks or leaves a gap under writers in two processes', async () => {
    const other = await site.serve('api');
    const [one, two] = [await registered(), await registered()];
    await Promise.all(
      Array.from({ length: 120 }, (_, n) => {
        const pair = [one.fix(`p${n % 100}`), two.fix(`p${n % 100}`)];
        return (n % 3 ? api : other).record(...(n % 2 ? pair : pair.reverse()));
      }),
    );
    for (const log of [await one.log(), await two.log()]) {
      expect(log.map((event) => event.sequence)).toEqual(Array.from({ length: 101 }, (_, n) => n + 1));
      expect(log.map((event) => event.recordedAt)).toEqual(log.map((event) => event.recordedAt).sort());
    }
    await other.stop();
  });

  it.each(['oldest-first', 'newest-first'])('pages the log %s', async (order) => {
    const { vessel, fix } = await registered();
    await api.record(...['a', 'b', 'c', 'd'].map((id) => fix(id)));
    const pages = [];
    for (let cursor = ''; cursor !== null;) {
      const { body } = await api.get(`/vessels/${vessel}/events?limit=2&order=${order}&cursor=${cursor}`);
      pages.push(body.items.map((event) => event.sequence));
      cursor = body.next;
    }
    expect(pages).toEqual(order === 'oldest-first' ? [[1, 2], [3, 4], [5]] : [[5, 4], [3, 2], [1]]);
  });

  it.each(['UPDATE events SET body = body', 'DELETE FROM events', 'TRUNCATE events'])(
    'refuses %s',
    async (change) => {
      await expect(site.sql(change)).rejects.toThrow(/append-only|permission denied/);
    },
  );
});

describe('bad input', () => {
  const inTwoDays = new Date(Date.now() + 2 * 86_400_000).toISOString();
  const amend = (data) => ({ type: 'entry.amended', data: { target: 'good', reason: 'Typo', ...data } });

  it.each([
    ['an unknown type', { type: 'door.clsoed' }, 'type'],
    ['a misspelt field', { data: { lat: 1, lon: 2, sped: 3 } }, 'data.sped'],
    ['a wrong check digit', { vessel: '9074728' }, 'vessel'],
    ['a time with no offset', { occurredAt: '2026-03-01T06:00:00' }, 'occurredAt'],
    ['an impossible date', { occurredAt: '2026-02-30T06:00:00Z' }, 'occurredAt'],
    ['a time over a day ahead', { occurredAt: inTwoDays }, 'occurredAt'],
    ['an impossible position', { data: { lat: 91, lon: 2 } }, 'data.lat'],
    ['NUL in text', { type: 'door.closed', data: { door: 'a\0b' } }, 'data.door'],
    ['half a surrogate pair', { type: 'door.closed', data: { door: '\ud800' } }, 'data.door'],
    ['an unregistered vessel', { vessel: '9074729' }, 'vessel'],
    [
      'a correction of nothing',
      { type: 'entry.voided', data: { target: 'none', reason: 'Oops' } },
      'data.target',
    ],
    ["an amendment that does not fit its target's type", amend({ data: { lat: 1 } }), 'data.data.lon'],
    ['an amendment into the future', amend({ occurredAt: inTwoDays }), 'data.occurredAt'],
  ])('refuses %s, naming event and field and storing nothing', async (_, change, field) => {
    const { fix, log } = await registered();
    const { status, headers, body } = await api.post('/events', [fix('good'), { ...fix('bad'), ...change }]);
    expect(status).toBe(400);
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body.errors).toEqual([expect.objectContaining({ index: 1, id: 'bad', field })]);
    expect(body.detail).toContain(field);
    expect(await log()).toHaveLength(1);
  });

  it.each(['{', 'null', '7', '[]', '[[]]', `${'['.repeat(50_000)}${']'.repeat(50_000)}`])(
    'refuses body %#',
    async (body) => {
      expect(await api.post('/events', body)).toMatchObject({ status: 400, body: { status: 400 } });
    },
  );

  it('refuses a batch or a body beyond the limits', async () => {
    const { fix } = await registered();
    expect((await api.post('/events', Array(5001).fill(fix('a')))).status).toBe(413);
  });

  it('names a bad query parameter, and knows no unregistered vessel', async () => {
    const { vessel } = await registered();
    const { status, body } = await api.get(`/vessels/${vessel}/compliance?at=2026-03-01`);
    expect([status, body.errors[0].field]).toEqual([400, 'at']);
    expect((await api.get('/vessels/9074729/compliance')).status).toBe(404);
  });
});
