// Runs every benchmark, or those named: npm run bench -- append history
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';

const all = fs
  .readdirSync('bench')
  .flatMap((file) => (file === 'run.js' ? [] : (/^(.+)\.js$/.exec(file)?.[1] ?? [])));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${all.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n## ${name}`);
  if (spawnSync(process.execPath, [`bench/${name}.js`], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
