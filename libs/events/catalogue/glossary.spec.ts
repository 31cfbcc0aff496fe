import { z } from 'zod';
import { catalogue, eventTypes, labelOf } from './index.js';

function* termsIn(shape, type, field) {
  for (const choice of shape.enum ?? []) if (typeof choice === 'string') yield [choice, field];
  for (const [name, inner] of Object.entries(shape.properties ?? {})) {
    yield [name, type];
    yield* termsIn(inner, type, name);
  }
  if (shape.items) yield* termsIn(shape.items, type, field);
}

it('has a label for every field and choice, since forms and templates are made from them', () => {
  const terms = eventTypes.flatMap((type) => [...termsIn(z.toJSONSchema(catalogue[type].data), type)]);
  expect(terms.length).toBeGreaterThan(100);
  expect(terms.filter(([term, within]) => !labelOf(term, within))).toEqual([]);
});
