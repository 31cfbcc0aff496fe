import { isChinaDomestic, isInternational, isPassengerShip, type Particulars } from '../../ship/index.js';

export const isDomesticFerry = (ship: Particulars): boolean =>
  isChinaDomestic(ship) && ship.type === 'ro-ro-passenger';

/** SOLAS leaves out fishing vessels, unpropelled ships, and cargo ships under a tonnage. */
export const isUnderSolas = (ship: Particulars, fromGt = 500): boolean =>
  isInternational(ship) &&
  (isPassengerShip(ship) || (ship.grossTonnage >= fromGt && !['fishing', 'pontoon'].includes(ship.type)));

/** The day from which the amendments on passenger ships' systems, and several others, apply. */
export const JULY_2010 = '2010-07-01';
