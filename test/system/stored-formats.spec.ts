import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { install, plimsoll } from '../support/installation.js';

// Each folder holds what one released format stored. Add a folder for a new format, and never change an old one.
// Their keys, tokens and passwords were made for these files and guard nothing.
const fixtures = fileURLToPath(new URL('../fixtures', import.meta.url));
const formats = fs.readdirSync(fixtures).filter((name) => name.startsWith('format-'));
const withBackups = formats.filter((name) => fs.existsSync(path.join(fixtures, name, 'installation.backup')));

const verifyAs = (format, pack, ...flags) => {
  const [key, since] = ['public-key.pem', 'checkpoint.txt'].map((name) => path.join(fixtures, format, name));
  return plimsoll(['verify', pack, '--key', key, '--since', since, ...flags]);
};

it.each(formats)('verifies the record in an audit pack of %s', async (format) => {
  expect(
    await verifyAs(format, path.join(fixtures, format, 'audit-pack.zip'), '--record-only'),
  ).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Checked: the log has only grown'),
  });
});

it('passes a pack of the first release, and says that its findings are not confirmed', async () => {
  expect(await verifyAs('format-1', path.join(fixtures, 'format-1/audit-pack.zip'))).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Not checked: the pack's findings[^]*INTACT as a record/),
  });
});

describe.each(withBackups)('what %s stored', (format) => {
  const file = (name) => path.join(fixtures, format, name);

  it('has a backup that still opens whole', async () => {
    const site = await install();
    try {
      expect(await site.plimsoll('restore', file('installation.backup'))).toMatchObject({ code: 0 });
      const server = await site.serve();
      const { cookie, vessel, events } = await signInAsMaster(server);
      const master = server.as(undefined, { cookie });
      await site.projected();

      expect((await master.get(`/vessels/${vessel}/events`)).body.items).toEqual(events);
      expect((await master.get(`/vessels/${vessel}/compliance`)).body.breaches).toContainEqual(
        expect.objectContaining({
          subject: 'bow',
          since: '2026-03-06T18:05:00.000Z',
          until: '2026-03-06T18:28:00.000Z',
        }),
      );
      expect((await master.get('/alerts?rule=door.closed-at-sea')).body.items).toMatchObject([
        { state: 'resolved', acknowledgement: { by: 'master', note: 'Closed on the way out' } },
      ]);
      expect((await master.get('/subscriptions')).body.items).toMatchObject([
        { email: 'master@example.com' },
      ]);

      const pack = path.join(site.folder, 'pack.zip');
      fs.writeFileSync(pack, (await master.get(`/vessels/${vessel}/audit-pack`)).body);
      expect(await verifyAs(format, pack)).toMatchObject({ code: 0 });
    } finally {
      await site.remove();
    }
  });

  async function signInAsMaster(server) {
    const { headers } = await server
      .as()
      .post('/session', { username: 'master', password: 'fixture password' });
    const events = fs
      .readFileSync(file('events.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    return { cookie: headers.get('set-cookie').split(';')[0], vessel: events[0].vessel, events };
  }
});
