import type { Topic } from '../../engine/index.js';
import { doorClosedAtSea } from './closed-at-sea.js';
import { closingTimes, doorClosingTime } from './closing-time.js';
import { doorEmergencyOpening } from './emergency-opening.js';
import { doorFault, doorFaults } from './faults.js';
import { doorLockedAtSea } from './locked-at-sea.js';
import { doorRegister, doorStates } from './logged.js';
import { unloggedUse } from './outdated.js';
import { doorReferences, unregisteredDoors } from './references.js';
import { doorsRegistered } from './register.js';
import { doorsSection } from './section.js';
import { doorSensor } from './sensor-rule.js';
import { sensors } from './sensors.js';
import { wayWhileBerthing } from './shell-exceptions.js';
import { departureDraught } from './sidescuttles.js';
import { unrecordedDeparture } from './unrecorded-departure.js';
import { scupperOpenAtSea, scupperValves, vehicleDeckWatch, vehicleDeckWatched } from './vehicle-decks.js';

export { type Door, doors } from './doors.js';
export type { DoorSummary } from './section.js';

export const doorsTopic: Topic = {
  id: 'doors',
  title: { en: 'Doors', zh: '水密门与开口' },
  folds: [
    doorRegister,
    doorStates,
    sensors,
    unloggedUse,
    wayWhileBerthing,
    unregisteredDoors,
    departureDraught,
    closingTimes,
    doorFaults,
    scupperValves,
    vehicleDeckWatch,
  ],
  rules: [
    doorClosedAtSea,
    doorLockedAtSea,
    doorEmergencyOpening,
    doorClosingTime,
    doorFault,
    doorSensor,
    scupperOpenAtSea,
    vehicleDeckWatched,
    doorsRegistered,
    unrecordedDeparture,
  ],
  sections: { doors: doorsSection },
  danglingReferences: doorReferences,
};
