// Compiles the server, the command and the libraries into dist/. Types are checked apart, by `npm run types`.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { assets } from './assets.js';

const roots = ['apps/cli', 'apps/server', 'libs', 'migrations'];
const isTestCode = (file) => file.endsWith('.spec.ts') || file.split(path.sep).includes('testing');

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile());
}

/**
 * Node 20 gives each `{ ...old, added }` a hidden class of its own, which slows all code that then reads it.
 * A spread of nothing in front means the same and avoids that. The rules make such objects at every entry.
 */
const isHot = (file) => /^libs.(compliance|events|naval.intact)/.test(file);
const withSharedShapes = (code) => code.replaceAll(/\{(?=\n +\.\.\.)/g, '{ ...null,');

const ours = roots
  .flatMap(filesUnder)
  .filter((file) => !isTestCode(file))
  .map((source) => ({ source, output: path.join('dist', source.replace(/\.ts$/, '.js')) }));

const outputs = new Set();
for (const { source, output } of [...ours, ...assets]) {
  outputs.add(output);
  if (existsSync(output) && statSync(output).mtimeMs > statSync(source).mtimeMs) continue;
  mkdirSync(path.dirname(output), { recursive: true });
  if (!source.endsWith('.ts')) copyFileSync(source, output);
  else {
    const { code } = transformFileSync(source);
    writeFileSync(output, isHot(source) ? withSharedShapes(code) : code, {
      mode: code.startsWith('#!') ? 0o755 : 0o644,
    });
  }
}

// A deleted rule or migration must not live on in the output.
for (const file of [...roots, 'assets'].flatMap((root) => filesUnder(path.join('dist', root)))) {
  if (!outputs.has(file)) rmSync(file);
}
