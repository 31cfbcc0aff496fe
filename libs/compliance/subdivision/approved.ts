import { type DamageShip, judgedAsPassengerShip, type SubdividedShip } from '#naval';
import { derived } from '../engine/index.js';
import { isChinaDomestic, isPassengerShip, isTanker, type Particulars, particulars } from '../ship/index.js';
import { approvedSubdivision } from '../stability/index.js';

/** SOLAS II-1/1.1 and 4.1. Fishing vessels and unpropelled ships are outside the convention. */
export const underProbabilisticRules = (ship: Particulars): boolean =>
  ship.keelLaidOn >= '2009-01-01' &&
  ship.type !== 'fishing' &&
  ship.type !== 'pontoon' &&
  (ship.lengthM >= 80 || isPassengerShip(ship) || ship.type === 'special-purpose');

/** These may meet another instrument's damage rules instead (II-1/4.1), so no subdivision is asked of them. */
export const mayMeetOtherRules = (ship: Particulars): boolean =>
  isTanker(ship) || ship.type === 'offshore-supply' || isChinaDomestic(ship);

/** By the contract's date; without one, by the keel's; and for any ship delivered from 2024. */
function editionOf({ contractedOn, keelLaidOn, deliveredOn }: Particulars): DamageShip['edition'] {
  const byOrder = contractedOn ? contractedOn >= '2020-01-01' : keelLaidOn >= '2020-07-01';
  return byOrder || (deliveredOn ?? keelLaidOn) >= '2024-01-01' ? 2020 : 2009;
}

function kindOf(ship: Particulars): DamageShip['kind'] {
  const { type } = ship;
  if (type === 'passenger' || type === 'ro-ro-passenger' || type === 'special-purpose') return type;
  return isTanker(ship) ? 'tanker' : 'cargo';
}

/** Only what the calculation uses, so that a new name or flag does not set it off again. */
export function damageShipOf(ship: Particulars): DamageShip {
  const { lengthM, breadthM, passengers, personsOnBoard } = ship;
  const hull = { kind: kindOf(ship), edition: editionOf(ship), lengthM, breadthM, passengers: 0, persons: 0 };
  if (!judgedAsPassengerShip(hull)) return hull;
  return {
    ...hull,
    passengers: passengers ?? personsOnBoard ?? 0,
    persons: Math.max(personsOnBoard ?? 0, passengers ?? 0),
  };
}

/** R and the passengers' heeling moment both rest on how many she may carry. */
export const lacksPersons = (ship: DamageShip): boolean => judgedAsPassengerShip(ship) && ship.persons === 0;

/** The input that every damage calculation starts from. */
export const subdividedShip = derived(({ read }): SubdividedShip | undefined => {
  const approved = read(approvedSubdivision);
  return approved ? { ship: damageShipOf(read(particulars)), subdivision: approved.data } : undefined;
});
