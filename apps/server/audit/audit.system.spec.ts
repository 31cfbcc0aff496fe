import { execFileSync } from 'node:child_process';
import { createHash, createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { readCheckpoint, signCheckpoint } from '#ledger';
import { openPack } from '../../cli/audit/open-pack.js';
import { ADMIN_TOKEN, eventually, install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const { vessel, event, registration } = newShip({ name: '远洋之星' });
const route = `/vessels/${vessel}`;
const SCAN = Buffer.from('%PDF-1.4 a delivery note');
const sha256 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

let site, admin, master, files, earlier, scan;
let made = 0;
function saved(content) {
  const file = path.join(site.folder, `file-${made++}`);
  fs.writeFileSync(file, content);
  return file;
}
async function verify(changes, ...flags) {
  const zip = new ZipFile();
  zip.addEmptyDirectory('pack');
  for (const [name, content] of Object.entries({ ...files, ...changes }).reverse())
    if (content) zip.addBuffer(Buffer.from(content), `pack/${name}`);
  zip.end();
  const file = saved('');
  await pipeline(zip.outputStream, fs.createWriteStream(file));
  return site.plimsoll('verify', file, ...flags);
}
const attach = (target, content) =>
  admin
    .as(ADMIN_TOKEN, { 'content-type': 'application/octet-stream' })
    .post(`${route}/attachments?target=${target}&name=note.pdf`, content);
const lines = () => String(files['events.jsonl']).split(/(?<=\n)/);

/** RFC 6962, 2.1, word for word. */
function rootOf(texts) {
  if (texts.length === 1) return sha256(Buffer.of(0), texts[0].trimEnd());
  const left = 2 ** Math.ceil(Math.log2(texts.length) - 1);
  return sha256(Buffer.of(1), rootOf(texts.slice(0, left)), rootOf(texts.slice(left)));
}

const privateKey = () =>
  createPrivateKey(fs.readFileSync(path.join(site.env.PLIMSOLL_DATA_DIR, 'keys/signing-1.pem')));

/** What the holder of the key could do. */
function signedAgain(changes, fields = {}) {
  const manifest = { ...JSON.parse(files['manifest.json']), ...fields };
  for (const [name, content] of Object.entries(changes))
    manifest.files[name] = sha256(content).toString('hex');
  const text = Buffer.from(JSON.stringify(manifest));
  return { ...changes, 'manifest.json': text, 'manifest.sig': sign(null, text, privateKey()) };
}

beforeAll(async () => {
  site = await install({ now: '2026-06-01T00:00Z' });
  admin = await site.serve();
  master = admin.as(
    (await admin.post('/tokens', { name: 'master', role: 'master', vessels: [vessel] })).body.token,
  );
  const fixes = Array.from({ length: 200 }, (_, n) =>
    event(Date.UTC(2026, 4, 30, -n), 'position.reported', { lat: 1, lon: n / 10 }),
  );
  await admin.record(
    registration,
    event('2026-05-01', 'drill.held', { kind: 'fire' }, 'drill'),
    ...fixes.slice(0, 99),
  );
  earlier = String((await admin.get(`${route}/checkpoint`)).body);
  await admin.record(
    ...fixes.slice(99),
    event('2026-01-01', 'certificate.issued', {
      certificate: 'iopp',
      issuedOn: '2025-06-01',
      expiresOn: '2026-04-30',
    }),
    event('2026-05-31', 'entry.amended', {
      target: 'drill',
      reason: 'Wrong day',
      occurredAt: '2026-05-20T00:00:00Z',
    }),
  );
  scan = await attach('drill', SCAN);
  files = {};
  for (const [name, open] of await openPack(saved((await admin.get(`${route}/audit-pack`)).body))) {
    const chunks = [];
    for await (const chunk of open()) chunks.push(chunk);
    files[name] = Buffer.concat(chunks);
  }
});
afterAll(() => site.remove());

describe('plimsoll verify', () => {
  it('accepts a pack that was zipped again, and says where the key came from', async () => {
    expect(await verify({})).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/agree[^]*only from the pack/),
    });
    const [{ verifierKey }] = (await admin.get('/keys')).body.items;
    const pinned = await verify({}, '--key', verifierKey, '--since', saved(earlier));
    expect(pinned).toMatchObject({ code: 0, stdout: expect.stringContaining('only grown') });
    expect(pinned.stdout).not.toMatch(/Warning|Note/);
  });

  const events = (edit) => () => ({ 'events.jsonl': edit(lines()).join('') });
  it.each([
    ['a changed event', events((all) => all.with(1, all[1].replace('fire', 'boat'))), 'changed or reordered'],
    ['a dropped event', events((all) => all.slice(0, -1)), 'dropped'],
    ['an added event', events((all) => [...all, all[5]]), 'added'],
    ['reordered events', events((all) => all.with(3, all[4]).with(4, all[3])), 'changed or reordered'],
    ['a changed PDF', () => ({ 'report.pdf': SCAN }), 'report.pdf was changed'],
    ['an added file', () => ({ 'note.txt': 'All is well' }), 'was added'],
    ['a missing scan', () => ({ [`attachments/${scan.body.sha256}.pdf`]: undefined }), 'is missing'],
  ])('fails on %s', async (_, changes, reason) => {
    expect(await verify(changes())).toMatchObject({ code: 1, stdout: expect.stringContaining(reason) });
  });

  it('fails on another key', async () => {
    const other = generateKeyPairSync('ed25519').publicKey.export({ type: 'spki', format: 'pem' });
    expect(await verify({}, '--key', saved(other))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('another key'),
    });
  });

  it('fails against an older checkpoint of another history', async () => {
    const root = rootOf(lines().with(1, lines()[1].replace('fire', 'boat')).slice(0, 101));
    const note = earlier.split('\n').with(2, root.toString('base64')).join('\n');
    expect(await verify({}, '--since', saved(note))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('rewritten'),
    });
  });

  it("takes a digest's attachment, whichever ship comes first in it", async () => {
    const sister = newShip();
    await admin.record(sister.registration);
    const other = String((await admin.get(`/vessels/${sister.vessel}/checkpoint`)).body);
    expect(
      await verify({}, '--since', saved([other, earlier].join('\n').replaceAll('\n', '\r\n'))),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/only grown since the checkpoint of 101 events[^]*\nINTACT\n$/),
    });
    expect(await verify({}, '--since', saved(other))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`no checkpoint of vessel ${vessel}`),
    });
  });

  describe('on doctored findings', () => {
    const changes = { 'findings.json': JSON.stringify({ status: 'ok', findings: [], breaches: [] }) };

    it('fails under the same rules, whatever it is asked', async () => {
      expect(await verify(signedAgain(changes), '--record-only')).toMatchObject({
        code: 1,
        stdout: expect.stringContaining('do not follow'),
      });
    });

    it('does not let them pass by naming other rules', async () => {
      const pack = signedAgain(changes, { rulesVersion: 'older' });
      const shown =
        /Not checked: the pack's findings[^]*certificate.validity iopp in breach[^]*NOT CONFIRMED/;
      expect(await verify(pack)).toMatchObject({ code: 1, stdout: expect.stringMatching(shown) });
      expect(await verify(pack, '--record-only')).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(shown),
      });
    });

    it('does not let them pass as a pack of the first release', async () => {
      const head = readCheckpoint(String(files['checkpoint.txt']));
      const note = signCheckpoint({ ...head, origin: `plimsoll/${vessel}` }, privateKey());
      expect(
        await verify(
          signedAgain({ ...changes, 'checkpoint.txt': note }, { rulesVersion: 'older', format: 1 }),
        ),
      ).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/every release finds it:\n +certificate.validity iopp/),
      });
    });
  });

  it('confirms findings that agree, though the pack names other rules', async () => {
    expect(await verify(signedAgain({}, { rulesVersion: 'older' }))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/and agree[^]*\nINTACT\n$/),
    });
  });
});

test("plimsoll check takes a pack's events", async () => {
  const { stdout, stderr } = await site.plimsoll('check', saved(files['events.jsonl']));
  expect({ stdout, stderr }).toEqual({ stdout: expect.stringContaining(vessel), stderr: '' });
});

test("the manual's OpenSSL recipe checks the signatures", () => {
  const cwd = fs.mkdtempSync(path.join(site.folder, 'openssl-'));
  for (const name of ['checkpoint.txt', 'public-key.pem', 'manifest.json', 'manifest.sig'])
    fs.writeFileSync(path.join(cwd, name), files[name]);
  const [, recipe] = /OpenSSL alone[^]*?```sh\n([^]*?)```/.exec(
    fs.readFileSync('docs/inspector/audit.md', 'utf8'),
  );
  expect(String(execFileSync('sh', ['-ec', recipe], { cwd })).match(/Verified Successfully/g)).toHaveLength(
    2,
  );
});

test('proofs are the roots of the spans that RFC 6962 names', async () => {
  const roots = (...spans) => spans.map((span) => rootOf(lines().slice(...span)).toString('base64'));
  expect((await admin.get(`${route}/proofs/inclusion?sequence=193&size=194`)).body).toMatchObject({
    root: roots([0, 194])[0],
    leafHash: roots([192, 193])[0],
    hashes: roots([193, 194], [128, 192], [0, 128]),
  });
  const { body } = await admin.get(`${route}/proofs/consistency?from=96&size=200`);
  expect(body.hashes).toEqual(roots([64, 96], [96, 128], [0, 64], [128, 200]));
  expect((await admin.get(`${route}/proofs/consistency?from=9999`)).status).toBe(422);
});

test('trees grow together by themselves, and go on from an edge that is lost or wrong', async () => {
  const ships = [2100, 70, 3].map((count) => ({ count, ...newShip() }));
  const fixes = (ship, from, count) =>
    Array.from({ length: count }, (_, n) =>
      ship.event(Date.UTC(2026, 0, 1, 0, from + n), 'position.reported', { lat: 1, lon: 1 }),
    );
  for (const ship of ships) {
    await admin.record(ship.registration);
    for (let from = 0; from < ship.count; from += 700)
      await admin.record(...fixes(ship, from, Math.min(700, ship.count)));
  }
  const rootsAgree = async () => {
    for (const ship of ships) {
      const [head] = await site.sql('SELECT root FROM ledger_heads WHERE vessel = $1', [ship.vessel]);
      const log = await site.sql('SELECT body FROM events WHERE vessel = $1 ORDER BY sequence', [
        ship.vessel,
      ]);
      expect(head?.root).toEqual(rootOf(log.map(({ body }) => body)));
    }
  };
  await eventually(rootsAgree);

  for (const [n, ship] of ships.entries()) {
    const edge = [null, sha256('wrong'), Buffer.of(1)][n];
    await site.sql('UPDATE ledger_heads SET edge = $2 WHERE vessel = $1', [ship.vessel, edge]);
    await admin.record(...fixes(ship, ship.count, 64));
    await admin.get(`/vessels/${ship.vessel}/checkpoint`);
  }
  await rootsAgree();
});

test('scans come back by hash, and only scans are taken', async () => {
  expect(scan.body.sha256).toBe(sha256(SCAN).toString('hex'));
  expect((await admin.get(`${route}/attachments/${scan.body.sha256}`)).body).toEqual(SCAN);
  expect((await attach('drill', '<html>')).status).toBe(415);
  expect((await attach('nothing', SCAN)).status).toBe(422);
});

test('only the master verifies, and an amendment needs verifying again', async () => {
  const state = async () => (await admin.get(`${route}/records?from=2&to=2`)).body.items[0];
  expect(
    (await admin.post('/events', event('2026-06-01', 'entry.verified', { fromSequence: 2 }))).status,
  ).toBe(403);
  expect(await state()).toMatchObject({
    verified: null,
    correctedSince: false,
    attachments: [{ name: 'note.pdf' }],
  });
  await master.post(`${route}/verifications`, { through: 50 });
  expect(await state()).toMatchObject({ verified: { by: expect.stringContaining('master') } });
  await admin.record(
    event('2026-06-01', 'entry.amended', {
      target: 'drill',
      reason: 'Wrong drill',
      data: { kind: 'abandon-ship' },
    }),
  );
  expect(await state()).toMatchObject({ verified: null, correctedSince: true });
  await master.post(`${route}/verifications`, { targets: ['drill'] });
  expect(await state()).toMatchObject({ verified: { by: expect.stringContaining('master') } });
});

describe('the daily check', () => {
  const scanned = Buffer.from('%PDF-1.4 a survey report');
  const events = (set, id) => `UPDATE events SET ${set} WHERE vessel = $1 AND id = '${id}'`;
  const tamperings = [
    ['its text', events(`body = replace(body, 'fire', 'boat')`, 'drill'), 'Event 2 was changed'],
    ['its time nulled', events('acts_at = NULL', 'drill'), 'acts_at of event 2'],
    ['its type', events(`type = 'position.reported'`, 'drill'), 'type of event 2'],
    ['its id', events(`id = 'other'`, 'drill'), 'id of event 2'],
    ['its time of recording', events(`recorded_at = 'infinity'`, 'drill'), 'recorded_at of event 2'],
    ["an amendment's root", events('root = NULL', 'moved'), 'root of event 3'],
    [
      "the time of an amendment's amendment",
      events(`acts_at = acts_at + '1 ms'`, 'again'),
      'acts_at of event 4',
    ],
    ["the log's head", 'UPDATE streams SET head = 2 WHERE vessel = $1', 'head stands at 2'],
    ['a scan', `UPDATE attachments SET content = content || 'x' WHERE vessel = $1`, 'scan'],
  ].map(([what, sql, fault]) => ({ what, sql, fault, ship: newShip() }));
  const untouched = newShip();
  const faultOf = async (ship) =>
    (await admin.get(`/alerts?vessel=${ship.vessel}&rule=ledger.integrity`)).body.items[0]?.message;
  const checked = () =>
    eventually(async () => {
      const sql = 'SELECT FROM streams LEFT JOIN ledger_heads USING (vessel) WHERE checked_at IS NULL';
      expect(await site.sql(sql)).toEqual([]);
    });

  beforeAll(async () => {
    const moved = (occurredAt) => ({ target: 'drill', reason: 'Wrong day', occurredAt });
    for (const ship of [untouched, ...tamperings.map((it) => it.ship)]) {
      await admin.record(
        ship.registration,
        ship.event('2026-05-01', 'drill.held', { kind: 'fire' }, 'drill'),
        ship.event('2026-05-31', 'entry.amended', moved('2026-05-02T08:00:00.123+08:00'), 'moved'),
        ship.event(
          '2026-05-31',
          'entry.amended',
          { target: 'moved', reason: 'Wrong again', data: moved('2026-05-03T00:00:00Z') },
          'again',
        ),
        ship.event('2026-05-31', 'entry.amended', {
          target: 'again',
          reason: 'Made later',
          occurredAt: '2026-05-31T01:00:00Z',
        }),
        ship.event('2026-05-31', 'entry.voided', { target: 'again', reason: 'Right before' }),
      );
      await admin
        .as(ADMIN_TOKEN, { 'content-type': 'application/octet-stream' })
        .post(`/vessels/${ship.vessel}/attachments?target=drill&name=note.pdf`, scanned);
      await admin.get(`/vessels/${ship.vessel}/checkpoint`);
    }
    await site.projected();
    await site.sql(`
      ALTER TABLE events DISABLE TRIGGER append_only; GRANT UPDATE ON events TO CURRENT_USER;
      ALTER TABLE attachments DISABLE TRIGGER append_only`);
    for (const { sql, ship } of tamperings) await site.sql(sql, [ship.vessel]);
    // The clock stands still, so it is the rebuild that brings the check.
    expect(await site.plimsoll('rebuild')).toMatchObject({ code: 0 });
    await checked();
  });

  it.each(tamperings)('raises an alert for a change to $what', async ({ ship, fault }) => {
    expect(await faultOf(ship)).toContain(fault);
  });

  it('raises none for corrections of corrections, until they are changed a day later', async () => {
    expect(await faultOf(untouched)).toBeUndefined();
    await site.sql(events('acts_at = NULL', 'moved'), [untouched.vessel]);
    site.setClock('2026-06-02T00:00Z');
    await eventually(async () => expect(await faultOf(untouched)).toContain('acts_at of event 3'));
  });
});
