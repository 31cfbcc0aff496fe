import { namesOf } from './arrangement.js';
import { type CollisionDamage, verticalExtents } from './collision-damages.js';
import type { Passage } from './stages.js';
import { worstBy } from './steps.js';
import { type SubdivisionDraught, sumOf } from './subdivision.js';
import type { Survival } from './survival.js';

/** Regulation 7.1. */
export const DRAUGHT_WEIGHTS: Readonly<Record<SubdivisionDraught, number>> = {
  deepest: 0.4,
  partial: 0.4,
  light: 0.2,
};

/** One term of the index. Each side has its own, and the index is the mean of the two sides (reg. 7.4). */
export interface DamageCase {
  readonly side: 'starboard' | 'port';
  readonly firstZone: number;
  readonly lastZone: number;
  readonly bM: number;
  /** The deck that stops the damage; null where none does. */
  readonly heightM: number | null;
  /** With r. */
  readonly p: number;
  readonly v: number;
  readonly s: number;
  /** The damaged rooms of the worst vertical extent. */
  readonly rooms: readonly string[];
}

export function damageCases(
  survival: Survival,
  damages: readonly CollisionDamage[],
  openDoors: readonly Passage[] = [],
  onDamage?: () => void,
): DamageCase[] {
  return damages.flatMap((damage) => {
    const { firstZone, lastZone, bM, p } = damage;
    const side = damage.side > 0 ? 'starboard' : 'port';
    onDamage?.();
    return verticalExtents(damage, survival.initial.figures.draughtM).map(({ heightM, v, floodings }) => {
      const { s, damaged } = worstBy(floodings, (damaged) => ({
        s: survival.sOf(damaged, openDoors),
        damaged,
      }))!;
      return {
        side,
        firstZone,
        lastZone,
        bM,
        heightM,
        p,
        v,
        s,
        rooms: namesOf(survival.arrangement, damaged),
      };
    });
  });
}

export const partialIndex = (cases: readonly DamageCase[]): number =>
  sumOf(cases, ({ p, v, s }) => p * v * s) / 2;

/** One cell of the triangle of damages: all the cases that open these zones and no others. */
export interface ZoneGroup {
  readonly firstZone: number;
  readonly lastZone: number;
  readonly p: number;
  /** The mean, weighted by chance. */
  readonly s: number;
  readonly leastS: number;
  readonly contribution: number;
}

export function triangleOf(cases: readonly DamageCase[]): ZoneGroup[] {
  const groups = new Map<string, DamageCase[]>();
  for (const each of cases) {
    const key = `${each.firstZone}-${each.lastZone}`;
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()].map((group) => {
    const { firstZone, lastZone } = group[0]!;
    const p = sumOf(group, (each) => each.p * each.v) / 2;
    const contribution = partialIndex(group);
    const leastS = Math.min(...group.map((each) => each.s));
    return { firstZone, lastZone, p, s: p > 0 ? contribution / p : leastS, leastS, contribution };
  });
}

/** Reports the share done after each of so many pieces of work. */
export function progressOver(pieces: number, onProgress?: (fraction: number) => void): () => void {
  let done = 0;
  return () => onProgress?.(done++ / pieces);
}
