import fs from 'node:fs';
import path from 'node:path';
import { pipeline as pipe } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { type EntityManager, MigrationExecutor, type QueryRunner } from 'typeorm';
import { allMigrations, joinPostgres, withSchemaLock } from '../database/database.js';
import type { Settings } from '../settings.js';
import { StartupError } from '../startup-error.js';
import { type BackupHeader, backupHeader, copyTarget, END_OF_TABLE } from './format.js';
import { Sections } from './sections.js';

/**
 * Fills an empty database and key folder from a backup, whole or not at all. `finish` runs in the same transaction,
 * on this release's schema.
 */
export async function restore<Result>(
  settings: Settings,
  file: string,
  finish: (tx: EntityManager, header: BackupHeader) => Promise<Result>,
): Promise<Result> {
  const sections = new Sections(
    file,
    pipe(fs.createReadStream(file), createGunzip(), () => undefined),
  );
  const header = headerFrom(await sections.line(), file);
  if (header.migrations.some((made) => !allMigrations.some(({ name }) => name === made))) {
    throw new StartupError(`${file} was made by a later release (${header.version}): upgrade first`);
  }

  const postgres = await joinPostgres(settings);
  try {
    return await withSchemaLock(postgres.url, allMigrations, async (source) => {
      const runner = source.createQueryRunner();
      if (await runner.hasTable('events')) {
        throw new StartupError(
          'Restoring overwrites nothing: set PLIMSOLL_DATA_DIR to a new folder, or DATABASE_URL to an empty database',
        );
      }
      const keys = keysToWrite(header, settings.keyDir);
      await runner.startTransaction();
      const executor = new MigrationExecutor(source, runner);
      for (const migration of await executor.getPendingMigrations())
        if (header.migrations.includes(migration.name)) await executor.executeMigration(migration);
      await runner.query('DELETE FROM installation');
      const client = (await runner.connect()) as PoolClient;
      for (const table of header.tables) {
        await pipeline(
          sections.until(END_OF_TABLE),
          client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)),
        );
      }
      await sections.end();
      await resumeNumbering(runner);
      await executor.executePendingMigrations();
      fs.mkdirSync(settings.keyDir, { recursive: true, mode: 0o700 });
      for (const [keyFile, bytes] of keys) fs.writeFileSync(keyFile, bytes, { mode: 0o600, flush: true });
      const result = await finish(runner.manager, header);
      await runner.commitTransaction();
      return result;
    });
  } finally {
    await postgres.leave();
  }
}

function headerFrom(line: string, file: string): BackupHeader {
  try {
    return backupHeader.parse(JSON.parse(line));
  } catch {
    throw new StartupError(`${file} is not a Plimsoll backup that this release can read`);
  }
}

function keysToWrite(header: BackupHeader, keyDir: string): [string, Buffer][] {
  return Object.entries(header.keys).map(([name, base64]) => {
    const [file, bytes] = [path.join(keyDir, name), Buffer.from(base64, 'base64')];
    if (fs.existsSync(file) && !fs.readFileSync(file).equals(bytes)) {
      throw new StartupError(`${file} holds another key: set PLIMSOLL_DATA_DIR to a new folder`);
    }
    return [file, bytes];
  });
}

/** COPY brings the numbers back, but not the sequences that gave them. */
async function resumeNumbering(runner: QueryRunner): Promise<void> {
  const statements = (await runner.query(
    `SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%2$I)) FROM %1$I', table_name, column_name) AS sql
     FROM information_schema.columns WHERE table_schema = current_schema() AND is_identity = 'YES'`,
  )) as { sql: string }[];
  for (const { sql } of statements) await runner.query(sql);
}
