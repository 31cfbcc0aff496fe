import type { Topic } from '../engine/index.js';
import { anchorage } from './anchorage.js';
import { doorClosedAtSea } from './closed-at-sea.js';
import { doorRegister, doorStates } from './doors.js';
import { doorReferences, unregisteredDoors } from './references.js';
import { doorsSection } from './section.js';

export { type Door, doors } from './doors.js';
export type { DoorSummary } from './section.js';

export const doorsTopic: Topic = {
  id: 'doors',
  title: { en: 'Doors', zh: '水密门与开口' },
  folds: [doorRegister, doorStates, unregisteredDoors, anchorage],
  rules: [doorClosedAtSea],
  sections: { doors: doorsSection },
  danglingReferences: doorReferences,
};
