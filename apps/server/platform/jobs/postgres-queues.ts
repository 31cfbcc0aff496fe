import { setTimeout as sleep } from 'node:timers/promises';
import {
  DEFAULT_SCHEMA,
  type PgPool,
  PostgresConnection,
  PostgresQueueBackend,
  type QueueBaseOptions,
} from 'bullmq';
import pg from 'pg';
import type { Database } from '../database/database.js';
import { unusable } from '../database/suitability.js';

const PAUSE_AFTER_FAILURE_MS = 1000;

/** BullMQ asks again at once after most errors, and would spin on a database that has turned read-only. */
function pausingAfterFailure(pool: pg.Pool): PgPool {
  const query = pool.query.bind(pool) as PgPool['query'];
  return Object.assign(pool, {
    query: (text: string, values?: unknown[]) =>
      query(text, values).catch(async (error) => {
        await sleep(PAUSE_AFTER_FAILURE_MS);
        throw error;
      }),
  });
}

/** One small pool and one listener for all of a process's queues, where BullMQ would open several for each. */
export class PostgresQueues extends PostgresConnection {
  constructor({ connections, poolSizes }: Database) {
    const session = `SET search_path = ${DEFAULT_SCHEMA}`;
    super(pausingAfterFailure(new pg.Pool(connections.poolConfig(poolSizes.queue, session))));
    this.setMaxListeners(0);
  }

  readonly backendFor = (name: string, options: QueueBaseOptions) =>
    new PostgresQueueBackend(this, name, { ...options, connection: this.pool });

  /** BullMQ never repeats a first attempt that failed, so it is made before any worker depends on it. */
  connect(): Promise<void> {
    return this.waitUntilReady().catch((error) => Promise.reject(unusable(error)));
  }

  override async getListenClient() {
    const client = await super.getListenClient();
    (client as pg.PoolClient).setMaxListeners(0);
    return client;
  }

  /** Each queue calls this as it closes, while the others still need the connection. */
  override close(): Promise<void> {
    return Promise.resolve();
  }

  async end(): Promise<void> {
    await super.close();
    await this.pool.end();
  }
}
