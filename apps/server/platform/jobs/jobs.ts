import { setTimeout as sleep } from 'node:timers/promises';
import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { Queue, type QueueOptions, setDefaultBackendFactory, Worker } from 'bullmq';
import { Database } from '../database/database.js';
import { Settings } from '../settings.js';
import { PostgresQueues } from './postgres-queues.js';

/**
 * Background work whose truth is in Postgres. A job carries only a key, and says "look at this": losing it,
 * or running it twice, must do no harm, because `due` finds again whatever is still undone.
 */
export interface Work {
  readonly name: string;
  readonly concurrency: number;
  /** It spends its time waiting on other servers, and holds no database connection meanwhile. */
  readonly waitsOnOthers?: boolean;
  /**
   * `run` gathers keys into batches, and keeps to its share of connections. A worker then takes its own nudges
   * with no trip through the queue, which carries only those of API processes and what the sweep finds.
   */
  readonly gathers?: boolean;
  readonly sweepEveryMs: number;
  /** The keys that have work outstanding. */
  due(): Promise<readonly string[]>;
  run(key: string): Promise<unknown>;
}

export interface WorkQueue {
  /** Asks for the key to be looked at soon. Never waits and never fails: the sweep makes up for a lost nudge. */
  nudge(key: string): void;
}

/** Nudges that come this close together go to the queue in one trip. */
const GATHER_MS = 15;
/** Beyond this the queue is away or behind, and nudges would only pile up in memory. */
const MAX_GATHERED = 5000;
const CLOSE_TIMEOUT_MS = 5000;

/** Carries work on BullMQ: on Redis if there is one, or else on Postgres. */
@Injectable()
export class Jobs implements BeforeApplicationShutdown {
  private readonly logger = new Logger(Jobs.name);
  private readonly options: QueueOptions;
  private postgresQueues?: PostgresQueues;
  private readonly outOfReach: string;
  private readonly defined: { work: Work; queue?: Queue }[] = [];
  private readonly workers: Worker[] = [];
  private readonly stopping = new AbortController();
  private readonly complainedAt = new Map<string, number>();

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
  ) {
    const { REDIS_URL } = settings.env;
    this.outOfReach = `The job queue in ${REDIS_URL ? 'REDIS_URL' : 'Postgres'} is out of reach, so alerts wait`;
    this.options = REDIS_URL
      ? { connection: { url: REDIS_URL }, prefix: `plimsoll-${database.installationId}` }
      : { connection: {} };
  }

  /** Call it in a constructor. Nothing runs until `start`. */
  define(work: Work): WorkQueue {
    const defined: (typeof this.defined)[number] = { work };
    this.defined.push(defined);
    const gathered = new Set<string>();
    let sending = false;
    const send = async (queue: Queue) => {
      sending = true;
      while (gathered.size > 0 && !this.stopping.signal.aborted) {
        await sleep(GATHER_MS);
        const keys = [...gathered];
        gathered.clear();
        await this.enqueue(queue, keys);
      }
      sending = false;
    };
    return {
      nudge: (key) => {
        if (!defined.queue || this.stopping.signal.aborted) return;
        if (work.gathers && this.settings.role !== 'api') return void this.run(work, key);
        if (gathered.size >= MAX_GATHERED) return;
        gathered.add(key);
        if (!sending) void send(defined.queue);
      },
    };
  }

  async start(): Promise<void> {
    if (!this.settings.env.REDIS_URL) {
      this.postgresQueues = new PostgresQueues(this.database);
      await this.postgresQueues.connect();
      setDefaultBackendFactory(this.postgresQueues.backendFor);
    }
    for (const defined of this.defined) {
      const { work } = defined;
      const queue = new Queue(work.name, { ...this.options, streams: { events: { maxLen: 100 } } });
      queue.on('error', (error) => this.complain(this.outOfReach, error));
      defined.queue = queue;
      if (this.settings.role === 'api') continue;

      const worker = new Worker<{ key: string }>(work.name, (job) => this.run(work, job.data.key), {
        ...this.options,
        concurrency: Math.min(
          work.concurrency,
          work.waitsOnOthers || work.gathers ? Infinity : this.database.fairShare,
        ),
        // A killed worker's key is free again after these two.
        lockDuration: 10_000,
        stalledInterval: 3000,
      });
      worker.on('error', (error) => {
        // A slow job may end just as its lock is being renewed, and running one twice would do no harm either.
        if (!error.message.startsWith('could not renew lock')) this.complain(this.outOfReach, error);
      });
      this.workers.push(worker);
      void this.sweep(work, queue);
    }
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    const closing = [...this.workers, ...this.defined.flatMap(({ queue }) => queue ?? [])].map((it) =>
      it.close(),
    );
    const closed = Promise.allSettled(closing).then(() => this.postgresQueues?.end());
    // Closing waits for running jobs, and for ever if Redis is away.
    await Promise.race([closed, sleep(CLOSE_TIMEOUT_MS, undefined, { ref: false })]);
  }

  private async run(work: Work, key: string): Promise<void> {
    try {
      await work.run(key);
    } catch (error) {
      this.complain(`${work.name} failed for ${key}, and will be tried again`, error);
    }
  }

  private async enqueue(queue: Queue, keys: readonly string[]): Promise<void> {
    const jobs = keys.map((key) => ({
      name: queue.name,
      data: { key },
      opts: {
        // One job a key at a time, and one more if it is asked for while that one runs.
        deduplication: { id: `key-${encodeURIComponent(key)}`, keepLastIfActive: true },
        removeOnComplete: true,
        removeOnFail: true,
      },
    }));
    await queue.addBulk(jobs).catch((error) => this.complain(this.outOfReach, error));
  }

  /** A timer of our own, since BullMQ's schedulers would vanish with a flush. */
  private async sweep(work: Work, queue: Queue): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        const keys = await work.due();
        if (keys.length > 0 && !signal.aborted) await this.enqueue(queue, keys);
      } catch (error) {
        this.complain(`The sweep for ${work.name} failed`, error);
      }
      await sleep(work.sweepEveryMs, undefined, { signal }).catch(() => undefined);
    }
  }

  /** An outage repeats itself many times a second; once a minute is enough. */
  private complain(what: string, error: unknown): void {
    const now = performance.now();
    if (this.stopping.signal.aborted || now - (this.complainedAt.get(what) ?? -Infinity) < 60_000) return;
    if (this.complainedAt.size > 1000) this.complainedAt.clear();
    this.complainedAt.set(what, now);
    const { message, code, stack } = error as NodeJS.ErrnoException;
    this.logger.error(`${what}: ${message || code}`, stack);
  }
}
