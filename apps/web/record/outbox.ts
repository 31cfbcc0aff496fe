import { type ApiError, call, refreshAll } from '../lib/api.js';

export interface Outgoing {
  readonly vessel: string;
  readonly type: string;
  readonly occurredAt: string;
  readonly data: object;
}

export interface Kept {
  readonly event: Outgoing & { readonly id: string };
  /** Only the person who made an entry may send it, since the log will name them. */
  readonly owner: string;
  /** Why the server would not take it. */
  readonly refusal?: string;
}

/** One key for each entry, so that two tabs cannot overwrite each other's. */
const PREFIX = 'unsent ';

export const changes = new EventTarget();

function store(id: string, kept?: Kept): void {
  if (kept) localStorage.setItem(PREFIX + id, JSON.stringify(kept));
  else localStorage.removeItem(PREFIX + id);
  changes.dispatchEvent(new Event('change'));
}

export const discard = ({ event }: Kept) => store(event.id);

export const keptFor = (owner: string): Kept[] =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .map((key) => JSON.parse(localStorage.getItem(key)!) as Kept)
    .filter((kept) => kept.owner === owner);

/** The id is fixed here, before the first try, so the server logs it once however often it is sent. */
export function keep(event: Outgoing, owner: string): Kept {
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
  const kept = { event: { ...event, id: `${Date.now().toString(36)}-${random}` }, owner };
  store(kept.event.id, kept);
  return kept;
}

/** Returns the refusal, if there is one. With the link down or the session over, the entry just stays. */
export async function send(kept: Kept): Promise<string | undefined> {
  try {
    await call('POST', '/events', kept.event);
    discard(kept);
    void refreshAll();
  } catch (error) {
    const { passing, status, message } = error as ApiError;
    if (passing || status === 401) return undefined;
    store(kept.event.id, { ...kept, refusal: message });
    return message;
  }
}
