import { isPassengerShip, isUnpropelled, type Particulars } from '../../ship/index.js';

const isFishingOrUnmanned = (ship: Particulars) => ship.type === 'fishing' || ship.type === 'pontoon';

/** SOLAS I/3. */
export const isUnderChapterIII = (ship: Particulars): boolean =>
  isPassengerShip(ship) || (!isFishingOrUnmanned(ship) && ship.grossTonnage >= 500);

/** SOLAS V/1.4 leaves smaller ships, and fishing vessels, to their flag. */
export const isUnderSteeringRule = (ship: Particulars): boolean =>
  isPassengerShip(ship) || (ship.type !== 'fishing' && !isUnpropelled(ship) && ship.grossTonnage >= 150);

/** SPS Code 8.2 and 8.4. */
export const drillsAsPassengerShip = (ship: Particulars): boolean =>
  isPassengerShip(ship) ||
  (ship.type === 'special-purpose' && (ship.personsOnBoard ?? ship.passengers ?? 0) > 60);
