import { setImmediate as nextTurn } from 'node:timers/promises';
import { inOneTurn } from './in-one-turn.js';

test('those who ask together share a look-up, and each gets her own answer', async () => {
  const asked = [];
  const lengthOf = inOneTurn(async (keys) => {
    asked.push(keys);
    return new Map(keys.filter((key) => key !== 'unknown').map((key) => [key, key.length]));
  });
  expect(await Promise.all(['a', 'unknown', 'bb', 'a'].map(lengthOf))).toEqual([1, undefined, 2, 1]);
  expect(asked).toEqual([['a', 'unknown', 'bb']]);
});

test('a question never gets the answer of a look-up that was already under way', async () => {
  let state = 'valid';
  let finish;
  const slow = new Promise((resolve) => (finish = resolve));
  const stateOf = inOneTurn(async ([key]) => {
    const read = state;
    await slow;
    return new Map([[key, read]]);
  });
  const before = stateOf('token');
  await nextTurn();
  state = 'revoked';
  const after = stateOf('token');
  finish();
  expect([await before, await after]).toEqual(['valid', 'revoked']);
});

test('a failed look-up fails all who shared it, and nobody after', async () => {
  let calls = 0;
  const find = inOneTurn(async ([key]) => {
    if (calls++ === 0) throw new Error('Away');
    return new Map([[key, 'found']]);
  });
  const shared = await Promise.allSettled([find('a'), find('b')]);
  expect(shared.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await find('a')).toBe('found');
});
