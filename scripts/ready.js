// Makes a clone ready to run: installs what is missing, then builds. It may use nothing but Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

function npm(args) {
  const { status } = spawnSync(`npm ${args}`, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Plimsoll needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(2);
}

const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
const stamp = 'node_modules/.installed-from';
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing dependencies...');
  // No dependency needs its install script, so none gets to run one.
  npm('install --no-save --include=dev --ignore-scripts --loglevel=error');
  writeFileSync(stamp, wanted);
}
npm('run --silent build');
