import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { Batches } from './batches.js';

it('puts keys that are added together in one batch, up to its size', async () => {
  const seen = [];
  const batches = new Batches(async (keys) => (seen.push(keys), []), { size: 3, apartMs: 0 });
  await Promise.all([...'abacde'].map((key) => batches.add(key)));
  expect(seen).toEqual([
    ['a', 'b', 'c'],
    ['d', 'e'],
  ]);
});

it('lets a slow or failing key hold up no other', async () => {
  const outcomes = { slow: () => new Promise(() => undefined), bad: () => Promise.reject(new Error('Bad')) };
  const batches = new Batches(async (keys) => keys.map((key) => outcomes[key]?.()), { size: 2, apartMs: 0 });
  void batches.add('slow');
  const settled = await Promise.allSettled(['bad', 'good'].map((key) => batches.add(key)));
  expect(settled.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  expect(['slow', 'bad', 'good'].map((key) => batches.has(key))).toEqual([true, false, false]);
});

it('answers each call with work that began after it, and never works on a key twice at once', async () => {
  const calls = fc.array(fc.tuple(fc.constantFrom(...'abcd'), fc.nat(3), fc.nat(4)), { maxLength: 25 });
  const ticks = async (count) => {
    for (let n = 0; n < count; n++) await tick();
  };
  const property = fc.asyncProperty(calls, async (script) => {
    const [asked, served, busy, takes] = [{}, {}, new Set(), {}];
    const work = async (key) => {
      expect(busy.has(key)).toBe(false);
      busy.add(key);
      const sees = asked[key];
      await ticks(takes[key]);
      served[key] = sees;
      busy.delete(key);
    };
    const batches = new Batches(async (keys) => keys.map(work), { size: 2, apartMs: 0 });
    const answers = [];
    for (const [number, [key, after, lasts]] of script.entries()) {
      await ticks(after);
      [asked[key], takes[key]] = [number, lasts];
      answers.push(batches.add(key).then(() => expect(served[key]).toBeGreaterThanOrEqual(number)));
    }
    await Promise.all(answers);
  });
  await fc.assert(property, { seed: 1876, numRuns: 60 });
});
