import { type Declared, declared } from './declarations.js';

export type Outfit = Declared<'outfit.declared'>;

export const outfit = declared('outfit.declared');

export const SIDES = ['port', 'starboard'] as const;

/** What is declared of these items, even as none. */
export const itemsOf = (all: readonly Outfit[], ...items: Outfit['item'][]) =>
  all.filter(({ item }) => items.includes(item));

/** An entry that gives no number is one. */
export const numberOf = (some: readonly Outfit[]) => some.reduce((sum, { count = 1 }) => sum + count, 0);

/** Nothing where none is declared, which is not the same as none on board. */
export const declaredNumberOf = (some: readonly Outfit[]) => (some.length > 0 ? numberOf(some) : undefined);

export const capacityOf = (some: readonly Outfit[]) =>
  some.reduce((sum, { count = 1, capacity = 0 }) => sum + count * capacity, 0);

export const entriesOf = (some: readonly Outfit[]) => some.map(({ entry }) => entry);
