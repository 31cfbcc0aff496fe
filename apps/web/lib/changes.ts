import type { Changes } from '#api';
import { askServer, queries, urlOf } from './api.js';
import { note } from './device.js';
import { outdate, refreshOutdated } from './live.js';
import { preview } from './preview.js';

/** The server speaks at once, and then at least every ten seconds. */
const SILENCE_MS = { atFirst: 4000, later: 25_000 };
/** Where something on the way blocks or holds back the stream: how often to ask, and for how many rounds. */
const ASKING = { everyMs: 10_000, rounds: 12 };
const PAUSE_MS = 2000;
/** After so long with no word by either way, the page owns up. */
const DOUBT_MS = { atFirst: 10_000, later: 30_000 };

const listeners = new Set<(changes: Changes) => void>();
let cursor: string | undefined;
let heardAt = Date.now();
let doubt: ReturnType<typeof setTimeout> | undefined;

export const onChanges = (listener: (changes: Changes) => void): void => void listeners.add(listener);

const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

const firstWord = new Promise<void>((resolve) => onChanges(() => resolve()));

/** What is fetched before the server's first word must be fetched again, so a large answer waits a moment for it. */
export const untilFollowing = () => Promise.race([firstWord, sleep(1000)]);

const lostTouch = () => note({ unheardSince: heardAt });

function expectWordIn(ms: number): void {
  clearTimeout(doubt);
  doubt = setTimeout(lostTouch, ms);
}

function hear(changes: Changes): void {
  [cursor, heardAt] = [changes.cursor, Date.now()];
  note({ unheardSince: undefined });
  expectWordIn(DOUBT_MS.later);
  for (const listener of listeners) listener(changes);
  outdate(queries.getQueryCache(), changes);
  refreshOutdated();
}

/** Listens until the stream ends or falls silent. Says whether it carried more than its opening. */
function listen(signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const source = new EventSource(urlOf('/changes', { cursor }));
    let messages = 0;
    const end = () => {
      source.close();
      clearTimeout(silence);
      signal.removeEventListener('abort', end);
      resolve(messages > 1);
    };
    let silence = setTimeout(end, SILENCE_MS.atFirst);
    signal.addEventListener('abort', end);
    source.onerror = end;
    source.onmessage = ({ data }: MessageEvent<string>) => {
      messages++;
      clearTimeout(silence);
      silence = setTimeout(end, SILENCE_MS.later);
      hear(JSON.parse(data) as Changes);
    };
  });
}

/** The same news by a plain request, which also learns why a stream ended. Says whether it was answered. */
async function ask(signal: AbortSignal): Promise<boolean> {
  const changes = await askServer<Changes>({ method: 'GET', route: '/changes', params: { cursor } }).catch(
    () => undefined,
  );
  if (signal.aborted) return false;
  if (changes) hear(changes);
  else lostTouch();
  return changes !== undefined;
}

async function follow(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    // A preview has narrower rights than its session, and a stream ends when the two differ.
    const streams = !preview && (await listen(signal));
    for (let round = 0; !signal.aborted && (await ask(signal)) && !streams && round < ASKING.rounds; round++)
      await sleep(ASKING.everyMs);
    await sleep(PAUSE_MS * (0.5 + Math.random()));
  }
}

/** Keeps what is on show fresh, going on from wherever it last stopped. Returns how to stop. */
export function followChanges(): () => void {
  const following = new AbortController();
  const timer = setInterval(refreshOutdated, 500);
  expectWordIn(DOUBT_MS.atFirst);
  void follow(following.signal);
  return () => {
    following.abort();
    clearInterval(timer);
    clearTimeout(doubt);
    note({ unheardSince: undefined });
  };
}
