import { QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import { note } from './device.js';
import { keptFresh } from './live.js';
import { preview } from './preview.js';
import { language, t } from './words.js';

export type { Page } from '#api';

export type Params = Record<string, string | number | boolean | readonly string[] | null | undefined>;

/** Status 0 means that the server was not reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  /** Asking again later may well work. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export function urlOf(route: string, params: Params = {}): string {
  const pairs = Object.entries({ ...params, preview }).flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((one) => (one === '' ? [] : [[name, String(one)]])),
  );
  return `/api/v1${route}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ''}`;
}

export interface Request {
  readonly method: string;
  readonly route: string;
  readonly body?: unknown;
  readonly params?: Params;
}

/** A dead link must not hold an entry for ever, but a file, or an answer that has begun, may take long. */
const SILENCE_MS = 45_000;
const LONGEST_ANSWER_MS = 15 * 60_000;

function unreachable(): never {
  note({ link: 'down' });
  throw new ApiError(0, t('The server cannot be reached.', '无法连接服务器。'));
}

export async function askServer<Answer>({ method, route, body, params }: Request): Promise<Answer> {
  const isFile = body instanceof Blob || body instanceof FormData;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  const patience = new AbortController();
  const giveUpIn = (ms: number) => setTimeout(() => patience.abort(), ms);
  const silence = isFile ? undefined : giveUpIn(SILENCE_MS);
  const response = await fetch(urlOf(route, params), {
    method,
    headers: {
      'accept-language': language,
      ...(body !== undefined && !(body instanceof FormData) && { 'content-type': type }),
    },
    body: isFile ? body : JSON.stringify(body),
    signal: patience.signal,
  })
    .catch(unreachable)
    .finally(() => clearTimeout(silence));
  const isJson = /json/.test(response.headers.get('content-type') ?? '');
  // That is a proxy's page, and the server is not behind it.
  if (!isJson && response.status >= 500) unreachable();
  const stall = giveUpIn(LONGEST_ANSWER_MS);
  const answer: unknown = await (isJson ? response.json() : Promise.resolve())
    .catch(unreachable)
    .finally(() => clearTimeout(stall));
  note({ link: response.status === 401 ? 'signed-out' : 'up' });
  if (response.status === 401 && route !== '/session')
    void queries.invalidateQueries({ queryKey: ['session'] });
  if (!response.ok)
    throw new ApiError(response.status, (answer as { detail?: string })?.detail ?? response.statusText);
  return answer as Answer;
}

let answerer: (request: Request) => Promise<unknown> = askServer;

/** Puts something between the pages and the server, so that no page need know where its answers come from. */
export const answerBy = (standIn: typeof answerer) => void (answerer = standIn);

export const call = <Answer>(method: string, route: string, body?: unknown, params?: Params) =>
  answerer({ method, route, body, params }) as Promise<Answer>;

export const queries = new QueryClient({
  defaultOptions: {
    // On a ship the server may be on the bridge, though the browser sees no internet.
    queries: { networkMode: 'always', retry: (tries, error) => tries < 1 && (error as ApiError).passing },
    mutations: { networkMode: 'always' },
  },
});

/** Marks the key of an answer that no recording can change. */
export const FIXED = 'fixed';

export const refreshAll = () =>
  queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== FIXED });

export function useApi<Answer>(route: string, params: Params = {}, everyMs: number | false = false) {
  return useQuery<Answer, ApiError>({
    queryKey: [route, params],
    queryFn: () => call<Answer>('GET', route, undefined, params),
    ...keptFresh(route, everyMs, params),
  });
}

/** Something that changes the server, after which everything shown is asked for again. */
export function useAction<Input = void, Answer = unknown>(act: (input: Input) => Promise<Answer>) {
  return useMutation<Answer, ApiError, Input>({ mutationFn: act, onSuccess: () => void refreshAll() });
}
