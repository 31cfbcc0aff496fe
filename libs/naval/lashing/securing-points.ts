import type { RoRoClass } from './forces.js';

/** Table 5.2.1.2(2): the gross masses up to which 2, 3 and 4 points a side will do. */
const byClass = {
  1: { fromT: 3.5, upToT: [20, 30, 40], knPerTonne: 12, deckKnPerLashing: 100 },
  2: { fromT: 0, upToT: [37.5, 56.25, 75], knPerTonne: 6.4, deckKnPerLashing: 90 },
  3: { fromT: 0, upToT: [70.5, 105.5, 140.5], knPerTonne: 3.2, deckKnPerLashing: 90 },
};

/** The fewest points on each side of a vehicle, and the strength that they must have between them. */
export function securingPointsFor(
  roRoClass: RoRoClass,
  massT: number,
): { perSide: number; sideMslKn: number } | 'too-light' | 'too-heavy' {
  const { fromT, upToT, knPerTonne } = byClass[roRoClass];
  if (massT < fromT) return 'too-light';
  const row = upToT.findIndex((mostT) => massT <= mostT);
  return row < 0 ? 'too-heavy' : { perSide: row + 2, sideMslKn: massT * knPerTonne };
}

/** 5.2.1.1(3). */
export const deckPointMslKn = (roRoClass: RoRoClass, lashings: number): number =>
  lashings * byClass[roRoClass].deckKnPerLashing;
