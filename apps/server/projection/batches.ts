import { setTimeout as sleep } from 'node:timers/promises';

/** Gives each key's outcome. It may return before those are settled, and the next batch then starts. */
type Run = (keys: readonly string[]) => Promise<readonly Promise<void>[]>;

interface Limits {
  readonly size: number;
  /** A batch that is not full waits until this long after the start of the last, for others to join it. */
  readonly apartMs: number;
}

interface Wait {
  readonly outcome: Promise<void>;
  readonly settle: (outcome: Promise<void>) => void;
}

/** Gathers keys into batches, one at a time. A key is worked on once at a time, and once more if asked meanwhile. */
export class Batches {
  private readonly waiting = new Map<string, Wait>();
  private readonly inHand = new Set<string>();
  private working = false;

  constructor(
    private readonly run: Run,
    private readonly limits: Limits,
  ) {}

  has(key: string): boolean {
    return this.waiting.has(key) || this.inHand.has(key);
  }

  /** Settles with work on the key that began after this call. */
  add(key: string): Promise<void> {
    let wait = this.waiting.get(key);
    if (!wait) {
      let settle!: Wait['settle'];
      const outcome = new Promise<void>((resolve) => (settle = resolve));
      this.waiting.set(key, (wait = { outcome, settle }));
      void this.work();
    }
    return wait.outcome;
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    // Keys that are added together go together.
    await Promise.resolve();
    for (let batch = this.take(); batch.size > 0; batch = this.take()) {
      const pause = batch.size < this.limits.size && sleep(this.limits.apartMs);
      const running = this.run([...batch.keys()]);
      [...batch].forEach(([key, { settle }], index) =>
        settle(running.then((outcomes) => outcomes[index]).finally(() => this.release(key))),
      );
      await Promise.allSettled([running, pause]);
    }
    this.working = false;
  }

  private take(): Map<string, Wait> {
    const batch = new Map<string, Wait>();
    for (const [key, wait] of this.waiting) {
      if (batch.size === this.limits.size) break;
      if (this.inHand.has(key)) continue;
      batch.set(key, wait);
      this.waiting.delete(key);
      this.inHand.add(key);
    }
    return batch;
  }

  private release(key: string): void {
    this.inHand.delete(key);
    if (this.waiting.has(key)) void this.work();
  }
}
