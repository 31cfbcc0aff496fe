import { ADMIN_TOKEN, install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const { vessel, event, registration } = newShip();
const entry = (id, day, type, data) => ({ ...event(day, type, data), id });
let site, api;

async function found(query) {
  const ids = [];
  for (let cursor = ''; cursor !== null;) {
    const { body } = await api.get(`/vessels/${vessel}/events?${query}&cursor=${cursor}`);
    ids.push(...body.items.map(({ id }) => id));
    cursor = body.next;
  }
  return ids;
}

beforeAll(async () => {
  site = await install({ now: '2026-06-01T12:00Z' });
  api = await site.serve('api');
  const fix = (_, minute) => ({
    ...event('2026-05-20', 'position.reported', { lat: 50, lon: -20 }),
    occurredAt: new Date(Date.UTC(2026, 4, 20, 0, minute)).toISOString(),
  });
  await api.record(
    { ...registration, id: 'ship' },
    entry('fire', '2026-05-01', 'drill.held', { kind: 'fire', attended: ['José Núñez', '王伟'] }),
    entry('boat', '2026-05-02', 'drill.held', { kind: 'abandon-ship', remarks: '100% attended' }),
    entry('sailed', '2026-05-03', 'voyage.departed', { port: 'NLRTM' }),
    ...Array.from({ length: 2500 }, fix),
    entry('moved', '2026-06-01', 'entry.amended', {
      target: 'boat',
      reason: 'Wrong month',
      occurredAt: '2026-04-02T00:00:00Z',
    }),
    entry('today', '2026-06-01', 'drill.held', { kind: 'fire' }),
  );
});
afterAll(() => site.remove());

test.each([
  ['search=jose+NUNEZ', ['fire']],
  ['search=王伟', ['fire']],
  ['search=消防', ['fire', 'today']],
  ['search=rotterdam', ['sailed']],
  ['search=%25', ['boat', 'moved']],
  ['search=wrong+month', ['boat', 'moved']],
  ['search=occurredAt', []],
  ['search=fire&order=newest-first&limit=1', ['today', 'fire']],
  ['type=drill.held&limit=2', ['fire', 'boat', 'moved', 'today']],
  ['type=entry.amended', ['boat', 'moved']],
  ['exceptType=position.reported&exceptType=drill.held', ['ship', 'sailed']],
  ['from=2026-04-01T00:00:00Z&to=2026-04-30T00:00:00Z', ['boat', 'moved']],
  ['only=corrected', ['boat', 'moved']],
  ['only=late&type=drill.held', ['fire', 'boat', 'moved']],
])('%s finds %j', async (query, ids) => {
  expect(await found(query)).toEqual(ids);
});

test('pages of a filter hold each match once', async () => {
  expect(new Set(await found('type=position.reported&limit=1000&order=newest-first')).size).toBe(2500);
});

test('a filter that is wrong is refused in the language of the caller, with its field as it was', async () => {
  const route = `/vessels/${vessel}/events?type=drill`;
  const message = 'must be an event type, such as drill.held';
  expect((await api.get(route)).body).toMatchObject({
    detail: `type ${message}`,
    errors: [{ field: 'type', message }],
  });
  const { status, body } = await api.as(ADMIN_TOKEN, { 'accept-language': 'zh-CN' }).get(route);
  expect([status, body.detail]).toEqual([400, 'type 须为记录类型，如 drill.held']);
  expect(body.errors).toMatchObject([{ field: 'type', message }]);
});
