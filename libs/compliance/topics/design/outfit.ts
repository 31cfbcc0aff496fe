import type { Instant } from '#events';
import { DAY, fold, type Verdict, type View } from '../../engine/index.js';
import { atSeaSince } from '../../ship/index.js';
import { type Declared, declared } from './declarations.js';

export type Outfit = Declared<'outfit.declared'>;

export const outfit = declared('outfit.declared');

export const outfitBegunAt = fold<Instant | null>({
  name: 'outfitBegunAt',
  initial: null,
  on: { 'outfit.declared': (first, { at }) => first ?? at },
});

/** An outfit is entered item by item. If that begins at sea, half a list is no breach for a day. */
export function whileListing({ read, reached }: View, verdict: Verdict): Verdict {
  const begunAt = read(outfitBegunAt);
  if (verdict.status !== 'breach' || begunAt === null || (read(atSeaSince)?.at ?? Infinity) >= begunAt)
    return verdict;
  return reached(begunAt + DAY) ? verdict : { ...verdict, status: 'due', deadline: begunAt + DAY };
}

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
