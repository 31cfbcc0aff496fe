import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { DataSource, type EntityManager } from 'typeorm';
import { LONGEST_WAIT_S } from '#api';
import type { Calculation, Calculator } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { RULES_VERSION } from '../../platform/version.js';
import { CalculationWork, type Purpose } from './calculation-work.js';
import type { ThreadOrder } from './in-thread.js';

/** How long a request waits for heavy work before it answers without it. */
export const LONGEST_WAIT_MS = LONGEST_WAIT_S * 1000;

const POLL_MS = 100;
const MAX_WAITING_QUESTIONS = 20;

type Result = { readonly output: unknown } | { readonly failure: string };

export class CalculationFailed extends Error {}

/** One reader's dealings with a vessel's heavy work. It answers from memory, and notes what it could not answer. */
export class Worksheet {
  /** By hash. */
  readonly missing = new Map<string, ThreadOrder>();
  /** The mean over what is missing, when last looked up. */
  progress = 0;
  private readonly results = new Map<string, Result>();

  constructor(
    readonly vessel: string,
    private readonly shared: LRUCache<string, Result>,
  ) {}

  readonly calculator: Calculator = <Input, Output>({ name }: Calculation<Input, Output>, given: Input) => {
    const input = JSON.stringify(given);
    const hash = createHash('sha256')
      .update(`${RULES_VERSION} ${this.vessel} ${name} ${input}`)
      .digest('hex');
    const result = this.results.get(hash) ?? this.shared.get(hash);
    if (!result) return void this.missing.set(hash, { name, input });
    this.results.set(hash, result);
    if ('failure' in result) throw new CalculationFailed(`${name} failed: ${result.failure}`);
    return result.output as Output;
  };

  receive({ hash, output, failure }: StoredResult): void {
    const result = output === null ? { failure: failure ?? '' } : { output: JSON.parse(output) as unknown };
    this.results.set(hash, result);
    if (output !== null) this.shared.set(hash, result, { size: output.length });
    this.missing.delete(hash);
  }
}

interface StoredResult {
  readonly hash: string;
  readonly output: string | null;
  readonly failure: string | null;
}

/** Heavy work for rules and routes: ordered as rows, done by `CalculationWork`, and cached by a hash of its input. */
@Injectable()
export class Calculations {
  private readonly recent = new LRUCache<string, Result>({ maxSize: 32 * 2 ** 20 });

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly work: CalculationWork,
  ) {}

  worksheetFor(vessel: string): Worksheet {
    return new Worksheet(vessel, this.recent);
  }

  /**
   * Runs a reader until it lacks nothing, or until `waitMs` is up; then `sheet.missing` is what it went without.
   * The reader is run again after each arrival, so it must change nothing.
   */
  async settle<Value>(
    sheet: Worksheet,
    { purpose, waitMs }: { purpose: Purpose; waitMs: number },
    read: (calculator: Calculator) => Value | Promise<Value>,
  ): Promise<Value> {
    const deadline = performance.now() + waitMs;
    for (;;) {
      const value = await read(sheet.calculator);
      if (await this.collect(this.db.manager, sheet)) continue;
      if (sheet.missing.size === 0) return value;
      (await this.order(this.db.manager, sheet, purpose))();
      let arrived = false;
      while (sheet.missing.size > 0 && performance.now() < deadline && !this.work.stopping.aborted) {
        await sleep(POLL_MS);
        arrived = (await this.collect(this.db.manager, sheet)) || arrived;
      }
      if (!arrived) return value;
    }
  }

  /** Looks in Postgres for what is missing. True if anything was there. */
  async collect(db: EntityManager, sheet: Worksheet): Promise<boolean> {
    const wanted = [...sheet.missing.keys()];
    if (wanted.length === 0) return false;
    const rows = await prepared<StoredResult & { progress: number; finished: boolean }>(
      db,
      `SELECT hash, output, failure, progress, finished_at IS NOT NULL AS finished
       FROM calculations WHERE vessel = $1 AND hash = ANY ($2)`,
      [sheet.vessel, wanted],
    );
    sheet.progress = rows.reduce((sum, row) => sum + row.progress, 0) / wanted.length;
    for (const row of rows) if (row.finished) sheet.receive(row);
    return sheet.missing.size < wanted.length;
  }

  /** Before a fold of a whole log, which would otherwise find out what it needs and then start over. */
  async recall(db: EntityManager, sheet: Worksheet): Promise<void> {
    const rows = await prepared<StoredResult>(
      db,
      `SELECT hash, output, failure FROM calculations
       WHERE vessel = $1 AND purpose = 'finding' AND rules_version = $2 AND finished_at IS NOT NULL
       ORDER BY finished_at DESC LIMIT 20`,
      [sheet.vessel, RULES_VERSION],
    );
    for (const row of rows) sheet.receive(row);
  }

  /** Orders what is missing. Call what it returns once `db` has committed, to have the work begin at once. */
  async order(db: EntityManager, { vessel, missing }: Worksheet, purpose: Purpose): Promise<() => void> {
    if (purpose === 'question') await this.refuseIfBusy(db, vessel, [...missing.keys()]);
    const fresh: string[] = [];
    for (const [hash, { name, input }] of missing) {
      const added = await prepared(
        db,
        `INSERT INTO calculations (vessel, hash, name, rules_version, purpose, input, ordered_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT DO NOTHING RETURNING hash`,
        [vessel, hash, name, RULES_VERSION, purpose, input, timestamp(this.clock.now())],
      );
      if (added.length > 0) fresh.push(hash);
    }
    return () => fresh.forEach((hash) => this.work.nudge(purpose, vessel, hash));
  }

  private async refuseIfBusy(db: EntityManager, vessel: string, hashes: readonly string[]): Promise<void> {
    const waiting = await prepared<{ hash: string }>(
      db,
      `SELECT hash FROM calculations
       WHERE vessel = $1 AND finished_at IS NULL AND purpose = 'question' AND rules_version = $2`,
      [vessel, RULES_VERSION],
    );
    const total = new Set([...waiting.map((row) => row.hash), ...hashes]).size;
    if (total > waiting.length && total > MAX_WAITING_QUESTIONS) {
      const detail = {
        en: `At most ${MAX_WAITING_QUESTIONS} calculations may wait for one vessel. Ask again when some are done.`,
        zh: `每艘船最多 ${MAX_WAITING_QUESTIONS} 项计算排队，请稍后再试。`,
      };
      throw new Problem(429, detail, { retryAfterS: 10 });
    }
  }
}
