import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { StartupError } from '../startup-error.js';
import { isPostgres } from './is-postgres.js';
import { accountForPostgres, postgresPrograms, type RunProgram } from './postgres-programs.js';

const KEEPER = 'plimsoll-keeper';
const PASSWORD_FILE = 'plimsoll-password';
const START_TIMEOUT_S = 120;
const PROMPTLY = { connectionTimeoutMillis: 10_000, query_timeout: 5000 };

/**
 * A private Postgres in the data folder. Processes share it, `rebuild` beside `serve` for one: each joins it
 * if it runs, even if a killed process left it, and the last to leave stops it.
 */
export class EmbeddedPostgres {
  private readonly cluster: string;
  private readonly account = accountForPostgres();
  private readonly run: RunProgram;
  private keeper?: pg.Client;

  /** `programsFolder` holds another Postgres's programs, to use in place of those that come with Plimsoll. */
  constructor(dataDir: string, programsFolder?: string) {
    this.cluster = path.join(dataDir, 'postgres');
    this.run = postgresPrograms(dataDir, this.account, programsFolder);
  }

  /** Returns its address. */
  async join(): Promise<string> {
    if (!fs.existsSync(this.cluster)) await this.initialise();
    else if (!this.runningPort()) await this.assertSameMajorVersion();
    let failure: unknown;
    for (
      let starts = 0, giveUpAt = Date.now() + START_TIMEOUT_S * 1000;
      starts < 5 && Date.now() < giveUpAt;
    ) {
      try {
        if (!this.runningPort()) {
          starts += 1;
          await this.start();
        }
        return await this.connect();
      } catch (error) {
        // Another process may be starting or stopping it just now.
        failure = error;
        await sleep(300);
      }
    }
    const reason = (failure as Error).message.split('\n')[0];
    throw new StartupError(`The embedded Postgres did not start (${reason}). See ${this.cluster}/server.log`);
  }

  async leave(): Promise<void> {
    const others = await this.keeper
      ?.query('SELECT FROM pg_stat_activity WHERE application_name = $1 AND pid <> pg_backend_pid()', [
        KEEPER,
      ])
      .catch(() => undefined);
    await this.keeper?.end();
    if (!others?.rowCount && this.runningPort())
      await this.run('pg_ctl', this.cluster, ['stop', '-m', 'fast']);
  }

  private async assertSameMajorVersion(): Promise<void> {
    const stored = fs.readFileSync(path.join(this.cluster, 'PG_VERSION'), 'utf8').trim();
    const ours = /\(PostgreSQL\) (\d+)/.exec(await this.run('pg_ctl', this.cluster, ['--version']))?.[1];
    if (stored === ours) return;
    throw new StartupError(
      `${this.cluster} was made by Postgres ${stored}, which Postgres ${ours} cannot open. Install Postgres ${stored} and set PLIMSOLL_POSTGRES_BIN to the folder of its pg_ctl. To move on to ${ours}, run "plimsoll backup" with that setting, then "plimsoll restore" without it into a new PLIMSOLL_DATA_DIR.`,
    );
  }

  /** Made under another name first, so that an interrupted first start leaves no half-made cluster. */
  private async initialise(): Promise<void> {
    const workshop = fs.mkdtempSync(`${this.cluster}-draft-`);
    const [draft, password] = [path.join(workshop, 'cluster'), path.join(workshop, PASSWORD_FILE)];
    fs.mkdirSync(draft, { mode: 0o700 });
    fs.writeFileSync(password, randomBytes(24).toString('hex'), { mode: 0o600 });
    const { account } = this;
    if (account) for (const made of [workshop, draft, password]) fs.chownSync(made, account.uid, account.gid);
    await this.run('initdb', draft, [
      '--username=plimsoll',
      `--pwfile=../${PASSWORD_FILE}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ]);
    fs.renameSync(password, path.join(draft, PASSWORD_FILE));
    fs.writeFileSync(path.join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n');
    const settings = [
      "listen_addresses = '127.0.0.1'",
      "unix_socket_directories = ''",
      'max_connections = 200',
      'log_min_messages = log',
    ];
    fs.appendFileSync(path.join(draft, 'postgresql.conf'), `${settings.join('\n')}\n`);
    try {
      fs.renameSync(draft, this.cluster);
    } catch {
      // Another process got there first.
    }
    fs.rmSync(workshop, { recursive: true });
  }

  private async start(): Promise<void> {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    await this.run('pg_ctl', this.cluster, [
      'start',
      '-l',
      'server.log',
      '-t',
      `${START_TIMEOUT_S}`,
      '-o',
      `-p ${port}`,
    ]);
  }

  private async connect(): Promise<string> {
    const password = fs.readFileSync(path.join(this.cluster, PASSWORD_FILE), 'utf8');
    const url = `postgres://plimsoll:${password}@127.0.0.1:${this.runningPort()}/postgres`;
    const keeper = new pg.Client({ connectionString: url, application_name: KEEPER, ...PROMPTLY });
    keeper.on('error', () => undefined);
    await keeper.connect();
    this.keeper = keeper;
    return url;
  }

  private runningPort(): number | undefined {
    const lock = path.join(this.cluster, 'postmaster.pid');
    if (!fs.existsSync(lock)) return undefined;
    const [pid, , , port] = fs.readFileSync(lock, 'utf8').split('\n').map(Number);
    if (!pid || !isAlive(pid)) return undefined;
    if (isPostgres(pid)) return port;
    // After a kill the id may be a zombie's or a stranger's, and Postgres would take it for its own.
    fs.rmSync(lock, { force: true });
    return undefined;
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
