import { randomUUID, createHash } from 'node:crypto';
import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const [petrel, tern] = [newShip({ name: 'Petrel, the; Second \\ 海燕', type: 'ro-ro-cargo' }), newShip()];
const issued = (ship, certificate, issuedOn, expiresOn) =>
  ship.event(issuedOn, 'certificate.issued', { certificate, issuedOn, expiresOn });

let site, api;
beforeAll(async () => {
  // Far from UTC, where a date read as local midnight would slip a day.
  site = await install({ now: '2026-03-10T00:00:00Z', env: { TZ: 'America/Adak' } });
  api = await site.serve();
  await api.record(
    petrel.registration,
    issued(petrel, 'iapp', '2025-06-10', '2030-05-31'),
    issued(petrel, 'safety-construction', '2025-09-30', '2030-09-30'),
    petrel.event('2026-03-01', 'inspection.completed', {
      inspection: 'port-state',
      completedOn: '2026-03-01',
      deficiencies: [{ deficiency: '1', description: 'Ladder worn\r\nEND:VEVENT\u0007', actionCodes: [16] }],
    }),
    tern.registration,
    issued(tern, 'load-line', '2024-10-15', '2029-10-15'),
  );
});
afterAll(() => site.remove());

async function masterOf({ vessel }) {
  const [id, secret] = [randomUUID(), randomUUID()];
  await site.sql(
    `INSERT INTO tokens (id, hash, kind, name, role, vessels, created_by, created_at) VALUES ($1, $2, 'machine', 'bridge', 'master', $3, 'test', now())`,
    [id, createHash('sha256').update(secret).digest(), [vessel]],
  );
  return {
    ...api.as(secret),
    leave: () => site.sql(`UPDATE tokens SET revoked_at = now() WHERE id = $1`, [id]),
  };
}

describe('the fleet calendar', () => {
  it('gives each ship her windows, her fewest attendances and what is not on record', async () => {
    const { body } = await api.get('/calendar?from=2026-03-10&to=2026-12-31');
    const [first, second] = body.items;
    expect(first.calendar.map(({ subject, closesOn, state }) => [subject, closesOn, state])).toEqual([
      ['1', '2026-03-15', 'open'],
      ['iapp', '2026-08-31', 'open'],
      ['safety-construction', '2026-12-30', 'coming'],
    ]);
    expect(first.attendances).toEqual([
      { opensOn: '2026-06-30', closesOn: '2026-08-31', items: first.calendar.slice(1).map(({ key }) => key) },
    ]);
    expect(second.calendar[0]).toMatchObject({ closesOn: '2026-01-15', state: 'missed' });
    expect(second.unrecorded.map(({ certificate }) => certificate)).toContain('iapp');
  });

  it('comes in pages, and only for the caller’s vessels', async () => {
    const vesselsIn = async (client, query) =>
      (await client.get(`/calendar${query}`)).body.items.map(({ vessel }) => vessel);
    const { next } = (await api.get('/calendar?limit=1')).body;
    expect(await vesselsIn(api, `?limit=1&cursor=${next}`)).toEqual([tern.vessel]);
    expect(await vesselsIn(await masterOf(tern), '')).toEqual([tern.vessel]);
  });

  it.each(['from=2026-02-30', 'from=2026-03-01&to=2026-02-01', 'to=2199-01-01'])(
    'refuses %s',
    async (query) => {
      const { status, body } = await api.get(`/calendar?${query}`);
      expect([status, body.errors.length]).toEqual([400, 1]);
    },
  );

  it('gives each coming survey its checklist', async () => {
    const { attendances, outstanding } = (await api.get(`/vessels/${petrel.vessel}/survey-plan`)).body;
    const { checklist } = attendances[0].items.find(({ subject }) => subject === 'safety-construction');
    expect(checklist.map(({ text }) => text.en)).toContain('Vehicle securing devices');
    expect(outstanding.map(({ rule }) => rule)).toContain('deficiency.open');
  });
});

describe('a calendar feed', () => {
  const eventsIn = (text) => text.replaceAll('\r\n ', '').split('BEGIN:VEVENT\r\n').slice(1);

  it('is iCalendar that needs no sign-in, with users’ text kept as text', async () => {
    const { url } = (await api.post('/calendar-feeds', { name: 'Fleet' })).body;
    const response = await fetch(url);
    const text = await response.text();
    expect(response.headers.get('content-type')).toBe('text/calendar; charset=utf-8');
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
    expect(text.match(/^END:VEVENT/gm)).toHaveLength(eventsIn(text).length);
    expect(text).not.toContain('\u0007');

    const lastDay = eventsIn(text).find((event) => event.includes('DTSTART;VALUE=DATE:20260831'));
    expect(lastDay).toContain('DTEND;VALUE=DATE:20260901');
    expect(lastDay).toContain('SUMMARY:Petrel\\, the\\; Second \\\\ 海燕 · Last day · Air Pollution');
    expect(eventsIn(text).find((event) => event.includes('OVERDUE'))).toContain(
      'DTSTART;VALUE=DATE:20260310',
    );
    expect(await (await fetch(url)).text()).toBe(text);
  });

  it('stops when it is revoked, and its address is neither stored nor listed', async () => {
    const { id, url } = (await api.post('/calendar-feeds', { language: 'zh', vessels: [tern.vessel] })).body;
    expect(await (await fetch(url)).text()).toContain('已逾期');
    const kept = [
      (await api.get('/calendar-feeds')).body,
      await site.sql('SELECT * FROM calendar_feeds'),
      api.output(),
    ];
    expect(JSON.stringify(kept)).not.toContain(url.split('/').at(-2));
    expect((await api.call('DELETE', `/calendar-feeds/${id}`)).status).toBe(204);
    expect((await fetch(url)).status).toBe(404);
  });

  it('shows only its owner’s vessels, and ends with their access', async () => {
    const master = await masterOf(tern);
    const { id } = (await api.post('/calendar-feeds', {})).body;
    expect((await master.call('DELETE', `/calendar-feeds/${id}`)).status).toBe(404);
    expect((await master.post('/calendar-feeds', { vessels: [petrel.vessel] })).status).toBe(403);

    const { url } = (await master.post('/calendar-feeds', {})).body;
    const text = await (await fetch(url)).text();
    expect([text.includes(tern.vessel), text.includes(petrel.vessel)]).toEqual([true, false]);
    expect((await master.get('/calendar-feeds')).body.items).toHaveLength(1);
    await master.leave();
    expect((await fetch(url)).status).toBe(404);
  });
});
