import fs from 'node:fs';
import { DataSource } from 'typeorm';
import * as migrations from '../../../migrations/index.js';
import type { Settings } from '../settings.js';
import { StartupError } from '../startup-error.js';
import { EmbeddedPostgres } from './embedded-postgres.js';

const OLDEST_POSTGRES = 14;

/** A migrated database: the one in `DATABASE_URL`, or else the embedded one. */
export class Database {
  private constructor(
    readonly url: string,
    /** Tells this installation's jobs from another's in a shared Redis. */
    readonly installationId: string,
    private readonly embedded?: EmbeddedPostgres,
  ) {}

  static async open({ env, dataDir }: Settings): Promise<Database> {
    try {
      fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      fs.accessSync(dataDir, fs.constants.W_OK);
    } catch (error) {
      throw new StartupError(
        `PLIMSOLL_DATA_DIR must be a folder that can be written: ${(error as Error).message}`,
      );
    }
    const embedded = env.DATABASE_URL ? undefined : new EmbeddedPostgres(dataDir);
    const url = (await embedded?.join()) ?? env.DATABASE_URL ?? '';
    try {
      return new Database(url, await migrate(url), embedded);
    } catch (error) {
      await embedded?.leave();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.embedded?.leave();
  }
}

async function migrate(url: string): Promise<string> {
  const source = new DataSource({
    type: 'postgres',
    url,
    connectTimeoutMS: 10_000,
    migrations: Object.values(migrations),
  });
  await source.initialize().catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot reach the database in DATABASE_URL: ${error.message || error.code}`);
  });
  try {
    // Held until the connection closes, so that processes starting together migrate one after another.
    await source.createQueryRunner().query(`SELECT pg_advisory_lock(hashtext('plimsoll migrations'))`);
    await assertSuitable(source);
    await source.runMigrations({ transaction: 'all' });
    const [{ id }] = await source.query<[{ id: string }]>('SELECT id FROM installation');
    return id;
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
