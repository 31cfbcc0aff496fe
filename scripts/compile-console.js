// Builds the console into dist/apps/web, unless nothing that goes into it has changed. Run compile.js first.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
// The rules that run on board are the server's, and may read only a snapshot of their own version.
import { RULES_VERSION } from '../dist/apps/server/platform/version.js';

const outDir = path.resolve('dist/apps/web');
const built = (name) => path.join(outDir, name);
const libs = ['api', 'compliance', 'events', 'formats', 'naval', 'ports'];

function isFresh() {
  const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const builtAt = changedAt(built('release.json'));
  const sources = ['apps/web', 'libs/api', 'libs/formats/cells'].flatMap((root) =>
    fs.readdirSync(root, { recursive: true }).map((name) => path.join(root, name)),
  );
  return (
    [...sources, 'package-lock.json'].every((file) => changedAt(file) <= builtAt) &&
    JSON.parse(fs.readFileSync(built('release.json'), 'utf8')).rulesVersion === RULES_VERSION
  );
}

async function bundle() {
  const { build } = await import('vite');
  // The libraries only define things, so what the console does not use can go.
  const rolldownOptions = { treeshake: { moduleSideEffects: (id) => !id.startsWith(path.resolve('libs')) } };
  await build({
    root: 'apps/web',
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: Object.fromEntries(libs.map((name) => [`#${name}`, path.resolve('libs', name, 'index.ts')])),
    },
    worker: { format: 'es', rolldownOptions },
    // The content security policy allows no inline script, and few inline anything.
    build: { outDir, emptyOutDir: true, assetsInlineLimit: 0, rolldownOptions },
  });
}

/** Names the release in its page, and lists the files that a device must keep to open it with no link. */
function describe(assets) {
  const files = [...assets.map((name) => `/assets/${name}`), '/manifest.webmanifest', '/icon-512.png'];
  const page = fs.readFileSync(built('index.html'), 'utf8').replace('{{rulesVersion}}', RULES_VERSION);
  // An asset's name holds its hash.
  const id = createHash('sha256')
    .update([page, ...files].join())
    .digest('hex')
    .slice(0, 16);
  fs.writeFileSync(built('index.html'), page.replace('{{release}}', id));
  fs.writeFileSync(built('release.json'), JSON.stringify({ id, rulesVersion: RULES_VERSION, files }));
}

if (!isFresh()) {
  await bundle();
  const assets = fs.readdirSync(built('assets')).sort();
  for (const name of assets.filter((each) => /\.(js|css|json|svg)$/.test(each))) {
    const file = built(`assets/${name}`);
    fs.writeFileSync(`${file}.gz`, gzipSync(fs.readFileSync(file), { level: 9 }));
  }
  describe(assets);
}
