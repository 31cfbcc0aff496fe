import { createPublicKey, type KeyObject } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { KeyView } from '#api';
import { prepared } from '#event-store';
import { fingerprintOf, pemOf, signSuccession, type Succession, verifierKeyOf } from '#ledger';
import { Problem } from '../../platform/http/problem.js';
import { Keyring } from './keyring.js';

/** A new key in its place would look, to an inspector, just like a forger's. */
export class MissingKey extends Problem {
  /** For the operator. */
  readonly advice: string;

  constructor(folder: string) {
    super(503, {
      en: "The signing key is missing, so nothing can be signed. The server's log tells its operator what to do.",
      zh: '签名密钥缺失，无法签名。运维人员可查看服务器日志了解处理方法。',
    });
    this.advice =
      `This installation's signing key is not in ${folder}, so no checkpoint or audit pack can be signed. ` +
      'Set PLIMSOLL_DATA_DIR to the folder that has it, or put it back. If it is lost for good, run: plimsoll key rotate --lost';
  }
}

interface Known {
  readonly number: number;
  readonly pem: string;
  readonly succession: string | null;
}

type Cause = Pick<Succession, 'why' | 'backupMadeAt'>;

export const publicPemOf = (privateKey: KeyObject): string => pemOf(createPublicKey(privateKey));

/**
 * The private keys are in a folder and the public ones in the database, so that the loss of either shows. Both are
 * read each time, and so a rotation needs no restart.
 */
export class SigningKeys {
  private readonly keyring: Keyring;

  constructor(
    private readonly db: EntityManager,
    folder: string,
    private readonly now: () => Date,
  ) {
    this.keyring = new Keyring(folder);
  }

  /** The key that signs, and the notes by which it follows from the first. */
  async current(): Promise<{ key: KeyObject; successions: string[] }> {
    const { known, key } = await this.settled();
    if (!key) throw new MissingKey(this.keyring.folder);
    return { key, successions: known.flatMap(({ succession }) => succession ?? []) };
  }

  /** Newest first. */
  async list(): Promise<KeyView[]> {
    const { known, held } = await this.settled();
    return known.toReversed().map((row, place) => {
      const key = createPublicKey(row.pem);
      const forms = { fingerprint: fingerprintOf(key), verifierKey: verifierKeyOf(key) };
      return { ...row, ...forms, current: place === 0, held: !!halfOf(row, held) };
    });
  }

  /** Only a key that was lost, or a restore, goes on without the last key's endorsement. */
  async rotate(actor: string, cause: Cause = { why: 'rotated' }): Promise<KeyView> {
    await this.alone(async (keys) => {
      const { known, held, key } = await keys.takeIn();
      if (!key && cause.why === 'rotated') throw new MissingKey(this.keyring.folder);
      const number = Math.max(0, known.at(-1)?.number ?? 0, ...held.keys()) + 1;
      const why = key && cause.why === 'lost' ? 'rotated' : cause.why;
      await keys.record(number, await this.keyring.create(number), key, actor, { ...cause, why });
    });
    return (await this.list())[0]!;
  }

  private async state() {
    const sql = 'SELECT number, pem, succession FROM signing_keys ORDER BY number';
    const known = await prepared<Known>(this.db, sql);
    const held = await this.keyring.read();
    const last = known.at(-1);
    const unrecorded = [...held].filter(([number]) => number > (last?.number ?? 0));
    return { known, held, unrecorded, key: last && halfOf(last, held) };
  }

  private async settled() {
    const state = await this.state();
    const behind = state.known.length === 0 || (state.key && state.unrecorded.length > 0);
    return behind ? this.alone((keys) => keys.takeIn()) : state;
  }

  /** Makes the first key, and records those that were made with no database at hand. */
  private async takeIn() {
    const { known, held, unrecorded, key } = await this.state();
    if (known.length === 0 && held.size === 0 && !(await this.hasSigned()))
      unrecorded.push([1, await this.keyring.create(1)]);
    // Keys without the last one that we know are another installation's.
    if (key || known.length === 0) {
      let last = key;
      for (const [number, next] of unrecorded) {
        await this.record(number, next, last, 'command line', last && { why: 'rotated' });
        last = next;
      }
    }
    return this.state();
  }

  /** Before keys were recorded, these were the only traces of one. */
  private async hasSigned(): Promise<boolean> {
    const sql = `SELECT WHERE EXISTS (SELECT FROM access_log WHERE action = 'exported' AND detail LIKE 'audit pack %')
      OR EXISTS (SELECT FROM messages WHERE digest::text LIKE '%— plimsoll %')`;
    return (await prepared(this.db, sql)).length > 0;
  }

  private async record(
    number: number,
    key: KeyObject,
    last: KeyObject | undefined,
    actor: string,
    cause?: Cause,
  ) {
    const at = this.now().toISOString();
    const succession = cause ? signSuccession({ ...cause, at }, key, last) : null;
    await prepared(this.db, 'INSERT INTO signing_keys VALUES ($1, $2, $3)', [
      number,
      publicPemOf(key),
      succession,
    ]);
    if (!cause) return;
    const endorsement = last ? `endorsed by ${fingerprintOf(last)}` : 'not endorsed, as the last was lost';
    await prepared(
      this.db,
      `INSERT INTO access_log (at, action, actor, detail) VALUES ($1, 'key-rotated', $2, $3)`,
      [at, actor, `key ${number} (${fingerprintOf(key)}), ${endorsement}`],
    );
  }

  private alone<Result>(work: (keys: SigningKeys) => Promise<Result>): Promise<Result> {
    return this.db.transaction(async (tx) => {
      await tx.query(`SELECT pg_advisory_xact_lock(hashtext('plimsoll signing keys'))`);
      return work(new SigningKeys(tx, this.keyring.folder, this.now));
    });
  }
}

function halfOf({ number, pem }: Known, held: ReadonlyMap<number, KeyObject>): KeyObject | undefined {
  const key = held.get(number);
  return key && publicPemOf(key) === pem ? key : undefined;
}
