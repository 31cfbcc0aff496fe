// Builds the console into dist/apps/web, unless nothing that goes into it has changed.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

const outDir = path.resolve('dist/apps/web');
const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = ['apps/web', 'libs/api', 'libs/events', 'libs/formats/cells'].flatMap((root) =>
  fs.readdirSync(root, { recursive: true }).map((name) => path.join(root, name)),
);

if (
  [...sources, 'package-lock.json'].some(
    (file) => changedAt(file) > changedAt(path.join(outDir, 'index.html')),
  )
) {
  const { build } = await import('vite');
  await build({
    root: 'apps/web',
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: Object.fromEntries(
        ['api', 'compliance', 'events', 'formats', 'naval', 'ports'].map((name) => [
          `#${name}`,
          path.resolve('libs', name, 'index.ts'),
        ]),
      ),
    },
    build: {
      outDir,
      emptyOutDir: true,
      // The content security policy allows no inline script, and few inline anything.
      assetsInlineLimit: 0,
      // The libraries only define things, so what the console does not use can go.
      rolldownOptions: { treeshake: { moduleSideEffects: (id) => !id.startsWith(path.resolve('libs')) } },
    },
  });
  for (const name of fs
    .readdirSync(path.join(outDir, 'assets'))
    .filter((each) => /\.(js|css|json|svg)$/.test(each))) {
    const file = path.join(outDir, 'assets', name);
    fs.writeFileSync(`${file}.gz`, gzipSync(fs.readFileSync(file), { level: 9 }));
  }
}
