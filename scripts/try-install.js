// Installs Plimsoll in an empty folder, as a user would, and serves the demo from there.
//   node scripts/try-install.js [tarball|git]      (git installs the last commit)
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const NOBODY = 65_534;
const MAX_MEGABYTES = 220;
const way = process.argv[2] ?? 'tarball';
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plimsoll-install-'));
const npm = (args, cwd) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, encoding: 'utf8' }).trim();

/** A tarball's lock file or shrinkwrap is ignored by npm, so the package carries its dependencies inside it. */
function checkVersions() {
  const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
  for (const [place, locked] of Object.entries(read('package-lock.json').packages)) {
    if (!locked.inBundle || locked.optional || locked.devOptional) continue;
    const installed = read(path.join(folder, 'node_modules/plimsoll', place, 'package.json'));
    assert.equal(installed.version, locked.version, place);
  }
  const megabytes = parseInt(execFileSync('du', ['-sm', 'node_modules'], { cwd: folder, encoding: 'utf8' }));
  console.log(`The ${way} install has the versions of the lock file, and takes ${megabytes} MB`);
  assert.ok(megabytes < MAX_MEGABYTES, `An install must stay under ${MAX_MEGABYTES} MB`);
}

async function tryDemo(who, account) {
  const home = path.join(folder, who);
  fs.mkdirSync(home, { mode: 0o700 });
  if (account) fs.chownSync(home, account.uid, account.gid);
  const env = { PATH: path.dirname(node) + path.delimiter + process.env.PATH, PORT: '0' };
  const options = { cwd: home, env, stdio: ['ignore', 'pipe', 'inherit'], ...account };
  const server = spawn(path.join(folder, 'node_modules/.bin/plimsoll'), ['serve', '--demo'], options);
  const exited = once(server, 'exit');
  try {
    let greeting = '';
    for await (const text of server.stdout.iterator({ destroyOnReturn: false }))
      if (/plm_\S+/.test((greeting += text))) break;
    const [url, token] = [/http:\S+/, /plm_\S+/].map((pattern) => pattern.exec(greeting)?.[0]);
    const get = async (route) => {
      const response = await fetch(new URL(route, url), { headers: { authorization: `Bearer ${token}` } });
      assert.equal(response.status, 200, route);
      return response;
    };
    const { items } = await (await get('/api/v1/vessels')).json();
    assert.ok(
      items.some(({ status }) => status === 'breach'),
      'The demo shows a breach',
    );
    await get(/<script[^>]* src="([^"]+)"/.exec(await (await get('/')).text())[1]);
    // Each of these loads a part that the start does not.
    for (const route of [
      '/docs/swagger-ui-bundle.js',
      '/docs-yaml',
      '/api/v1/vessels?limit=2&format=xlsx',
      `/api/v1/vessels/${items[0].vessel}/audit-pack`,
    ])
      await (await get(route)).arrayBuffer();
  } finally {
    server.kill('SIGINT');
    assert.deepEqual(await exited, [0, null]);
  }
  console.log(`The ${way} install serves its demo and console as ${who}`);
}

// A copy, in case Node itself lies in a home folder that an ordinary user cannot enter.
const node = path.join(folder, 'bin', 'node');
try {
  fs.cpSync(fs.realpathSync(process.execPath), node);
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  if (way === 'git') npm(['install', `git+${pathToFileURL('.')}`], folder);
  else {
    const tarball = npm(['pack', '--pack-destination', folder]).split('\n').at(-1);
    npm(['install', '--ignore-scripts', '--prefer-offline', `./${tarball}`], folder);
  }
  checkVersions();
  if (process.getuid?.() === 0) {
    // The ordinary user may read the install but not mend it. Root's is closed to Postgres's account, as a home is.
    fs.chmodSync(folder, 0o755);
    await tryDemo('an ordinary user', { uid: NOBODY, gid: NOBODY });
    fs.chmodSync(folder, 0o700);
    await tryDemo('root');
  } else await tryDemo('an ordinary user');
} finally {
  fs.rmSync(folder, { recursive: true });
}
