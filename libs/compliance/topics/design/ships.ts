import { isChinaDomestic, isUnderHighSpeedCode, type Particulars } from '../../ship/index.js';
import { solasShip } from '../surveys/certificates/regimes.js';

export const isDomesticFerry = (ship: Particulars): boolean =>
  isChinaDomestic(ship) && ship.type === 'ro-ro-passenger';

/** Units and high-speed craft are built and equipped to their own Codes. */
export const isBuiltToSolas = (ship: Particulars, cargoFromGt?: number): boolean =>
  solasShip(ship, cargoFromGt) && ship.type !== 'drilling-unit' && !isUnderHighSpeedCode(ship);

/** The day from which the amendments on passenger ships' systems, and several others, apply. */
export const JULY_2010 = '2010-07-01';
