import pg from 'pg';
import { StartupError } from '../startup-error.js';
import { patientConfig, READ_ONLY } from './connections.js';

const OLDEST_POSTGRES = 14;

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;

/** The driver takes these modes for `verify-full`, with a long warning at each start. */
export const withPlainSslMode = (url: string): string =>
  url.includes('uselibpqcompat=true')
    ? url
    : url.replace(/([?&]sslmode=)(prefer|require|verify-ca)\b/, '$1verify-full');

function adviceOn({ code = '', message }: NodeJS.ErrnoException): string | undefined {
  if (UNTRUSTED.test(code)) {
    return "Download your provider's CA certificate and add sslrootcert=/path/to/ca.pem to the address. sslmode=no-verify encrypts without checking who answers.";
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return 'Use the host that the certificate names, or check only its CA with uselibpqcompat=true&sslmode=verify-ca.';
  }
  if (/no encryption|SSL (connection is )?required|SSL off/i.test(message))
    return 'Add sslmode=verify-full to the address.';
  if (/does not support SSL/.test(message)) return 'Turn on TLS there, or take sslmode out of the address.';
  if (code === '53300')
    return 'Raise its connection limit, or lower PLIMSOLL_DATABASE_CONNECTIONS in the other processes.';
  if (code === READ_ONLY) return 'It is read-only: use the primary, with a role that may write.';
  return undefined;
}

/** Says in one line why the database cannot be used, and what to do where that is known. */
export function unusable(error: unknown): StartupError {
  if (error instanceof StartupError) return error;
  const fault = error as NodeJS.ErrnoException;
  const reason = `Cannot use the database in DATABASE_URL: ${fault.message || fault.code}`;
  const advice = adviceOn(fault);
  return new StartupError(advice ? `${reason}. ${advice}` : reason);
}

/** Leaves nothing behind in the session, since it may turn out to be somebody else's next. */
export async function assertSuitable(url: string): Promise<void> {
  const clients: pg.Client[] = [];
  const connect = async () => {
    const client = new pg.Client({ ...patientConfig(url), query_timeout: 10_000 });
    await client.on('error', () => undefined).connect();
    clients.push(client);
    return client;
  };
  try {
    const client = await connect();
    if (!(await hasOwnSession(client, connect))) {
      throw new StartupError(
        "DATABASE_URL leads through a pooler in transaction mode (PgBouncer's pool_mode = transaction), and Plimsoll needs sessions of its own. Use the database's direct address, or pool_mode = session.",
      );
    }
    await assertVersionAndEncoding(client);
  } catch (error) {
    throw unusable(error);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}

/** Under transaction pooling, one client meets several backends, or two clients meet the same one. */
async function hasOwnSession(client: pg.Client, connect: () => Promise<pg.Client>): Promise<boolean> {
  const backendOf = async (asker: pg.Client) =>
    (await asker.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]?.pid;
  const ours = await backendOf(client);
  // A pooler makes this number up.
  if (ours === (client as { processID?: number }).processID) return true;
  const other = await connect();
  for (let round = 0; round < 3; round++) {
    if ((await backendOf(client)) !== ours || (await backendOf(other)) === ours) return false;
  }
  return true;
}

async function assertVersionAndEncoding(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding`,
  );
  const { version = 0, encoding } = rows[0] ?? {};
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

/** The statements that give the role what it lacks, in the order in which it needs them. */
export const MISSING_GRANTS = `
  SELECT concat_ws(' ',
    CASE WHEN NOT coalesce(has_schema_privilege(current_schema(), 'CREATE'), false)
      THEN format('GRANT USAGE, CREATE ON SCHEMA %I TO %I;', coalesce(current_schema(), 'public'), current_user) END,
    CASE WHEN $1 AND NOT has_database_privilege(current_database(), 'CREATE')
      THEN format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user) END) AS grants`;

/** How many connections the role may have to this database. */
export const CONNECTION_LIMIT = `
  SELECT least(nullif(rolconnlimit, -1), nullif(datconnlimit, -1),
    current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int) AS allowed
  FROM pg_roles, pg_database WHERE rolname = session_user AND datname = current_database()`;
