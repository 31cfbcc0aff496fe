import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { IdentifiedEvent } from '#events';
import type { Decisions, Fleet, KnownRegister, Register, Revision } from '#formats';
import { BAD_INPUT, CliError } from '../cli-error.js';

const ATTEMPTS = 8;
const LONGEST_WAIT_S = 60;
const TIMEOUT_MS = 10 * 60_000;
const OFFER_TIMEOUT_MS = 2 * 60_000;
/** Not the file's fault: the same command may work later. */
const UNREACHABLE = 3;

type Polygons = Awaited<ReturnType<Fleet['areas']>>[number];

/** The server named by `PLIMSOLL_URL`. Every call is safe to repeat, so each is tried again while it is busy. */
export class Client {
  readonly url = (process.env.PLIMSOLL_URL ?? 'http://127.0.0.1:3000').replace(/(\/api\/v1)?\/*$/, '');
  private readonly token = process.env.PLIMSOLL_TOKEN;
  private answered = false;

  constructor() {
    if (!this.token) throw new CliError('Set PLIMSOLL_URL and PLIMSOLL_TOKEN, or give --dry-run.');
    if (!/^https?:\/\/./.test(this.url))
      throw new CliError('PLIMSOLL_URL must begin with http:// or https://');
  }

  async fleet(): Promise<Fleet> {
    type Vessels = { items: (Fleet['vessels'][number] & { pending?: boolean })[] };
    let { items } = await this.call<Vessels>('/vessels');
    // A vessel that has just been registered is not yet summarised, unless a time is asked for.
    if (items.some(({ pending }) => pending))
      ({ items } = await this.call<Vessels>(`/vessels?at=${new Date().toISOString()}`));
    return {
      vessels: items,
      logged: async (vessel, ids) => {
        const query = new URLSearchParams(ids.map((id) => ['id', id] as [string, string])).toString();
        return (await this.call<{ items: IdentifiedEvent[] }>(`/vessels/${vessel}/events?${query}`)).items;
      },
      areas: async (vessel) => {
        type Areas = {
          features: { properties: { boundary: string }; geometry: { coordinates: Polygons } }[];
        };
        const { features } = await this.call<Areas>(`/vessels/${vessel}/areas`);
        return features
          .filter(({ properties }) => properties.boundary === 'imported')
          .map(({ geometry }) => geometry.coordinates);
      },
    };
  }

  /** Returns how many of them were new. */
  async record(events: readonly IdentifiedEvent[]): Promise<number> {
    return (await this.call<{ added: number }>('/events', JSON.stringify(events))).added;
  }

  /** One try at recording events in as few bytes as can be. Status 0 is no answer. */
  async offer(json: string): Promise<{ status: number; text: string }> {
    const send = (body: string | Uint8Array, headers = {}) =>
      this.send('POST', '/events', body, { prefer: 'return=minimal', ...headers }, OFFER_TIMEOUT_MS);
    const answer = await send(gzipSync(json), { 'content-encoding': 'gzip' });
    // A server of the first release cannot unpack it.
    const isUnread = answer.status === 415 || (answer.status === 400 && !answer.text.includes('"errors"'));
    return isUnread ? send(json) : answer;
  }

  /** A server of the first release cannot compare, and gives nothing. */
  compare(registers: readonly Register[], decisions: Decisions) {
    type Comparison = Revision & { known: KnownRegister[] };
    const body = JSON.stringify({ ...decisions, registers });
    return this.call<Comparison | undefined>('/registers/comparison', body, { nothingOn: 404 });
  }

  async remember(known: readonly KnownRegister[]): Promise<void> {
    await this.call('/registers', JSON.stringify({ known }), { method: 'PUT', nothingOn: 204 });
  }

  private async call<Answer>(
    route: string,
    body?: string,
    { method = body ? 'POST' : 'GET', nothingOn }: { method?: string; nothingOn?: number } = {},
  ): Promise<Answer> {
    for (let attempt = 1; ; attempt += 1) {
      const { status, text, retryAfterS } = await this.send(method, route, body);
      if (status === nothingOn) return undefined as Answer;
      if (status >= 200 && status < 300 && /^\s*\{/.test(text)) return JSON.parse(text) as Answer;
      const passing = status === 429 || status >= 500 || (status === 0 && this.answered);
      if (!passing || attempt === ATTEMPTS) {
        const message =
          status === 0
            ? `Cannot reach ${this.url}: ${text}`
            : `${this.url} answered ${status}: ${detailOf(text)}`;
        throw new CliError(message, passing || status === 0 ? UNREACHABLE : BAD_INPUT);
      }
      await sleep(Math.min(retryAfterS || 2 ** (attempt - 2), LONGEST_WAIT_S) * 1000);
    }
  }

  private async send(
    method: string,
    route: string,
    body?: string | Uint8Array,
    headers = {},
    timeoutMs = TIMEOUT_MS,
  ): Promise<{ status: number; text: string; retryAfterS?: number }> {
    try {
      const response = await fetch(`${this.url}/api/v1${route}`, {
        method,
        headers: {
          authorization: `Bearer ${this.token}`,
          ...(body && { 'content-type': 'application/json' }),
          ...headers,
        },
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      });
      this.answered = true;
      return {
        status: response.status,
        text: await response.text(),
        retryAfterS: Number(response.headers.get('retry-after')),
      };
    } catch (error) {
      const { cause = error } = error as Error;
      return { status: 0, text: (cause as Error).message };
    }
  }
}

function detailOf(text: string): string {
  try {
    return String((JSON.parse(text) as { detail: unknown }).detail).replace(/\p{Cc}/gu, ' ');
  } catch {
    return 'this is not an answer from Plimsoll';
  }
}
