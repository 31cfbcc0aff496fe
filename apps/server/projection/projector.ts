import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Follower, Followers } from './followers.js';
import { FullPass } from './full-pass.js';
import { QuietPass } from './quiet-pass.js';

export type { Follower, Pass } from './followers.js';

/** Brings one vessel's projection up to her log and up to now. Running it twice, or in two places, does no harm. */
@Injectable()
export class Projector {
  constructor(
    private readonly db: DataSource,
    private readonly followers: Followers,
    private readonly quietPass: QuietPass,
    private readonly fullPass: FullPass,
  ) {}

  follow(follower: Follower): void {
    this.followers.add(follower);
  }

  /**
   * `afresh` forgets the projection and makes it from the first event. Readers see the old one until the new
   * one commits. Returns the length of the log.
   */
  async project(vessel: string, { afresh = false } = {}): Promise<number> {
    const quietly = afresh ? undefined : await this.quietPass.attempt(vessel);
    if (quietly) return quietly;

    const committed: (() => void)[] = [];
    const afterCommit = (action: () => void) => void committed.push(action);
    const head = await this.db.transaction((tx) => this.fullPass.run({ tx, vessel, afterCommit }, afresh));
    for (const action of committed) action();
    return head;
  }
}
