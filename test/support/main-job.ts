// What a company's own program would do. It knows the API only through types generated from /docs-json.
import createClient from 'openapi-fetch';
import type { components, paths } from './generated.js';

type Event = components['schemas']['Event'];

function dataOf<Data>({ data, error }: { data?: Data; error?: components['schemas']['Problem'] }): Data {
  if (data === undefined) throw new Error(error?.detail);
  return data;
}

export async function mainJob(baseUrl: string, token: string, vessel: string) {
  const api = createClient<paths>({ baseUrl, headers: { authorization: `Bearer ${token}` } });
  const params = { path: { vessel } };
  const ago = (minutes: number) => ({
    vessel,
    occurredAt: new Date(Date.now() - minutes * 60_000).toISOString(),
  });
  const record = async (...body: Event[]) => dataOf(await api.POST('/api/v1/events', { body }));
  const rule = 'door.closed-at-sea';
  const doorStatus = async () => {
    const { findings } = dataOf(await api.GET('/api/v1/vessels/{vessel}/compliance', { params }));
    return findings.find((finding) => finding.rule === rule)?.status;
  };

  const ship = {
    name: 'Generated',
    flag: 'MT',
    grossTonnage: 9000,
    keelLaidOn: '2012-03-01',
    lengthM: 120,
    breadthM: 20,
    depthM: 12,
  };
  const { added } = await record(
    { ...ago(60), type: 'vessel.registered', data: { ...ship, type: 'general-cargo' } },
    { ...ago(50), type: 'door.registered', data: { door: 'side', kind: 'shell' } },
    { ...ago(40), type: 'door.closed', data: { door: 'side', locked: true } },
    { ...ago(30), type: 'voyage.departed', data: { port: 'GBDVR' } },
    { ...ago(20), type: 'door.opened', data: { door: 'side' } },
  );
  const whileOpen = await doorStatus();

  let alert: components['schemas']['Alert'] | undefined;
  while (!alert) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    [alert] = dataOf(await api.GET('/api/v1/alerts', { params: { query: { vessel, rule } } })).items;
  }
  const seen = dataOf(
    await api.POST('/api/v1/alerts/{id}/acknowledge', {
      params: { path: { id: alert.id } },
      body: { note: 'Closing it' },
    }),
  );

  await record({ ...ago(10), type: 'door.closed', data: { door: 'side', locked: true } });
  const refused = await api.POST('/api/v1/events', {
    body: { ...ago(5), type: 'door.opened', data: { door: '' } },
  });
  const pack = dataOf(
    await api.GET('/api/v1/vessels/{vessel}/audit-pack', { params, parseAs: 'arrayBuffer' }),
  );
  return {
    added,
    whileOpen,
    history: seen.history.map(({ change }) => change),
    onceClosed: await doorStatus(),
    refusedField: refused.error?.errors?.[0]?.field,
    pack,
  };
}
