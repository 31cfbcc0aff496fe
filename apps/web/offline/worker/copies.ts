import { openDB } from 'idb';
import type { CopyAnswer } from '#api';

/** A copy for each version of the rules, so that an old console keeps its own until the new one is ready. */
const opening = openDB<{
  copies: { key: string; value: CopyAnswer };
  cursors: { key: string; value: string };
}>('ship', 1, {
  upgrade(db) {
    db.createObjectStore('copies');
    db.createObjectStore('cursors');
  },
  // The ship is being forgotten, in another tab.
  blocking: () => void opening.then((db) => db.close()),
});

export const loadCopy = async (rules: string) => (await opening).get('copies', rules);

export const cursorOf = async (rules: string) => (await opening).get('cursors', rules);

/** `asked` is the cursor that the server answered. False if the copy has moved on since, as another tab may do. */
export async function receive(answer: CopyAnswer, asked: string | undefined): Promise<boolean> {
  const rules = answer.rulesVersion;
  const tx = (await opening).transaction(['copies', 'cursors'], 'readwrite');
  const [copies, cursors] = [tx.objectStore('copies'), tx.objectStore('cursors')];
  if (asked !== undefined && !answer.whole && (await cursors.get(rules)) !== asked) return false;
  if (!answer.whole && answer.events.length === 0) return true;
  const { head, cursor, events } = answer;
  const before = answer.whole ? undefined : await copies.get(rules);
  const copy = before ? { ...before, head, cursor, events: [...before.events, ...events] } : answer;
  await Promise.all([copies.put(copy, rules), cursors.put(cursor, rules), tx.done]);
  return true;
}

export async function keepOnly(rules: string): Promise<void> {
  const db = await opening;
  for (const other of (await db.getAllKeys('cursors')).filter((key) => key !== rules)) {
    await db.delete('cursors', other);
    await db.delete('copies', other);
  }
}
