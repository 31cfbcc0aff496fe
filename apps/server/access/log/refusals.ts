import { type ArgumentsHost, Catch } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { ProblemFilter } from '../../platform/http/problem.filter.js';
import { Problem } from '../../platform/http/problem.js';
import type { SignedRequest } from '../../platform/http/routes.js';
import { AccessLog } from './access-log.js';

/** A program that tries again and again must not bury the rest of the log. */
const NOTED_A_MINUTE = 30;

/** Answers every error. A 403 goes in the access log first, whether the guard or a handler gave it. */
@Catch()
export class Refusals extends ProblemFilter {
  private readonly lately = new LRUCache<string, Set<string>>({ max: 1000, ttl: 60_000 });

  constructor(private readonly log: AccessLog) {
    super();
  }

  override catch(error: unknown, host: ArgumentsHost): void {
    if (!(error instanceof Problem) || error.status !== 403) return super.catch(error, host);
    void this.note(host.switchToHttp().getRequest(), error).then(() => super.catch(error, host));
  }

  private async note({ caller, method, routeOptions, ip }: SignedRequest, error: Problem): Promise<void> {
    const actor = caller?.name ?? 'unknown';
    // The route's pattern, since an address may hold a secret.
    const detail = `${method} ${routeOptions.url}: ${error.message}`.replace(/\p{Cc}/gu, '?').toWellFormed();
    if (!this.lately.has(actor)) this.lately.set(actor, new Set());
    const noted = this.lately.get(actor)!;
    if (noted.size < NOTED_A_MINUTE && !noted.has(detail)) {
      noted.add(detail);
      // A database that cannot be written to does not change the answer.
      await this.log.note('refused', actor, detail, ip).catch(() => noted.delete(detail));
    }
  }
}
