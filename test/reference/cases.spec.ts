import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ADMIN_TOKEN, install } from '../support/installation.js';

const casesIn = (folder) =>
  fs
    .readdirSync(path.join(process.env.REFERENCE_DIR, folder))
    .map((name) => path.join(process.env.REFERENCE_DIR, folder, name));

const cases = ['cases', 'new-cases'].flatMap((folder) => casesIn(folder));

/** Fourteen hours ahead of UTC, and ten behind it: a date read in local time shows in one or the other. */
const [EAST, WEST] = ['Pacific/Kiritimati', 'Pacific/Honolulu'];

async function run(args, TZ) {
  const runner = path.join(process.env.REFERENCE_DIR, 'run-cases');
  const running = promisify(execFile)(process.execPath, [runner, ...args], { env: { ...process.env, TZ } });
  return (await running.catch((failure) => failure)).stdout.trim();
}

const allPassed = (count) => `cases: ${count} passed, 0 failed`;

it.concurrent.each([0, 1])(
  'passes every case through plimsoll check, half %i',
  async (half) => {
    const some = cases.filter((_, index) => index % 2 === half);
    expect(await run(some, EAST)).toBe(allPassed(some.length));
  },
  600_000,
);

it.concurrent(
  'passes the survey cases in a western time zone too',
  async () => {
    const surveys = cases.filter((file) => path.basename(file).startsWith('surveys-'));
    expect(await run(surveys, WEST)).toBe(allPassed(surveys.length));
  },
  600_000,
);

it.concurrent(
  'passes every case through a server',
  async () => {
    const site = await install({ env: { TZ: WEST } });
    try {
      const { url } = await site.serve();
      expect(await run(['--server', url, '--token', ADMIN_TOKEN, ...cases])).toBe(allPassed(cases.length));
    } finally {
      await site.remove();
    }
  },
  600_000,
);
