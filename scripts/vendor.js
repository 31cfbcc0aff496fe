// Node takes longer to find and link two thousand small files than to run them, so the build joins the frameworks
// into a few, under dist/vendor. An installation gets only those, and so the very code that was tested.
import fs from 'node:fs';
import path from 'node:path';

/** They must share one copy of each other, so a package that uses one of them belongs here too. */
const PACKAGES = [
  '@fastify/cookie',
  '@fastify/static',
  '@nestjs/common',
  '@nestjs/core',
  '@nestjs/cqrs',
  '@nestjs/platform-fastify',
  '@nestjs/typeorm',
  'bullmq',
  'helmet',
  'reflect-metadata',
  'rxjs',
  'typeorm',
  'zod',
];

const FOLDER = 'dist/vendor';
const NOTICES = path.join(FOLDER, 'LICENSES.txt');

/** What code that is built into `folder` must import for `name`. */
export const importOf = (name, folder) =>
  PACKAGES.includes(name) ? `${path.relative(folder, FOLDER).replaceAll(path.sep, '/')}/${name}.js` : name;

const moduleBuildOf = (name) => path.resolve('node_modules', name, 'dist/esm');

/** Nest would load TypeORM a second time, only to look for two names that it no longer has. */
const oneTypeOrm = {
  name: 'one-typeorm',
  transform: {
    filter: { id: /typeorm-compat\.js$/ },
    handler: (code) => code.replace("require('typeorm')", '{}'),
  },
};

export async function joinVendor() {
  const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = ['package-lock.json', 'node_modules/.package-lock.json', import.meta.filename];
  if (inputs.every((file) => changedAt(file) < changedAt(NOTICES))) return;

  const { build } = await import('rolldown');
  const { output } = await build({
    input: Object.fromEntries(PACKAGES.map((name) => [name, name])),
    platform: 'node',
    // Node would pick their CommonJS builds, whose names cannot be listed.
    resolve: { alias: { bullmq: moduleBuildOf('bullmq'), rxjs: moduleBuildOf('rxjs') } },
    plugins: [oneTypeOrm],
    // Our own code hands them its connections.
    external: ['pg'],
    // Each has optional parts, such as drivers for other databases, that are neither installed nor used.
    checks: { unresolvedImport: false, eval: false },
    output: {
      dir: FOLDER,
      cleanDir: true,
      chunkFileNames: 'parts/[name]-[hash].js',
      // Node keeps the text in memory, at two bytes a character unless all are ASCII.
      comments: false,
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
    },
  });
  const folders = output.flatMap(({ moduleIds = [] }) =>
    moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  fs.writeFileSync(NOTICES, [...new Set(folders)].sort().map(noticeOf).join('\n\n'));
}

function noticeOf(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copyright)/i.test(file));
  return [`==== ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
