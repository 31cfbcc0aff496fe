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

/** The workers share one listener, and the driver wants a client's queries one at a time. */
function takeTurns(client: pg.PoolClient): void {
  const query = client.query.bind(client) as PgPool['query'];
  let last: Promise<unknown> = Promise.resolve();
  Object.assign(client.setMaxListeners(0), {
    query(text: string, values?: unknown[]) {
      const ask = () => query(text, values);
      return (last = last.then(ask, ask));
    },
  });
}

/** One small pool and one listener for all of a process's queues, where BullMQ would open several for each. */
export class PostgresQueues extends PostgresConnection {
  private listener?: pg.PoolClient;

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
    if (client !== this.listener) takeTurns((this.listener = client as pg.PoolClient));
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
