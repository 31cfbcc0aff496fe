// Compiles the server, the command and the libraries into dist/. Types are checked apart, by `npm run types`.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { assets } from './assets.js';
import { importOf, joinVendor } from './vendor.js';

/** Where a library's files wait to be joined. */
const STAGE = path.join('.cache', 'compiled');

const isTestCode = (file) => file.endsWith('.spec.ts') || file.split(path.sep).includes('testing');
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const recipeChangedAt = Math.max(
  ...['scripts/compile.js', 'scripts/spreads.js', 'scripts/vendor.js', '.swcrc'].map(changedAt),
);

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile());
}

const withVendor = (code, folder) =>
  code.replaceAll(/(?<=\b(?:from |import |import\()')[^']+/g, (name) => importOf(name, folder));

/** Makes `folder` hold the outputs of these files and nothing else. */
function update(folder, files) {
  const outdated = files.filter(
    ({ source, output }) => changedAt(output) <= Math.max(changedAt(source), recipeChangedAt),
  );
  for (const { source, output } of outdated) {
    mkdirSync(path.dirname(output), { recursive: true });
    if (!source.endsWith('.ts')) copyFileSync(source, output);
    else {
      let { code } = transformFileSync(source);
      if (!output.startsWith(STAGE)) code = withVendor(code, path.dirname(output));
      writeFileSync(output, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
    }
  }
  // A deleted rule or migration must not live on in the output.
  const outputs = new Set(files.map(({ output }) => output));
  const deleted = filesUnder(folder).filter((file) => !outputs.has(file));
  for (const file of deleted) rmSync(file);
}

function compile(root, into) {
  const files = filesUnder(root)
    .filter((file) => !isTestCode(file))
    .map((source) => ({ source, output: path.join(into, source.replace(/\.ts$/, '.js')) }));
  update(path.join(into, root), files);
}

/** A library is entered only by its index, and loads several times faster as one file than as hundreds. */
async function joinLibrary(root) {
  const [staged, dir] = [STAGE, 'dist'].map((folder) => path.join(folder, root));
  // A folder's time tells of a file that has gone from it.
  const inputs = ['.', ...readdirSync(staged, { recursive: true })].map((name) => path.join(staged, name));
  if (Math.max(...inputs.map(changedAt)) < changedAt(path.join(dir, 'index.js'))) return;
  const { build } = await import('rolldown');
  const { sharedShapes } = await import('./spreads.js');
  await build({
    input: path.resolve(staged, 'index.js'),
    platform: 'node',
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    treeshake: false,
    plugins: [sharedShapes],
    output: { dir, cleanDir: true, comments: false, minify: false, paths: (name) => importOf(name, dir) },
  });
}

for (const root of ['apps/cli', 'apps/server', 'migrations']) compile(root, 'dist');
for (const library of readdirSync('libs', { withFileTypes: true }).filter((each) => each.isDirectory())) {
  const root = path.join('libs', library.name);
  compile(root, STAGE);
  await joinLibrary(root);
}
update('dist/assets', assets);
await joinVendor();
