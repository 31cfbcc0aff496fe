import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { createDatabase, scratchFolder } from './services.js';

const here = path.dirname(fileURLToPath(import.meta.url));
export const PLIMSOLL = path.join(here, '../../dist/apps/cli/main.js');
export const ADMIN_TOKEN = 'admin-token-for-tests';

/** The developer's own settings must never reach a test. */
const bareEnv = { PATH: process.env.PATH, HOME: process.env.HOME, TZ: process.env.TZ };

function launch(args, env, cwd) {
  const child = spawn(process.execPath, args, { env: { ...bareEnv, ...env }, cwd });
  const run = { child, stdout: '', stderr: '', exited: once(child, 'close').then(([code]) => code) };
  child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
  return run;
}

/** Runs the built command to its end: `{ code, stdout, stderr }`. */
export async function plimsoll(args, env = {}, input = '') {
  // Most commands end before optimising their code would pay. Servers run as they ship.
  const run = launch(['--max-opt=1', PLIMSOLL, ...args], env);
  run.child.stdin.on('error', () => undefined).end(input);
  return { code: await run.exited, stdout: run.stdout, stderr: run.stderr };
}

/** Retries until `check` stops throwing, and returns what it returns. */
export async function eventually(check, timeoutMs = 60_000) {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(80)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Calls the API. Paths are under /api/v1, unless they begin with `//`. Gives `{ status, headers, body }`. */
export function client(url, token, headers = {}) {
  const call = async (method, route, body) => {
    const response = await fetch(url + (route.startsWith('//') ? route.slice(1) : `/api/v1${route}`), {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: typeof body === 'string' || ArrayBuffer.isView(body) ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = /json/.test(response.headers.get('content-type')) && bytes.length > 0;
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(bytes) : bytes };
  };
  return {
    call,
    get: (route) => call('GET', route),
    post: (route, body) => call('POST', route, body),
    /** Records events, and throws unless they are accepted. */
    async record(...events) {
      const { status, body } = await call('POST', '/events', events);
      if (status >= 300) throw new Error(`POST /events answered ${status}: ${JSON.stringify(body)}`);
      return body;
    },
  };
}

/** Starts a server process and waits for its greeting. */
export async function startProcess(args, env, cwd) {
  const run = launch(args, env, cwd);
  await Promise.race([
    new Promise((ready) =>
      run.child.stdout.on('data', () => /^Plimsoll (worker )?is /m.test(run.stdout) && ready()),
    ),
    run.exited.then((code) => Promise.reject(new Error(`The server exited with ${code}: ${run.stderr}`))),
  ]);
  const url = /is at (http:\/\/[^/\s]+)/.exec(run.stdout)?.[1];
  return {
    url,
    pid: run.child.pid,
    ...client(url, env.PLIMSOLL_ADMIN_TOKEN),
    as: (token, headers) => client(url, token, headers),
    output: () => run.stdout + run.stderr,
    stop(signal = 'SIGTERM') {
      run.child.kill(signal);
      return run.exited;
    },
  };
}

/**
 * An empty database and data folder, on which any number of processes can be started.
 * With `now`, their clock stands still until `setClock` moves it.
 */
export async function install({ now, env: extra, postgresUrl = process.env.TEST_POSTGRES_URL } = {}) {
  const folder = scratchFolder();
  const env = {
    PORT: '0',
    DATABASE_URL: await createDatabase(postgresUrl),
    REDIS_URL: globalThis.QUEUE === 'redis' ? process.env.TEST_REDIS_URL : undefined,
    PLIMSOLL_DATA_DIR: path.join(folder, 'data'),
    PLIMSOLL_ADMIN_TOKEN: ADMIN_TOKEN,
    CLOCK_FILE: path.join(folder, 'clock'),
    ...extra,
  };
  const started = [];
  // Tests poll the database, and a new connection each time would cost more than the servers do.
  const pool = new pg.Pool({ connectionString: env.DATABASE_URL, max: 2 }).on('error', () => undefined);
  const installation = {
    env,
    folder,
    sql: async (text, values) => (await pool.query(text, values)).rows,
    plimsoll: (...args) => plimsoll(args, env),
    async serve(role = 'all', more = {}) {
      const args = now ? [path.join(here, 'serve-with-clock.js'), role] : [PLIMSOLL, 'serve', '--role', role];
      const server = await startProcess(args, { ...env, ...more });
      started.push(server);
      return server;
    },
    setClock(time) {
      now = new Date(time).toISOString();
      fs.writeFileSync(`${env.CLOCK_FILE}.next`, now);
      fs.renameSync(`${env.CLOCK_FILE}.next`, env.CLOCK_FILE);
    },
    /** Waits until every event and every deadline so far has been projected. */
    projected: () =>
      eventually(async () => {
        const behind = await installation.sql(
          `SELECT vessel FROM streams LEFT JOIN projections USING (vessel)
           WHERE head > coalesce(sequence, 0) OR review_at <= $1`,
          [now ?? new Date().toISOString()],
        );
        if (behind.length > 0) throw new Error(`Not projected: ${behind.map((row) => row.vessel)}`);
      }),
    async remove() {
      await Promise.all(started.map((server) => server.stop('SIGKILL')));
      await pool.end();
      fs.rmSync(folder, { recursive: true });
    },
  };
  if (now) installation.setClock(now);
  return installation;
}
