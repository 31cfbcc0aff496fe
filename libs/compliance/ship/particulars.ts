import type { DataOf } from '#events';
import { derived, fold } from '../engine/index.js';

export type Particulars = DataOf<'vessel.registered'> & {
  /** The registration's entry, for evidence. */
  readonly entry: string;
};

interface Registration {
  readonly particulars: Particulars;
  readonly withdrawn: boolean;
}

const changed = (ship: Registration | null, { data }: { data: Partial<Particulars> }) =>
  ship && { ...ship, particulars: { ...ship.particulars, ...data } };

/** Registering a vessel again replaces her particulars from that time, and brings her back into the fleet. */
export const registration = fold<Registration | null>({
  name: 'registration',
  initial: null,
  on: {
    'vessel.registered': (_, { id, data }) => ({ particulars: { ...data, entry: id }, withdrawn: false }),
    'vessel.flag-changed': changed,
    'vessel.renamed': changed,
    'vessel.manager-changed': changed,
    'vessel.withdrawn': (ship) => ship && { ...ship, withdrawn: true },
  },
});

export const particulars = derived(({ read }): Particulars => {
  const ship = read(registration);
  if (!ship) throw new Error('The vessel is not registered');
  return ship.particulars;
});

export const inFleet = derived(({ read }) => read(registration)?.withdrawn !== true);

export const isPassengerShip = (ship: Particulars): boolean =>
  ship.type === 'passenger' || ship.type === 'ro-ro-passenger';

export const isRoRo = (ship: Particulars): boolean =>
  ship.type === 'ro-ro-cargo' || ship.type === 'vehicle-carrier' || ship.type === 'ro-ro-passenger';

export const isTanker = (ship: Particulars): boolean =>
  ship.type === 'oil-tanker' || ship.type === 'chemical-tanker' || ship.type === 'gas-carrier';

/** The conventions bind ships on international voyages. Others sail under their flag's own rules. */
export const isInternational = (ship: Particulars): boolean =>
  (ship.trade ?? 'international') === 'international';

export const isChinaDomestic = (ship: Particulars): boolean => ship.trade === 'china-domestic';
