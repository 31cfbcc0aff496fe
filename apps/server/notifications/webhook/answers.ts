import { DAY } from '#compliance';
import type { Instant } from '#events';
import { Setback } from '../notices/setback.js';

const GONE = 410;
const OVERLOADED = [429, 502, 503, 504];

/** Seconds or a date (RFC 9110, 10.2.3). No receiver can put us off for more than a day at a time. */
function retryAfterMsOf(header: string | undefined, now: Instant): number | undefined {
  if (!header) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return waitMs > 0 ? Math.min(waitMs, DAY) : undefined;
}

/** Reads an answer as Standard Webhooks asks. Nothing if the message was received. */
export function setbackIn(status: number, retryAfter: string | undefined, now: Instant): Setback | undefined {
  if (status >= 200 && status <= 299) return undefined;
  return new Setback(
    `The receiver answered ${status}`,
    status === GONE
      ? { never: 'again' }
      : { busy: OVERLOADED.includes(status), retryAfterMs: retryAfterMsOf(retryAfter, now) },
  );
}
