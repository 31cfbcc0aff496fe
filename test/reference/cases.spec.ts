import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ADMIN_TOKEN, install } from '../support/installation.js';

const folder = path.join(process.env.REFERENCE_DIR, 'cases');
const cases = fs.readdirSync(folder).map((name) => path.join(folder, name));

/** Fourteen hours ahead of UTC, and ten behind it: a date read in local time shows in one or the other. */
const [EAST, WEST] = ['Pacific/Kiritimati', 'Pacific/Honolulu'];

async function run(args, TZ) {
  const runner = path.join(process.env.REFERENCE_DIR, 'run-cases');
  const running = promisify(execFile)(process.execPath, [runner, ...args], { env: { ...process.env, TZ } });
  return (await running.catch((failure) => failure)).stdout.trim();
}

const allPassed = (count) => `cases: ${count} passed, 0 failed`;

it('passes every case through plimsoll check', async () => {
  expect(await run(cases, EAST)).toBe(allPassed(cases.length));
}, 300_000);

it('passes the survey cases in a western time zone too', async () => {
  const surveys = cases.filter((file) => path.basename(file).includes('survey'));
  expect(await run(surveys, WEST)).toBe(allPassed(surveys.length));
});

it('passes every case through a server', async () => {
  const site = await install({ env: { TZ: WEST } });
  try {
    const { url } = await site.serve();
    expect(await run(['--server', url, '--token', ADMIN_TOKEN, ...cases])).toBe(allPassed(cases.length));
  } finally {
    await site.remove();
  }
});
