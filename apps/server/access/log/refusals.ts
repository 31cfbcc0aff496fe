import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { catchError, type Observable } from 'rxjs';
import { Problem } from '../../platform/http/problem.js';
import type { SignedRequest } from '../../platform/http/routes.js';
import { AccessLog } from './access-log.js';

/** A program that tries again and again must not bury the rest of the log. */
const NOTED_A_MINUTE = 30;

/** Puts each 403 in the access log, whether the guard or a handler gave it. */
@Injectable()
export class Refusals implements NestInterceptor {
  private readonly lately = new LRUCache<string, Set<string>>({ max: 1000, ttl: 60_000 });

  constructor(private readonly log: AccessLog) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = context.switchToHttp().getRequest<SignedRequest>();
    return next.handle().pipe(catchError((error: unknown) => this.note(request, error)));
  }

  /** Throws the error on. */
  async note({ caller, method, routeOptions, ip }: SignedRequest, error: unknown): Promise<never> {
    if (!(error instanceof Problem) || error.status !== 403) throw error;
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
    throw error;
  }
}
