import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { DataSource } from 'typeorm';
import { Database } from '../platform/database/database.js';
import { Batches } from './batches.js';
import { type Follower, Followers } from './followers.js';
import { FullPass } from './full-pass.js';
import { QuietPass } from './quiet-pass.js';

export type { Follower, Pass } from './followers.js';

export const BATCH = { size: 50, apartMs: 20 };

/** Brings a vessel's projection up to her log and up to now. Running it twice, or in two places, does no harm. */
@Injectable()
export class Projector {
  private readonly batches = new Batches((vessels) => this.projectAll(vessels), BATCH);
  private readonly inTurn: ReturnType<typeof pLimit>;

  constructor(
    private readonly db: DataSource,
    private readonly followers: Followers,
    private readonly quietPass: QuietPass,
    private readonly fullPass: FullPass,
    database: Database,
  ) {
    this.inTurn = pLimit(database.fairShare);
  }

  follow(follower: Follower): void {
    this.followers.add(follower);
  }

  /** She goes in the next batch, with whatever other vessels are waiting. */
  project(vessel: string): Promise<void> {
    return this.batches.add(vessel);
  }

  hasInHand(vessel: string): boolean {
    return this.batches.has(vessel);
  }

  /**
   * Forgets the projection and makes it from the first event. Readers see the old one until the new one commits.
   * Returns the length of the log.
   */
  rebuild(vessel: string): Promise<number> {
    return this.passFully(vessel, true);
  }

  private async projectAll(vessels: readonly string[]): Promise<Promise<void>[]> {
    const done = await this.quietPass.run(vessels).catch(() => undefined);
    return vessels.map(async (vessel) => {
      if (done?.has(vessel)) return;
      await this.inTurn(async () => {
        // The batch failed. Tried alone, a ship's fault is reported as hers and holds up no other.
        if (!done && (await this.quietPass.run([vessel])).has(vessel)) return;
        await this.passFully(vessel, false);
      });
    });
  }

  private async passFully(vessel: string, afresh: boolean): Promise<number> {
    const committed: (() => void)[] = [];
    const afterCommit = (action: () => void) => void committed.push(action);
    const head = await this.db.transaction((tx) => this.fullPass.run({ tx, vessel, afterCommit }, afresh));
    for (const action of committed) action();
    return head;
  }
}
