import { Socket } from 'node:net';
import pg from 'pg';

/**
 * What our SQL and the driver take for granted, and a host's defaults may change. Set after connecting, since
 * poolers refuse such parameters at the start.
 */
const SESSION = `
  SET DateStyle = 'ISO, MDY'; SET IntervalStyle = postgres; SET TimeZone = 'UTC'; SET client_encoding = 'UTF8';
  SET bytea_output = hex; SET extra_float_digits = 1; SET standard_conforming_strings = on;
  SET default_transaction_isolation = 'read committed';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';`;

/**
 * For our own statements, which are short walks along an index. With no statistics yet, as after an import or a
 * restore, a bitmap scan would sort the rest of a log for each page of it; and compiling one takes longer than it runs.
 */
export const SHORT_STATEMENTS = 'SET enable_bitmapscan = off; SET jit = off';

const CONNECT_TIMEOUT_MS = 10_000;
/** A new connection must sign in and plan each statement again, just when a burst of work has no time for that. */
const KEPT_IDLE_MS = 300_000;
const PROBE_TIMEOUT_MS = 4000;
/** No statement of a running server takes this long, so a connection that says nothing meanwhile is lost. */
const SILENCE_MS = 60_000;
const SILENCE_WHILE_STOPPING_MS = 3000;

export const READ_ONLY = '25006';

const silent = () => Object.assign(new Error('The database does not answer'), { code: 'ETIMEDOUT' });

/** For migrations and backups, whose statements take as long as they must. */
export const patientConfig = (url: string, session = ''): pg.PoolConfig => ({
  connectionString: url,
  application_name: 'plimsoll',
  connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types say not
  onConnect: (client) => client.query(SESSION + session),
});

/** Makes a serving process's connections, none of which can hang it. */
export class Connections {
  private readonly sockets = new Set<Socket>();
  private stopping = false;

  constructor(private readonly url: string) {}

  poolConfig(max: number, session?: string): pg.PoolConfig {
    const watch = (client: pg.Client) => this.watch(client);
    class WatchedClient extends pg.Client {
      constructor(config?: pg.ClientConfig) {
        super(config);
        watch(this);
      }
    }
    return {
      ...patientConfig(this.url, session),
      max,
      idleTimeoutMillis: KEPT_IDLE_MS,
      Client: WatchedClient,
    };
  }

  /** From now on, waits only briefly for a database that says nothing. */
  hurry(): void {
    this.stopping = true;
    for (const socket of this.sockets) socket.setTimeout(SILENCE_WHILE_STOPPING_MS);
  }

  private watch(client: pg.Client): void {
    const { connection } = client;
    const socket = connection.stream;
    // Whoever holds the client hears of its loss from their query.
    client.on('error', () => undefined);
    // A session stays read-only when the database no longer is, or when another has become the primary.
    connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
      if (code === READ_ONLY) connection.stream.destroy();
    });
    if (!(socket instanceof Socket)) return;
    this.sockets.add(socket);
    socket.once('close', () => this.sockets.delete(socket));
    socket.setTimeout(this.stopping ? SILENCE_WHILE_STOPPING_MS : SILENCE_MS).on('timeout', () => {
      const idle = (client as { readyForQuery?: boolean }).readyForQuery;
      if (this.stopping || !idle) connection.stream.destroy(silent());
    });
  }
}

/** For health, metrics and the clock: an answer within seconds, or an error. */
export async function probe<Row extends pg.QueryResultRow>(
  pool: pg.Pool,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  let timer: NodeJS.Timeout | undefined;
  // The driver's own limit drops the connection, but does not count the wait for one.
  const query = { text, values, query_timeout: PROBE_TIMEOUT_MS + 1 };
  const late = new Promise<never>((_, reject) => (timer = setTimeout(reject, PROBE_TIMEOUT_MS, silent())));
  const { rows } = await Promise.race([pool.query<Row>(query), late]).finally(() => clearTimeout(timer));
  return rows;
}
