import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { PoolClient } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { QueryRunner } from 'typeorm';
import { joinPostgres, withSchemaLock } from '../database/database.js';
import type { Settings } from '../settings.js';
import { StartupError } from '../startup-error.js';
import { VERSION } from '../version.js';
import { type BackupHeader, copyTarget, END_OF_TABLE } from './format.js';

/** Made again from the log, or by the restore itself. */
const LEFT_OUT = [
  'migrations',
  'projections',
  'releases',
  'snapshots',
  'snapshot_parts',
  'past_episodes',
  'watches',
  'schedules',
  'touches',
];

/** Whether these settings lead to a database, and would not merely make one. */
export const hasDatabase = ({ env, dataDir }: Settings): boolean =>
  !!env.DATABASE_URL || fs.existsSync(path.join(dataDir, 'postgres'));

export function assertHasDatabase(settings: Settings): void {
  if (hasDatabase(settings)) return;
  throw new StartupError(
    `There is no database in ${settings.dataDir}. Set PLIMSOLL_DATA_DIR or DATABASE_URL.`,
  );
}

/** Writes the database, as of one instant, and the signing keys to a file. The server may be running. */
export async function backUp(settings: Settings, file: string): Promise<{ events: number; keys: number }> {
  if (fs.existsSync(file)) throw new StartupError(`${file} exists already: choose another name`);
  assertHasDatabase(settings);
  // Under another name until it is whole, so that no half backup is ever trusted.
  const partial = `${file}.partial`;
  const output = await fs.promises.open(partial, 'w', 0o600).catch((error: Error) => {
    throw new StartupError(`Cannot write ${file}: ${error.message}`);
  });
  const postgres = await joinPostgres(settings);
  try {
    const made = await withSchemaLock(postgres.url, [], async (source, release) => {
      const runner = source.createQueryRunner();
      await runner.startTransaction('REPEATABLE READ');
      const header = await headerOf(runner, settings.keyDir);
      // The snapshot is taken, so servers may start meanwhile.
      await release();
      const [{ events }] = (await runner.query(
        'SELECT coalesce(sum(head), 0)::float8 AS events FROM streams',
      )) as [{ events: number }];
      await pipeline(
        contents(header, (await runner.connect()) as PoolClient),
        createGzip({ level: 3 }),
        output.createWriteStream({ flush: true }),
      );
      return { events, keys: Object.keys(header.keys).length };
    });
    fs.renameSync(partial, file);
    return made;
  } finally {
    await output.close();
    fs.rmSync(partial, { force: true });
    await postgres.leave();
  }
}

async function headerOf(runner: QueryRunner, keyDir: string): Promise<BackupHeader> {
  if (!(await runner.hasTable('events')))
    throw new StartupError('The database holds no Plimsoll installation');
  const migrations = (await runner.query('SELECT name FROM migrations ORDER BY id')) as { name: string }[];
  // In the order made, in which a table comes after those that it refers to.
  const tables = (await runner.query(
    `SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname <> ALL ($1)
     GROUP BY c.oid, relname ORDER BY c.oid`,
    [LEFT_OUT],
  )) as BackupHeader['tables'];
  const keyFiles = fs.existsSync(keyDir)
    ? fs.readdirSync(keyDir).filter((name) => !name.startsWith('.'))
    : [];
  return {
    plimsollBackup: 1,
    version: VERSION,
    madeAt: new Date().toISOString(),
    migrations: migrations.map(({ name }) => name),
    tables,
    keys: Object.fromEntries(
      keyFiles.map((name) => [name, fs.readFileSync(path.join(keyDir, name), 'base64')]),
    ),
  };
}

async function* contents(header: BackupHeader, client: PoolClient): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`)) as AsyncIterable<Buffer>;
    yield END_OF_TABLE;
  }
}
