import { install } from '../support/installation.js';
import { newShip } from '../support/ships.js';

let site, api;
beforeAll(async () => {
  site = await install();
  api = await site.serve();
});
afterAll(() => site.remove());

const events = [
  {
    type: 'certificate.issued',
    occurredAt: '2024-03-01T00:00:00Z',
    data: { certificate: 'Document of Compliance (ISM)', issuedOn: '2024-03-01', expiresOn: '2029-02-28' },
  },
  {
    type: 'survey.completed',
    occurredAt: '2025-02-20T00:00:00Z',
    data: { certificate: 'doc', survey: 'annual', completedOn: '2025-02-20' },
  },
];

async function docOf({ vessel }) {
  const { findings, breaches } = (await api.get(`/vessels/${vessel}/compliance?at=2025-10-01T00:00:00Z`))
    .body;
  const { status, values } = findings.find(
    ({ rule, subject }) => rule === 'certificate.validity' && subject === 'doc',
  );
  return [status, values.expiresOn, breaches.length];
}
const held = ['ok', '2029-02-28', 0];
const lacking = ['unknown', undefined, 0];

describe("a company's Document of Compliance", () => {
  const ships = ['Alder Shipping Ltd', 'ALDER SHIPPING', 'Birch Marine'].map((manager) =>
    newShip({ manager }),
  );
  const send = (body) => api.post('/company-papers', { events, ...body });
  beforeAll(() => api.record(...ships.map(({ registration }) => registration)));

  it('is refused unless it says whose it is, and is one', async () => {
    expect((await send({})).body.detail).toContain('Alder Shipping Ltd; Birch Marine');
    expect((await send({ company: 'Cedar' })).body.detail).toContain('No vessel has the manager Cedar');
    const smc = [events[0], { ...events[1], data: { ...events[1].data, certificate: 'smc' } }];
    expect(await send({ company: 'Birch Marine', events: smc })).toMatchObject({
      status: 400,
      body: { errors: [{ index: 1, field: 'data.certificate' }] },
    });
  });

  it('is entered once for all its ships, and no others', async () => {
    const request = { company: 'Alder Shipping', flag: 'MT' };
    const vessels = [ships[0].vessel, ships[1].vessel];
    expect(await send(request)).toMatchObject({ status: 201, body: { vessels, added: 4 } });
    expect(await send(request)).toMatchObject({ status: 200, body: { added: 0 } });
    expect(await Promise.all(ships.map(docOf))).toEqual([held, held, lacking]);
  });

  it('comes to a ship that joins later under that company and flag, in her own log', async () => {
    const joining = [{}, { flag: 'LR' }, { manager: 'Birch Marine' }].map((other) =>
      newShip({ manager: 'Alder Shipping', ...other }),
    );
    const batch = joining.map(({ registration }) => ({
      ...registration,
      occurredAt: '2025-08-01T00:00:00Z',
    }));
    expect((await api.post('/events', batch)).body).toMatchObject({ added: 3, receipts: { length: 3 } });
    expect((await api.post('/events', batch)).status).toBe(200);
    expect(await Promise.all(joining.map(docOf))).toEqual([held, lacking, lacking]);
    const { items } = (await api.get(`/vessels/${joining[0].vessel}/events`)).body;
    expect(items.map(({ type }) => type)).toEqual([
      'vessel.registered',
      'certificate.issued',
      'survey.completed',
    ]);
  });

  it("takes the place of her last manager's, with no gap", async () => {
    const { event } = ships[2];
    await api.record(
      event('2025-01-10', 'certificate.issued', {
        certificate: 'doc',
        issuedOn: '2025-01-10',
        expiresOn: '2030-01-09',
      }),
    );
    await api.record(event('2025-09-01', 'vessel.manager-changed', { manager: 'Alder Shipping' }));
    expect(await docOf(ships[2])).toEqual(held);
  });
});
