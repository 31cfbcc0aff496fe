import { QueryClient, useMutation, useQuery } from '@tanstack/react-query';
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
  const pairs = Object.entries(params).flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((one) => (one === '' ? [] : [[name, String(one)]])),
  );
  return `/api/v1${route}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ''}`;
}

export async function call<Answer>(
  method: string,
  route: string,
  body?: unknown,
  params?: Params,
): Promise<Answer> {
  const isFile = body instanceof Blob || body instanceof FormData;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  const response = await fetch(urlOf(route, params), {
    method,
    headers: {
      'accept-language': language,
      ...(body !== undefined && !(body instanceof FormData) && { 'content-type': type }),
    },
    body: isFile ? body : JSON.stringify(body),
    // A dead link must not hold an entry for ever, but a file may take as long as it needs.
    signal: isFile ? undefined : AbortSignal.timeout(45_000),
  }).catch(() => {
    throw new ApiError(0, t('The server cannot be reached.', '无法连接服务器。'));
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.status === 401 && route !== '/session')
    void queries.invalidateQueries({ queryKey: ['session'] });
  if (!response.ok)
    throw new ApiError(response.status, (answer as { detail?: string })?.detail ?? response.statusText);
  return answer as Answer;
}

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

export const LIVE_MS = 4000;

export function useApi<Answer>(route: string, params: Params = {}, everyMs: number | false = false) {
  return useQuery<Answer, ApiError>({
    queryKey: [route, params],
    queryFn: () => call<Answer>('GET', route, undefined, params),
    refetchInterval: everyMs,
  });
}

/** Something that changes the server, after which everything shown is asked for again. */
export function useAction<Input = void, Answer = unknown>(act: (input: Input) => Promise<Answer>) {
  return useMutation<Answer, ApiError, Input>({ mutationFn: act, onSuccess: () => void refreshAll() });
}
