import fc from 'fast-check';
import { demoEvents } from '#demo';
import { catalogue } from './catalogue/index.js';
import { envelope, faultsInEvent } from './parse.js';

const samples = [...new Map(demoEvents(Date.UTC(2026, 5)).map((event) => [event.type, event])).values()];

const pathsIn = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? [...Object.keys(value).slice(0, 12), 'stray', '__proto__'].flatMap((key) => [
        [...path, key],
        ...(Object.hasOwn(value, key) && path.length < 4 ? pathsIn(value[key], [...path, key]) : []),
      ])
    : [];

function withValue(whole, [key, ...rest], value) {
  const copy = Array.isArray(whole) ? [...whole] : { ...whole };
  const inner = rest.length > 0 ? withValue(whole[key], rest, value) : value;
  return Object.defineProperty(copy, key, { value: inner, enumerable: true });
}

const odd = [
  undefined,
  null,
  NaN,
  Infinity,
  -1,
  0,
  0.5,
  1e12,
  true,
  '',
  ' ',
  'a\nb',
  '\ud800',
  '2026-02-30',
  [],
  {},
];

test('the compiled schemas accept just what the written ones do', () => {
  const spoilt = fc.oneof(
    ...samples.map((event) =>
      fc
        .tuple(fc.constantFrom(...pathsIn(event)), fc.constantFrom(...odd))
        .map(([path, value]) => withValue(event, path, value)),
    ),
  );
  const isValid = (event) =>
    envelope.safeParse(event).success && catalogue[event.type]?.data.safeParse(event.data).success === true;
  fc.assert(
    fc.property(spoilt, (event) => (faultsInEvent(event).length === 0) === isValid(event)),
    { seed: 1, numRuns: 1000 },
  );
});
