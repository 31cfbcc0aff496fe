import { LRUCache } from 'lru-cache';
import type { Calculation, Calculator } from './sources.js';

const remembered = new LRUCache<string, { output: unknown }>({ max: 16 });

/** Runs heavy work on the spot. A rule may ask again with an equal input, as after a change of flag. */
export const calculateNow: Calculator = <Input, Output>(
  calculation: Calculation<Input, Output>,
  input: Input,
) => {
  const key = `${calculation.name} ${JSON.stringify(input)}`;
  const known = remembered.get(key) ?? { output: calculation.run(input) };
  remembered.set(key, known);
  return known.output as Output;
};
