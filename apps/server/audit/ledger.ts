import { Injectable } from '@nestjs/common';
import type { KeyObject } from 'node:crypto';
import { DataSource } from 'typeorm';
import type { VesselLog } from '#event-store';
import { consistencyPath, inclusionPath, LedgerFault, originOf, signCheckpoint, type Span } from '#ledger';
import { Database } from '../platform/database/database.js';
import { Problem } from '../platform/http/problem.js';
import { openLog } from '../log/open-log.js';
import { SigningKeys } from './keys/signing-keys.js';
import { StoredTree } from './stored-tree.js';
import { growTree } from './tree-growth.js';

/** Signed checkpoints of each vessel's log, and proofs against them. */
@Injectable()
export class Ledger {
  constructor(
    private readonly db: DataSource,
    private readonly database: Database,
    private readonly keys: SigningKeys,
  ) {}

  /** The signed note for the log as it stands. */
  async latest(vessel: string): Promise<string> {
    return this.sign(await openLog(this.db.manager, vessel), (await this.keys.current()).key);
  }

  async sign(log: VesselLog, key: KeyObject): Promise<string> {
    const [root] = await this.roots(log, [[0, log.head]]);
    return signCheckpoint(
      { origin: originOf(log.vessel, this.database.installationId), size: log.head, root: root! },
      key,
    );
  }

  async inclusion(vessel: string, sequence: number, asked?: number) {
    const { size, root, hashes } = await this.prove(vessel, sequence, asked, (all) => [
      [sequence - 1, sequence],
      ...inclusionPath(sequence - 1, all),
    ]);
    return { sequence, size, root, leafHash: hashes[0]!, hashes: hashes.slice(1) };
  }

  async consistency(vessel: string, from: number, asked?: number) {
    return { from, ...(await this.prove(vessel, from, asked, (all) => consistencyPath(from, all))) };
  }

  private async prove(vessel: string, least: number, asked: number | undefined, path: (all: Span) => Span[]) {
    const log = await openLog(this.db.manager, vessel);
    const size = asked ?? log.head;
    if (size > log.head)
      throw new Problem(422, {
        en: `size is ${size}, but the log has ${log.head} events`,
        zh: `size 为 ${size}，但日志只有 ${log.head} 条记录`,
      });
    if (least > size)
      throw new Problem(422, {
        en: `A tree of ${size} events has no event ${least}`,
        zh: `含 ${size} 条记录的树中没有第 ${least} 条`,
      });
    const roots = await this.roots(log, [[0, size], ...path([0, size])]);
    const [root, ...hashes] = roots.map((hash) => hash.toString('base64'));
    return { size, root: root!, hashes };
  }

  private async roots({ vessel, head }: VesselLog, spans: readonly Span[]): Promise<Buffer[]> {
    const tree = new StoredTree(this.db.manager, vessel);
    try {
      await growTree(this.db.manager, vessel, head);
      // Never put a signature to a history that departs from the one we held.
      const held = await tree.head();
      if (!(await tree.rootOf([0, held.size])).equals(held.root))
        throw new LedgerFault('The stored tree no longer gives its own root');
      const roots = [];
      for (const span of spans) roots.push(await tree.rootOf(span));
      return roots;
    } catch (error) {
      if (error instanceof LedgerFault)
        throw new Problem(409, {
          en: `The log of ${vessel} is damaged. ${error.message}`,
          zh: `${vessel} 的日志已损坏。${error.message}`,
        });
      throw error;
    }
  }
}
