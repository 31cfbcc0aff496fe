import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import { ADMIN_TOKEN, install, PLIMSOLL, plimsoll } from '../support/installation.js';
import { newVessel } from '../support/ships.js';
import { demoEvents } from '#demo';

const node = (...args) =>
  promisify(execFile)(process.execPath, args).catch(({ stdout, stderr }) =>
    Promise.reject(new Error(stdout + stderr)),
  );

let site, server, document;
beforeAll(async () => {
  site = await install();
  server = await site.serve();
  document = (await server.get('//docs-json')).body;
});
afterAll(() => site.remove());

it('does the main job through a client generated from its description', async () => {
  // Inside the project, where the client finds its library.
  const file = (name) => path.resolve('.cache/client', name);
  fs.mkdirSync(file(''), { recursive: true });
  fs.writeFileSync(file('openapi.json'), JSON.stringify(document));
  fs.copyFileSync('test/support/main-job.ts', file('program.ts'));
  await node(
    'node_modules/openapi-typescript/bin/cli.js',
    file('openapi.json'),
    '-o',
    file('generated.ts'),
    '--default-non-nullable=false',
  );
  const strictly = [
    '--ignoreConfig',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--outDir',
    file('built'),
  ];
  await node('node_modules/typescript/bin/tsc', ...strictly, file('program.ts'));

  const { mainJob } = await import(file('built/program.js'));
  const { pack, ...seen } = await mainJob(server.url, ADMIN_TOKEN, newVessel());
  expect(seen).toEqual({
    added: 5,
    whileOpen: 'breach',
    history: ['raised', 'acknowledged'],
    onceClosed: 'ok',
    refusedField: 'data.door',
  });
  fs.writeFileSync(file('pack.zip'), Buffer.from(pack));
  expect((await plimsoll(['verify', file('pack.zip')])).stdout).toMatch(/^INTACT$/m);
});

it('answers as it is described, for every ship of the demo', async () => {
  // Subdivision takes seconds to calculate, and its schemas are its types.
  const events = demoEvents(Date.now()).filter(({ type }) => type !== 'subdivision.approved');
  for (let sent = 0; sent < events.length; sent += 5000)
    await server.record(...events.slice(sent, sent + 5000));
  await site.projected();

  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(
    { components: document.components },
    'api',
  );
  const vessels = [...new Set(events.map(({ vessel }) => vessel))];
  const [faults, answered] = [[], []];
  for (const [route, { get }] of Object.entries(document.paths)) {
    if (!get?.responses[200].content['application/json'] || /\{(?!vessel)/.test(route)) continue;
    for (const url of new Set(vessels.map((vessel) => route.replace('{vessel}', vessel)))) {
      const { status, headers, body } = await server.get(`/${url}`);
      const { schema } = get.responses[status].content[headers.get('content-type').split(';')[0]];
      const rooted = JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/'));
      if (!ajv.validate(rooted, body)) faults.push(`${url}: ${ajv.errorsText()}`);
      if (status === 200) answered.push(get.operationId);
    }
  }
  expect(faults).toEqual([]);
  expect(answered).toEqual(expect.arrayContaining(['getReport', 'listAlerts', 'getCondition', 'getIapp']));
});

it('keeps every command, argument, flag and choice of release 1', async () => {
  // The manner in which each is called, without its description.
  const termsOf = (help) => [
    /^Usage: (.*)/
      .exec(help)[1]
      .replace(' [options]', '')
      .replaceAll(/[<[]\w+/g, (name) => name[0]),
    ...[...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+(?: [<[])?)/gm)].map(([, flag]) => flag),
    ...[...help.matchAll(/^ {2}(-\w),/gm)].map(([, flag]) => flag),
    ...[...help.matchAll(/\(choices:([^)]*?)(?:default|\))/g)].flatMap(([, list]) => list.match(/"[^"]+"/g)),
  ];
  const pages = fs.readFileSync('test/fixtures/release-1/help.txt', 'utf8').split(/^(?=Usage: )/m);
  expect(pages).toHaveLength(17);
  for (const page of pages) {
    const command = /^Usage: plimsoll((?: [\w-]+)*)/.exec(page)[1].split(' ').slice(1);
    const { stdout } = await node(PLIMSOLL, ...command, '--help');
    expect(termsOf(stdout)).toEqual(expect.arrayContaining(termsOf(page)));
  }
});
