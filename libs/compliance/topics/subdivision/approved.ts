import { type DamageShip, judgedAsPassengerShip, type SubdividedShip } from '#naval';
import { derived } from '../../engine/index.js';
import {
  isInternational,
  isPassengerShip,
  isTanker,
  isUnderHighSpeedCode,
  type Particulars,
  particulars,
} from '../../ship/index.js';
import { approvedSubdivision, isUnder2020Text } from '../stability/index.js';

/** SOLAS II-1/1.1 and 4.1. Fishing vessels and unpropelled ships are outside the convention, and drilling units have their own Code. */
export const underProbabilisticRules = (ship: Particulars): boolean =>
  ship.keelLaidOn >= '2009-01-01' &&
  ship.type !== 'fishing' &&
  ship.type !== 'pontoon' &&
  ship.type !== 'drilling-unit' &&
  (ship.lengthM >= 80 || isPassengerShip(ship) || ship.type === 'special-purpose');

/** These may meet another instrument's damage rules instead (II-1/4.1), so no subdivision is asked of them. */
export const mayMeetOtherRules = (ship: Particulars): boolean =>
  isTanker(ship) || ship.type === 'offshore-supply' || isUnderHighSpeedCode(ship) || !isInternational(ship);

function kindOf(ship: Particulars): DamageShip['kind'] {
  const { type } = ship;
  if (type === 'passenger' || type === 'ro-ro-passenger' || type === 'special-purpose') return type;
  return isTanker(ship) ? 'tanker' : 'cargo';
}

/** Only what the calculation uses, so that a new name or flag does not set it off again. */
export function damageShipOf(ship: Particulars): DamageShip {
  const { lengthM, breadthM, passengers, personsOnBoard } = ship;
  const edition: DamageShip['edition'] = isUnder2020Text(ship) ? 2020 : 2009;
  const hull = { kind: kindOf(ship), edition, lengthM, breadthM, passengers: 0, persons: 0 };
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
