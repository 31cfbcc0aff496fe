import fs from 'node:fs';
import { DataSource } from 'typeorm';
import * as migrationsByName from '../../../../migrations/index.js';
import type { Settings } from '../settings.js';
import { StartupError } from '../startup-error.js';
import { EmbeddedPostgres } from './embedded-postgres.js';

const OLDEST_POSTGRES = 14;

export const allMigrations = Object.values(migrationsByName);

/** A Postgres that is up: the one in `DATABASE_URL`, or else the embedded one. */
export interface Postgres {
  readonly url: string;
  leave(): Promise<void>;
}

export async function joinPostgres({ env, dataDir }: Settings): Promise<Postgres> {
  try {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `PLIMSOLL_DATA_DIR must be a folder that can be written: ${(error as Error).message}`,
    );
  }
  if (env.DATABASE_URL) return { url: env.DATABASE_URL, leave: () => Promise.resolve() };
  const embedded = new EmbeddedPostgres(dataDir);
  return { url: await embedded.join(), leave: () => embedded.leave() };
}

/** A database with this release's schema. */
export class Database {
  private constructor(
    private readonly postgres: Postgres,
    /** Tells this installation's jobs from another's in a shared Redis. */
    readonly installationId: string,
  ) {}

  static async open(settings: Settings): Promise<Database> {
    const postgres = await joinPostgres(settings);
    try {
      const id = await withSchemaLock(postgres.url, allMigrations, async (source) => {
        await source.runMigrations({ transaction: 'all' });
        return (await source.query<[{ id: string }]>('SELECT id FROM installation'))[0].id;
      });
      return new Database(postgres, id);
    } catch (error) {
      await postgres.leave();
      throw error;
    }
  }

  get url(): string {
    return this.postgres.url;
  }

  close(): Promise<void> {
    return this.postgres.leave();
  }
}

/** Connects with these migrations at hand. Processes that start together take their turns here. */
export async function withSchemaLock<Result>(
  url: string,
  migrations: typeof allMigrations,
  work: (source: DataSource, release: () => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  const source = new DataSource({ type: 'postgres', url, connectTimeoutMS: 10_000, migrations });
  await source.initialize().catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot reach the database in DATABASE_URL: ${error.message || error.code}`);
  });
  try {
    const holder = source.createQueryRunner();
    await holder.query(`SELECT pg_advisory_lock(hashtext('plimsoll migrations'))`);
    await assertSuitable(source);
    return await work(source, () => holder.query('SELECT pg_advisory_unlock_all()'));
  } finally {
    await source.destroy();
  }
}

async function assertSuitable(source: DataSource): Promise<void> {
  const [{ version, encoding }] = await source.query<[{ version: number; encoding: string }]>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding`,
  );
  if (version < OLDEST_POSTGRES) {
    throw new StartupError(
      `DATABASE_URL is Postgres ${version}, and Plimsoll needs ${OLDEST_POSTGRES} or later`,
    );
  }
  if (encoding !== 'UTF8') {
    throw new StartupError(
      `The database in DATABASE_URL is encoded as ${encoding}: create it with ENCODING 'UTF8'`,
    );
  }
}
