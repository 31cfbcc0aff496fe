import type { SessionView } from '#api';
import { ApiError, askServer, queries, refreshAll } from '../lib/api.js';
import { conditionsNow, keeping, note, onDeviceChange, RULES_VERSION } from '../lib/device.js';
import { outbox, sendAll } from '../record/outbox.js';
import { canKeepConsole, keepConsole, noteKeptConsole } from './keep-console.js';
import { adopt, dropOldCopies, refreshCopy } from './keep-ship.js';

const TICK_MS = 3000;
const MINUTE = 60_000;

let usedAt = 0;

/** A ship pays for her link, so the office is asked often only while somebody is at the device. */
const copyPace = () => (performance.now() - usedAt < 3 * MINUTE ? 10_000 : 2 * MINUTE);

/** Runs a job when it is due, and never twice at once. One that fails for want of the link stays due. */
function chore(everyMs: () => number, job: () => Promise<void>) {
  let [ranAt, failed, busy] = [-Infinity, false, false];
  const retryMs = () => (conditionsNow().link === 'down' ? 0 : MINUTE);
  return {
    hurry: () => void (ranAt = -Infinity),
    async run() {
      if (busy || performance.now() - ranAt < (failed ? retryMs() : everyMs())) return;
      [ranAt, busy] = [performance.now(), true];
      failed = await job().then(
        () => false,
        () => true,
      );
      busy = false;
    },
  };
}

const session = chore(
  () => 10 * MINUTE,
  async () => adopt(await askServer<SessionView>({ method: 'GET', route: '/session' })),
);

const release = chore(
  () => 60 * MINUTE,
  async () => {
    await keepConsole();
    if (conditionsNow().consoleKept === 'this') await dropOldCopies();
  },
);

let afresh = false;
let nextAfreshAt = 0;

const copy = chore(copyPace, async () => {
  const before = keeping()?.officeRules;
  try {
    await refreshCopy(afresh);
  } catch (error) {
    const status = error instanceof ApiError ? error.status : undefined;
    if (status === 403 || status === 404) session.hurry();
    if (status !== 0 && status !== 401) note({ fault: (error as Error).message });
    throw error;
  }
  afresh = false;
  note({ fault: undefined });
  if (keeping()?.officeRules !== before) release.hurry();
  if (keeping()) void release.run();
});

/** `afresh` is for a copy that is lost or lacks a calculation. That is a large download, so it is not made often. */
export function wantCopy(kind: 'newer' | 'afresh'): void {
  if (kind === 'afresh') {
    if (performance.now() < nextAfreshAt) return;
    [afresh, nextAfreshAt] = [true, performance.now() + 10 * MINUTE];
  }
  copy.hurry();
}

/** Changes whenever an answer from the copy would. */
function editionNow(): string {
  const kept = keeping();
  const hers = outbox().filter(({ event, refusal }) => event.vessel === kept?.vessel && !refusal);
  return JSON.stringify([kept?.edition, hers.map(({ event }) => event.id)]);
}

/** Goes on sending this person's entries, and keeping the ship's copy and the console fresh. Returns how to stop. */
export function keepInTouch(name: string): () => void {
  const tick = async () => {
    // With the session over, the copy's slower round is enough to learn of a new one.
    const sending = conditionsNow().link === 'signed-out' ? undefined : sendAll(name);
    if (!keeping()) return;
    void session.run();
    void copy.run();
    await sending;
    const { link, fault } = conditionsNow();
    const canCatchUp = link === 'up' && !fault && keeping()?.officeRules === RULES_VERSION;
    if (canCatchUp && outbox().some(({ sent }) => sent)) copy.hurry();
  };
  const use = () => void (usedAt = performance.now());
  const wake = () => {
    if (document.hidden) return;
    use();
    copy.hurry();
    void tick();
  };
  let [edition, vessel, link] = [editionNow(), keeping()?.vessel, conditionsNow().link];
  const stopListening = onDeviceChange(() => {
    const kept = keeping();
    const was = { edition, vessel, link };
    [edition, vessel, link] = [editionNow(), kept?.vessel, conditionsNow().link];
    // Another tab may have signed out, or signed somebody else in.
    if (kept ? kept.session.name !== name : was.vessel)
      void queries.invalidateQueries({ queryKey: ['session'] });
    if (edition !== was.edition) void refreshAll();
    if (vessel !== was.vessel) wake();
    // The server may have been down for an upgrade.
    if (was.link && was.link !== 'up' && link === 'up') for (const one of [copy, release]) one.hurry();
  });
  const timer = setInterval(() => void tick(), TICK_MS);
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener('visibilitychange', wake, { signal });
  for (const type of ['pointerdown', 'keydown']) document.addEventListener(type, use, { signal });
  if (canKeepConsole && keeping()) void noteKeptConsole();
  wake();
  return () => {
    clearInterval(timer);
    stopListening();
    listening.abort();
  };
}
