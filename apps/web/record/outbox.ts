import type { SessionView } from '#api';
import { ApiError, askServer, queries, refreshAll } from '../lib/api.js';
import { deviceChanged, keeping } from '../lib/device.js';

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
  /** Shared by the entries of one form, which are logged all or none. */
  readonly together?: string;
  /** Why the server would not take it. */
  readonly refusal?: string;
  /** The office has it, but the ship's copy on this device does not yet. */
  readonly sent?: true;
}

/** One key for each entry, so that two tabs cannot overwrite each other's. */
const PREFIX = 'unsent ';

const FORMS_IN_A_BATCH = 100;

const keyOf = ({ event }: Kept) => PREFIX + event.id;

/** Only those that are still there: another tab may have dealt with them. */
function change(some: readonly Kept[], changed: Partial<Kept>): void {
  for (const kept of some.filter((one) => localStorage.getItem(keyOf(one))))
    localStorage.setItem(keyOf(kept), JSON.stringify({ ...kept, ...changed }));
  deviceChanged();
}

export function discard(some: readonly Kept[]): void {
  for (const kept of some) localStorage.removeItem(keyOf(kept));
  deviceChanged();
}

export const tryAgain = (kept: Kept) => change([kept], { refusal: undefined, together: undefined });

/** Everybody's, in the order in which they were made. */
export const outbox = (): Kept[] =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .flatMap((key) => (JSON.parse(localStorage.getItem(key) ?? 'null') as Kept | null) ?? []);

/** What the office has not had, of the ships for which this person may record. */
export const unsentFor = ({ name, vessels, permissions }: SessionView): Kept[] =>
  outbox().filter(
    ({ event, owner, sent }) =>
      !sent &&
      (owner === name || (permissions.includes('record') && (vessels?.includes(event.vessel) ?? true))),
  );

/** The ids are fixed here, before the first try, so the server logs each once however often it is sent. */
export function keep(events: readonly Outgoing[], owner: string): Kept[] {
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
  // Ids give the order, even if the device's clock is put back between an entry and its correction.
  const first = Math.max(Date.now(), parseInt(outbox().at(-1)?.event.id ?? '0', 36) + 1);
  const kept = events.map((event, index) => ({
    event: { ...event, id: `${(first + index).toString(36)}-${random}` },
    owner,
    together: random,
  }));
  try {
    for (const one of kept) localStorage.setItem(keyOf(one), JSON.stringify(one));
  } catch (error) {
    discard(kept);
    throw error;
  }
  deviceChanged();
  return kept;
}

/** The next forms' entries, each form's in a list of its own. */
function nextOf(owner: string): Kept[][] {
  const forms = new Map<string, Kept[]>();
  for (const kept of outbox().filter((one) => one.owner === owner && !one.sent && !one.refusal)) {
    const form = kept.together ?? kept.event.id;
    forms.set(form, [...(forms.get(form) ?? []), kept]);
  }
  return [...forms.values()].slice(0, FORMS_IN_A_BATCH);
}

/** Throws with the link down or the session over, and the entries just stay. A refused form holds up no other. */
async function send(forms: readonly Kept[][]): Promise<void> {
  const all = forms.flat();
  try {
    const body = all.map(({ event }) => event);
    const answer = await askServer<object | undefined>({ method: 'POST', route: '/events', body });
    // A port's wireless may answer for the server with its own page.
    if (!answer) throw new ApiError(0, 'No receipt');
  } catch (error) {
    if (!(error instanceof ApiError) || error.passing || error.status === 401) throw error;
    if (forms.length === 1) return change(all, { refusal: error.message });
    for (const form of forms) await send([form]);
    return;
  }
  const isKept = ({ event }: Kept) => event.vessel === keeping()?.vessel;
  change(all.filter(isKept), { sent: true });
  discard(all.filter((one) => !isKept(one)));
  if (!all.every(isKept)) void refreshAll();
}

async function sendInOrder(owner: string): Promise<void> {
  if (nextOf(owner).length === 0) return;
  // Somebody else may have signed in, in another tab.
  const { name } = await askServer<SessionView>({ method: 'GET', route: '/session' });
  if (name !== owner) return void queries.invalidateQueries({ queryKey: ['session'] });
  for (let forms = nextOf(owner); forms.length > 0; forms = nextOf(owner)) await send(forms);
}

let sending: Promise<void> | undefined;

/** Sends what this person has waiting, for as long as the server answers. */
export const sendAll = (owner: string): Promise<void> =>
  (sending ??= sendInOrder(owner)
    .catch(() => undefined)
    .finally(() => (sending = undefined)));
