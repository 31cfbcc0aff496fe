import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { ADMIN_TOKEN, install, plimsoll } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const inFolder = (folder) =>
  fs
    .readdirSync(folder)
    .filter((name) => /\.(csv|nmea|jsonl)$/.test(name))
    .map((name) => path.join(folder, name));

let site, server, env;
beforeAll(async () => {
  site = await install({ now: '2026-06-01T00:00Z' });
  server = await site.serve();
  env = { PLIMSOLL_URL: server.url, PLIMSOLL_TOKEN: ADMIN_TOKEN, XDG_STATE_HOME: site.folder };
});
afterAll(() => site.remove());

async function registered(particulars) {
  const ship = newShip(particulars);
  await server.record(ship.registration);
  return ship;
}
const logLength = async (vessel) =>
  Number((await site.sql('SELECT head FROM streams WHERE vessel = $1', [vessel]))[0].head);
const positions = (count) =>
  `occurredAt,lat,lon\n${Array.from({ length: count }, (_, n) => `${new Date(Date.UTC(2026, 0, 1, 0, n)).toISOString()},10,60`).join('\n')}`;

describe('plimsoll import', () => {
  it('loads the examples into an empty server, and adds nothing the second time', async () => {
    const [vessels, ...others] = inFolder('examples');
    expect(await plimsoll(['import', vessels], env)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Added 3 events/),
    });
    const rest = ['import', ...others, ...inFolder('examples/booklet')];
    const { stdout } = await plimsoll(rest, env);
    const [, added] = /^Added (\d+) events; 0 already/.exec(stdout);
    expect((await plimsoll(rest, env)).stdout).toBe(`Added 0 events; ${added} already in the log.\n`);
    const { body } = await server.get('/vessels/9991018/compliance?at=2026-03-14T05:30:00Z');
    expect(body.stability.displacementT).toBeCloseTo(3300 + 2100 + 2450 + 45.5 + 288 * 1.025, 1);
  });

  it('prints a log that check takes, with no server', async () => {
    const { stdout, code } = await plimsoll(['import', '--dry-run', ...inFolder('examples').slice(0, 5)]);
    const checked = await plimsoll(['check', '-', '--json', '--at', '2026-03-16T00:00:00Z'], {}, stdout);
    expect([code, JSON.parse(checked.stdout).vessels.length]).toEqual([0, 3]);
  });

  it('stores nothing of a long file whose last row is bad, unless asked to skip it', async () => {
    const { vessel } = await registered();
    const run = (...flags) =>
      plimsoll(['import', '-', '--vessel', vessel, ...flags], env, `${positions(5001)}\n2026-02-01,95,60`);
    expect(await run()).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/row 5003, column B[^]*--skip-bad/),
    });
    expect(await logLength(vessel)).toBe(1);
    expect([(await run('--skip-bad')).code, await logLength(vessel)]).toEqual([0, 5002]);
  });

  it('waits when the server is busy, and resumes after it was stopped', async () => {
    const { vessel } = await registered();
    const script = [429, 'pass', 401, 'pass'];
    const sizes = [];
    const proxy = http.createServer(async (request, response) => {
      const body = Buffer.concat(await request.toArray());
      const step = request.method === 'POST' ? script.shift() : 'pass';
      if (request.method === 'POST') sizes.push(JSON.parse(body).length);
      if (step !== 'pass') return response.writeHead(step, { 'retry-after': 1 }).end('{"detail":"no"}');
      const answer = await server.call(request.method, `/${request.url}`, body.length > 0 ? body : undefined);
      response.writeHead(answer.status).end(JSON.stringify(answer.body));
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const run = () =>
      plimsoll(
        ['import', '-', '--vessel', vessel],
        { ...env, PLIMSOLL_URL: `http://127.0.0.1:${proxy.address().port}` },
        positions(5010),
      );
    const [first, second] = [await run(), await run()];
    proxy.close();
    expect(first.stderr).toMatch(/5,000 events reached the log/);
    expect([second.code, sizes, await logLength(vessel)]).toEqual([0, [5000, 5000, 10, 10], 5011]);
  });

  it('writes a template that it reads when filled in', async () => {
    const { stdout: template } = await plimsoll(['template', 'door-log', '--language', 'zh']);
    const { stdout } = await plimsoll(
      ['import', '-', '--dry-run'],
      {},
      `${template}9074729,2026-03-15 06:10,关闭,艏门`,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      type: 'door.closed',
      occurredAt: '2026-03-15T06:10:00Z',
      data: { door: '艏门' },
    });
  });
});

describe('a register that is edited', () => {
  const list = (vessel, ...rows) =>
    ['Vessel,Certificate,Issued,Expires', ...rows.map((row) => `${vessel},${row}`)].join('\n');
  const [iapp, iopp, issc] = ['IAPP', 'IOPP', 'ISSC'].map((name) => `${name},2025-09-21,2030-09-20`);
  const expired = 'ISSC,2020-09-21,2025-09-20';
  const statusOf = async (vessel, subject) =>
    (await server.get(`/vessels/${vessel}/compliance`)).body.findings.find(
      (finding) => finding.rule === 'certificate.validity' && finding.subject === subject,
    ).status;

  it('is shown by the command, and corrects the log only when confirmed', async () => {
    const { vessel } = await registered();
    const file = path.join(site.folder, 'papers.csv');
    fs.writeFileSync(file, list(vessel, iapp, iopp, issc));
    await plimsoll(['import', file], env);
    fs.writeFileSync(file, list(vessel, iapp, expired));
    expect(await plimsoll(['import', file], env)).toMatchObject({
      stdout: expect.stringMatching(/^Added 0 events; 1 already.* Not recorded: 1 changed, 1 gone/),
      stderr: expect.stringMatching(/Changed .*row 3.*expiresOn 2030-09-20 → 2025-09-20.*\nGone .*IOPP/),
    });
    await plimsoll(['import', file, '--preview', '--confirm'], env);
    expect(await logLength(vessel)).toBe(4);
    expect((await plimsoll(['import', file, '--confirm'], env)).stdout).toMatch(/Amended: 1; voided: 1/);
    expect([await statusOf(vessel, 'issc'), await statusOf(vessel, 'iopp')]).toEqual(['breach', 'unknown']);
  });

  it('is confirmed over HTTP one change at a time', async () => {
    const { vessel } = await registered();
    const upload = async (query, ...rows) =>
      (
        await server
          .as(ADMIN_TOKEN, { 'content-type': 'text/csv' })
          .post(`/imports${query}`, Buffer.from(list(vessel, ...rows)))
      ).body;
    await upload('', iapp, iopp, issc);
    const edited = [iapp, 'ISSC,2025-09-21,2026-03-20'];
    const { changes } = (await upload('/preview', ...edited)).revision;
    expect(changes.map(({ kind }) => kind)).toEqual(['changed', 'gone']);
    expect((await upload(`?confirm=${changes[0].id}`, ...edited)).added).toBe(1);
    expect([await statusOf(vessel, 'issc'), await statusOf(vessel, 'iopp')]).toEqual(['breach', 'ok']);
    expect((await upload('', ...edited)).revision.changes).toEqual([changes[1]]);
  });

  it("tells an officer nothing of other ships' rows, and leaves them remembered", async () => {
    const [ours, theirs] = [(await registered()).vessel, (await registered()).vessel];
    const { token } = (await server.post('/tokens', { name: 'second', role: 'officer', vessels: [ours] }))
      .body;
    const upload = async (text, by) =>
      (await server.as(by, { 'content-type': 'text/csv' }).post('/imports', Buffer.from(text))).body;
    const hers = list(ours, iapp, iopp);
    await upload(`${hers}\n${theirs},${issc}`, ADMIN_TOKEN);
    expect((await upload(hers, token)).revision.changes).toEqual([]);
    expect((await upload(hers, ADMIN_TOKEN)).revision.changes).toMatchObject([
      { kind: 'gone', vessel: theirs },
    ]);
  });
});

describe('a port by its name', () => {
  it('is found for a form', async () => {
    expect((await server.get(`/ports?search=${encodeURIComponent('鹿特丹')}`)).body).toMatchObject({
      locode: 'NLRTM',
      items: [{ name: 'Rotterdam, Netherlands' }],
    });
  });

  it('is refused in an event, with its code', async () => {
    const ship = await registered();
    const { body } = await server.post(
      '/events',
      ship.event('2026-03-01', 'voyage.arrived', { port: 'Brest' }),
    );
    expect(body.detail).toMatch(/did you mean FRBES \(Brest, France\)/);
  });
});

describe('uploads', () => {
  const upload = (route, text, token = ADMIN_TOKEN) =>
    server.as(token, { 'content-type': 'text/csv' }).post(route, Buffer.from(text));

  it('previews, refuses, skips and repeats', async () => {
    const { vessel } = await registered({ name: 'Petrel' });
    const text = 'Ship,Date,Drill\nPETREL,2026-03-01,Fire\nPetrel,2026-03-02,';
    expect((await upload('/imports/preview', text)).body).toMatchObject({
      byType: { 'drill.held': 1 },
      vessels: [vessel],
      faults: [{ row: 3, column: 'C' }],
      added: null,
    });
    expect(await upload('/imports', text)).toMatchObject({ status: 400, body: { errors: [{ row: 3 }] } });
    expect(await logLength(vessel)).toBe(1);
    expect(await upload('/imports?skipBad=true', text)).toMatchObject({ status: 201, body: { added: 1 } });
    expect(await upload('/imports?skipBad=true', text)).toMatchObject({ status: 200, body: { added: 0 } });
  });

  it('takes several files in a form', async () => {
    const body = new FormData();
    for (const file of [inFolder('examples')[0], ...inFolder('examples/booklet')])
      body.append('file', new Blob([fs.readFileSync(file)]), file);
    const answer = await fetch(`${server.url}/api/v1/imports/preview`, {
      method: 'POST',
      body,
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    });
    expect((await answer.json()).byType).toEqual({ 'vessel.registered': 3, 'booklet.approved': 1 });
  });

  it("keeps to the caller's vessels and role", async () => {
    const [ours, theirs] = [await registered(), await registered()];
    const { token } = (
      await server.post('/tokens', { name: 'mate', role: 'officer', vessels: [ours.vessel] })
    ).body;
    const drill = await upload('/imports', `vessel,date,kind\n${theirs.vessel},2026-03-01,fire`, token);
    const flag = await upload(
      '/imports',
      JSON.stringify(ours.event('2026-03-01', 'vessel.flag-changed', { flag: 'PA' })),
      token,
    );
    expect([drill.body.detail, flag.status]).toEqual([expect.stringMatching(/not one of yours/), 403]);
  });

  it('serves a workbook template with its guide', async () => {
    const { body } = await server.get('/import-templates/certificates?format=xlsx');
    const [register, guide] = await readWorkbook(body);
    expect(guide.data.map(([, field]) => field)).toEqual(
      expect.arrayContaining(['certificate', 'issuedOn', 'expiresOn']),
    );
    expect(register.data).toEqual([guide.data.slice(1).map(([heading]) => heading)]);
  });
});

describe('exports', () => {
  const remarks = ['=HYPERLINK("x")', '007', '海燕, "two"\nlines'];
  let vessel;
  beforeAll(async () => {
    const ship = await registered({ name: '+1' });
    vessel = ship.vessel;
    await server.record(
      ...remarks.map((text, day) =>
        ship.event(Date.UTC(2026, 2, day + 1), 'drill.held', {
          kind: 'fire',
          remarks: text,
          attended: ['Bosun'],
        }),
      ),
    );
  });

  it('gives every page as CSV, with no cell that would run', async () => {
    const { body, headers } = await server.get(`/vessels/${vessel}/events?format=csv&limit=1`);
    expect(headers.get('content-disposition')).toBe(`attachment; filename="vessels-${vessel}-events.csv"`);
    const rows = parse(body, { bom: true, columns: true });
    expect(rows.map((row) => row['data.remarks'] || row['data.name'])).toEqual([
      "'+1",
      `'${remarks[0]}`,
      ...remarks.slice(1),
    ]);
  });

  it('gives text as text in a workbook', async () => {
    const [{ data }] = await readWorkbook(
      (await server.get(`/vessels/${vessel}/events?format=xlsx&limit=2`)).body,
    );
    expect(data.slice(2).map((row) => row[data[0].indexOf('data.remarks')])).toEqual(remarks);
  });

  it.each(['csv', 'xlsx'])('gives a log in %s that imports as the same events', async (format) => {
    const data = { target: 'e1', reason: 'Wrong drill', data: { kind: 'abandon-ship' } };
    await server.record({ vessel, type: 'entry.amended', occurredAt: '2026-04-01T00:00:00Z', data });
    const { body } = await server.get(`/vessels/${vessel}/events?format=${format}`);
    expect((await server.post('/imports', body)).body).toMatchObject({ events: 5, added: 0 });
  });

  it('is offered and works on every list', async () => {
    const { paths } = (await server.get('//docs-json')).body;
    const lists = Object.keys(paths).filter((route) =>
      paths[route].get?.parameters?.some(({ schema }) => schema.enum?.join() === 'json,csv,xlsx'),
    );
    const wrong = [];
    for (const route of lists) {
      // Some lists need more parameters, or a ship with more on record.
      if ((await server.get(`/${route.replace('{vessel}', vessel)}`)).status !== 200) continue;
      for (const format of ['csv', 'xlsx']) {
        const { status, headers } = await server.get(
          `/${route.replace('{vessel}', vessel)}?format=${format}`,
        );
        if (status !== 200 || !headers.get('content-disposition')) wrong.push(`${route} ${format} ${status}`);
      }
    }
    expect(lists).toEqual(expect.arrayContaining(['/api/v1/vessels', '/api/v1/alerts']));
    expect(wrong).toEqual([]);
    expect((await server.get('/vessels?format=pdf')).status).toBe(400);
  });
});
