// Runs Jest, and says what this machine lacks for. In CI a missing tool is a failure.
import { spawnSync } from 'node:child_process';

const has = (program) => spawnSync(program, ['--version']).status === 0;

const skipped = [
  !has('redis-server') &&
    'the end-to-end tests on Redis and the fault suite: redis-server is not on the PATH',
  !has('pgbouncer') && 'the tests through a connection pooler: pgbouncer is not on the PATH',
  !process.env.CHROMIUM && !has('chromium') && 'the browser tests: chromium is not on the PATH',
].filter(Boolean);

if (process.env.CI && skipped.length > 0) {
  console.error(skipped.map((what) => `Cannot run ${what}`).join('\n'));
  process.exit(1);
}
const jest = spawnSync(process.execPath, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  stdio: 'inherit',
});
for (const what of skipped) console.log(`Skipped ${what}`);
process.exit(jest.status ?? 1);
