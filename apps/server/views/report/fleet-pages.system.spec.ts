import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const ships = Array.from({ length: 5 }, () => newShip());
const numbers = ships.map(({ vessel }) => vessel).sort();

let site, server;
beforeAll(async () => {
  site = await install();
  server = await site.serve();
  for (const { registration } of ships.toReversed()) await server.record(registration);
});
afterAll(() => site.remove());

async function pagesOf(reader, query) {
  const pages = [];
  for (let cursor = ''; cursor !== null;) {
    const { items, next } = (await reader.get(`/vessels?${query}&cursor=${cursor}`)).body;
    pages.push(items.map(({ vessel }) => vessel));
    cursor = next;
  }
  return pages;
}

it.each(['limit=2', 'limit=2&at=2030-01-01T00:00:00Z'])(
  'lists each ship once, by number, with %s',
  async (query) => {
    expect(await pagesOf(server, query)).toEqual([
      numbers.slice(0, 2),
      numbers.slice(2, 4),
      numbers.slice(4),
    ]);
  },
);

it('lists the whole fleet where no limit is given', async () => {
  expect((await pagesOf(server, '')).map((page) => page.sort())).toEqual([numbers]);
});

it("pages only the caller's own ships", async () => {
  const vessels = [numbers[1], numbers[3]];
  const { token } = (await server.post('/tokens', { name: 'two ships', role: 'superintendent', vessels }))
    .body;
  expect(await pagesOf(server.as(token), 'limit=1')).toEqual(vessels.map((vessel) => [vessel]));
});

it('refuses a page of no ships', async () => {
  expect((await server.get('/vessels?limit=0')).status).toBe(400);
});
