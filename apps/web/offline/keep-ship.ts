import type { CopyAnswer, SessionView } from '#api';
import { askServer, queries } from '../lib/api.js';
import { keeping, note, RULES_VERSION, setKeeping } from '../lib/device.js';
import { discard, outbox } from '../record/outbox.js';
import { inWorker, stopWorker } from './engine.js';
import { forgetConsole } from './keep-console.js';

const sentEntries = () => outbox().filter(({ sent }) => sent);

function forgetCopy(): void {
  stopWorker();
  indexedDB.deleteDatabase('ship');
  discard(sentEntries());
  note({ uncounted: undefined, fault: undefined });
}

/** In place of any other. Her copy is fetched as soon as the link allows. */
export function keepShip(vessel: string, session: SessionView): void {
  forgetCopy();
  setKeeping({ vessel, session });
  // Without this a browser that is short of room may clear the site, and the unsent entries with it.
  void navigator.storage?.persist?.();
}

/** Clears all that this device holds of her, but for entries that the office has not had. */
export async function forgetShip(): Promise<void> {
  setKeeping(undefined);
  forgetCopy();
  await forgetConsole();
}

/** Takes the server's word for who is here. She stays only with somebody who may record for her. */
export async function adopt(session: SessionView): Promise<void> {
  const kept = keeping();
  if (!kept || JSON.stringify(kept.session) === JSON.stringify(session)) return;
  const isHers = session.permissions.includes('record') && (session.vessels?.includes(kept.vessel) ?? true);
  if (isHers) setKeeping({ ...kept, session });
  else await forgetShip();
  void queries.resetQueries();
}

/** Fetches what the office has logged since, or with `afresh` the whole copy again. */
export async function refreshCopy(afresh: boolean): Promise<void> {
  const { vessel, officeRules = RULES_VERSION } = keeping()!;
  const sent = sentEntries();
  const cursor = afresh ? undefined : await inWorker('cursorOf', officeRules);
  const askedAt = Date.now();
  const answer = await askServer<CopyAnswer>({
    method: 'GET',
    route: `/vessels/${vessel}/copy`,
    params: { cursor },
  });
  const tookMs = Date.now() - askedAt;
  if (keeping()?.vessel !== vessel || !(await inWorker('receive', answer, cursor))) return;
  const kept = keeping();
  if (kept?.vessel !== vessel) return;
  const { rulesVersion } = answer;
  const isOurs = rulesVersion === RULES_VERSION;
  setKeeping({
    ...kept,
    officeRules: rulesVersion,
    heardAt: { ...kept.heardAt, [rulesVersion]: askedAt },
    edition: answer.whole || answer.events.length > 0 ? `${answer.head} ${askedAt}` : kept.edition,
  });
  // An old console's copy stands still, so it goes on counting these itself.
  if (isOurs && sent.length > 0) discard(sent);
  // The server read its clock somewhere between the question and the answer.
  const aheadMs = askedAt - Date.parse(answer.at);
  note({ clockAheadMs: aheadMs > 0 ? aheadMs : Math.min(0, aheadMs + tookMs) });
}

/** Once no console on this device can need them. */
export async function dropOldCopies(): Promise<void> {
  const kept = keeping();
  const heardAt = kept?.heardAt?.[RULES_VERSION];
  if (!heardAt || kept.officeRules !== RULES_VERSION || Object.keys(kept.heardAt).length === 1) return;
  setKeeping({ ...kept, heardAt: { [RULES_VERSION]: heardAt } });
  await inWorker('keepOnly', RULES_VERSION);
}
