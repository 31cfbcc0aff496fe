import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Lets all who ask in one turn of the event loop share one look-up, so the busier the server, the fewer it makes.
 * Nothing is remembered: each answer comes from a look-up that began after its question.
 */
export function inOneTurn<Key, Value>(lookUp: (keys: Key[]) => Promise<Map<Key, Value>>) {
  let gathering: { keys: Set<Key>; found: Promise<Map<Key, Value>> } | undefined;
  async function gather(keys: Set<Key>) {
    await nextTurn();
    gathering = undefined;
    return lookUp([...keys]);
  }
  return async (key: Key): Promise<Value | undefined> => {
    const keys = gathering?.keys ?? new Set<Key>();
    keys.add(key);
    gathering ??= { keys, found: gather(keys) };
    return (await gathering.found).get(key);
  };
}
