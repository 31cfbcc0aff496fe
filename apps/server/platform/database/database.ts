import fs from 'node:fs';
import pg from 'pg';
import { AdvancedConsoleLogger, DataSource } from 'typeorm';
import * as migrationsByName from '../../../../migrations/index.js';
import { FEWEST_CONNECTIONS, type Settings } from '../settings.js';
import { StartupError } from '../startup-error.js';
import { Connections, patientConfig, probe } from './connections.js';
import { EmbeddedPostgres } from './embedded-postgres.js';
import { migrateQueue } from './queue-schema.js';
import {
  assertSuitable,
  CONNECTION_LIMIT,
  MISSING_GRANTS,
  unusable,
  withPlainSslMode,
} from './suitability.js';

const USUAL_CONNECTIONS = 18;
const NO_PRIVILEGE = '42501';

/** Changes nothing, and fails wherever a write would. */
const TRY_WRITING = 'UPDATE installation SET id = id WHERE false';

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
  if (env.DATABASE_URL) return { url: withPlainSslMode(env.DATABASE_URL), leave: () => Promise.resolve() };
  const embedded = new EmbeddedPostgres(dataDir, env.PLIMSOLL_POSTGRES_BIN);
  return { url: await embedded.join(), leave: () => embedded.leave() };
}

/** A database with this release's schema. */
export class Database {
  readonly connections: Connections;
  /** How this process's connections are shared between its work and, with no Redis, the job queue. */
  readonly poolSizes: { readonly work: number; readonly queue: number };
  /** One connection apart, so that a busy process is not taken for one whose database is away. */
  private readonly lookout: pg.Pool;

  private constructor(
    private readonly postgres: Postgres,
    /** Tells this installation's jobs from another's in a shared Redis. */
    readonly installationId: string,
    budget: number,
    hasQueue: boolean,
  ) {
    this.connections = new Connections(postgres.url);
    const queue = hasQueue ? Math.max(2, Math.floor(budget / 4)) : 0;
    this.poolSizes = { work: budget - queue - 1, queue };
    this.lookout = new pg.Pool(this.connections.poolConfig(1)).on('error', () => undefined);
  }

  /** A command such as `rebuild` runs no jobs, and needs neither the queue's schema nor its connections. */
  static async open(settings: Settings, { runsJobs = false } = {}): Promise<Database> {
    const postgres = await joinPostgres(settings);
    const hasQueue = runsJobs && !settings.env.REDIS_URL;
    try {
      return await withSchemaLock(postgres.url, allMigrations, async (source) => {
        const budget = await connectionBudget(source, settings);
        await migrate(source, hasQueue);
        const [{ id }] = await source.query<[{ id: string }]>('SELECT id FROM installation');
        return new Database(postgres, id, budget, hasQueue);
      });
    } catch (error) {
      await postgres.leave();
      throw unusable(error);
    }
  }

  /** No one kind of work may take all the connections from requests. */
  get fairShare(): number {
    return Math.ceil(this.poolSizes.work / 2);
  }

  get url(): string {
    return this.postgres.url;
  }

  /** Answers within seconds, or throws. */
  probe<Row extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<Row[]> {
    return probe(this.lookout, text, values);
  }

  async assertWritable(): Promise<void> {
    await this.probe(TRY_WRITING);
  }

  async close(): Promise<void> {
    this.connections.hurry();
    await this.lookout.end();
    await this.postgres.leave();
  }
}

/** By default two processes fit within the role's limit, with room for a backup beside them. */
async function connectionBudget(source: DataSource, { env }: Settings): Promise<number> {
  const [{ allowed }] = await source.query<[{ allowed: number }]>(CONNECTION_LIMIT);
  const share = Math.min(USUAL_CONNECTIONS, Math.floor((allowed - 2) / 2));
  const budget = env.PLIMSOLL_DATABASE_CONNECTIONS ?? Math.max(FEWEST_CONNECTIONS, share);
  if (budget <= allowed) return budget;
  const remedy =
    allowed < FEWEST_CONNECTIONS ? 'Raise its CONNECTION LIMIT' : 'Lower PLIMSOLL_DATABASE_CONNECTIONS';
  throw new StartupError(
    `The role in DATABASE_URL may have ${allowed} connections, and this process needs ${budget}. ${remedy}.`,
  );
}

async function migrate(source: DataSource, hasQueue: boolean): Promise<void> {
  try {
    await source.runMigrations({ transaction: 'all' });
    await source.query(TRY_WRITING);
    if (hasQueue) await migrateQueue(source);
  } catch (error) {
    const { code, message } = error as pg.DatabaseError;
    if (code !== NO_PRIVILEGE) throw error;
    const [{ grants }] = await source.query<[{ grants: string }]>(MISSING_GRANTS, [hasQueue]);
    const remedy = grants ? `As the database's owner, run: ${grants}` : 'Use the role that made the tables.';
    throw new StartupError(`The role in DATABASE_URL lacks a right (${message}). ${remedy}`);
  }
}

/** Connects with these migrations at hand. Processes that start together take their turns here. */
export async function withSchemaLock<Result>(
  url: string,
  migrations: typeof allMigrations,
  work: (source: DataSource, release: () => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  await assertSuitable(url);
  const extra = patientConfig(
    url,
    'SET statement_timeout = 0; SET lock_timeout = 0; SET idle_session_timeout = 0',
  );
  // The caller says what failed, in one line.
  const logger = new AdvancedConsoleLogger();
  logger.logMigration = () => undefined;
  const source = new DataSource({ type: 'postgres', extra, migrations, logger });
  await source.initialize().catch((error) => Promise.reject(unusable(error)));
  try {
    const holder = source.createQueryRunner();
    await holder.query(`SELECT pg_advisory_lock(hashtext('plimsoll migrations'))`);
    return await work(source, () => holder.query('SELECT pg_advisory_unlock_all()'));
  } finally {
    await source.destroy();
  }
}
