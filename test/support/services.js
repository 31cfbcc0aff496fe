// Real servers for tests and benchmarks, each on a free port of the loopback address.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import pg from 'pg';

export const hasRedis = () => spawnSync('redis-server', ['--version']).status === 0;

export const hasPgBouncer = () => spawnSync('pgbouncer', ['--version']).status === 0;

export const scratchFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), 'plimsoll-'));

export async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

export async function sql(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The product's own embedded Postgres, in a folder that `stop` removes. */
export async function startPostgres({ fsync = true } = {}) {
  const { EmbeddedPostgres } = await import('../../dist/apps/server/platform/database/embedded-postgres.js');
  const folder = scratchFolder();
  const postgres = new EmbeddedPostgres(folder);
  const url = await postgres.join();
  if (!fsync) {
    await sql(url, 'ALTER SYSTEM SET fsync = off');
    await sql(url, 'SELECT pg_reload_conf()');
  }
  return {
    url,
    folder,
    /** As after a power cut: no checkpoint, and recovery from the write-ahead log. */
    async crashAndRestart() {
      const { accountForPostgres, postgresPrograms } =
        await import('../../dist/apps/server/platform/database/postgres-programs.js');
      const run = (...args) =>
        postgresPrograms(folder, accountForPostgres())('pg_ctl', path.join(folder, 'postgres'), args);
      await run('stop', '-m', 'immediate');
      await run('start', '-l', 'server.log', '-o', `-p ${new URL(url).port}`);
    },
    async stop() {
      await postgres.leave();
      fs.rmSync(folder, { recursive: true });
    },
  };
}

/** A new, empty database on a running Postgres. */
export async function createDatabase(serverUrl) {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await sql(serverUrl, `CREATE DATABASE ${name}`);
  return serverUrl.replace(/[^/]*$/, name);
}

export async function startRedis(port) {
  port ??= await freePort();
  const redis = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', ''], {
    cwd: os.tmpdir(),
  });
  const exited = once(redis, 'exit');
  await Promise.race([
    new Promise((ready) => redis.stdout.on('data', (text) => /Ready to accept/.test(text) && ready())),
    exited.then(() => Promise.reject(new Error('redis-server did not start'))),
  ]);
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      redis.kill('SIGKILL');
      await exited;
    },
  };
}
