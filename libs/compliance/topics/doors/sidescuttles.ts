import { fold, type View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { presentFloating } from '../stability/index.js';
import { type DoorParticulars, doorRegister } from './logged.js';

const CLEARANCE = { fixedM: 1.4, ofBreadth: 0.025 };
const ROUNDING_M = 1e-6;

/** The regulation goes by her draught when she left, whatever she burns or shifts afterwards. */
export const departureDraught = fold<{ readonly draughtM: number; readonly entry: string } | null>({
  name: 'departureDraught',
  initial: null,
  on: {
    'voyage.departed': (_, __, { read }) => {
      const hasSills = Object.values(read(doorRegister)).some((door) => door.sillHeightM !== undefined);
      const loaded = hasSills ? read(presentFloating) : undefined;
      return loaded ? { draughtM: loaded.draughtM, entry: loaded.entry } : null;
    },
  },
});

/**
 * SOLAS II-1/22.14: one low sill keeps every sidescuttle of its between-decks shut.
 * Nothing where a sill of that deck, or the draught, is not on record.
 */
export function sillClearance({ read }: View, { tweenDeck }: DoorParticulars) {
  const sills = Object.values(read(doorRegister))
    .filter((door) => door.kind === 'sidescuttle' && door.tweenDeck === tweenDeck)
    .map((door) => door.sillHeightM ?? NaN);
  const departure = read(departureDraught);
  const actualM = Math.min(...sills) - (departure?.draughtM ?? NaN);
  if (!departure || Number.isNaN(actualM)) return undefined;
  const requiredM = CLEARANCE.fixedM + CLEARANCE.ofBreadth * read(particulars).breadthM;
  return { actualM, requiredM, isEnough: actualM >= requiredM - ROUNDING_M, entry: departure.entry };
}
