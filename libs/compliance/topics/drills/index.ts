import type { Topic } from '../../engine/index.js';
import { drillAttendance, muster } from './attendance.js';
import { longVoyageDrill, steeringTest } from './before-departure.js';
import { crewChangeDrill } from './crew-change.js';
import { crewSection } from './crew-section.js';
import { drillDefect, drillDefects } from './defects.js';
import { doorInspection, doorOperation, sailingResumed } from './door-routines.js';
import { drillInterval } from './interval.js';
import { passengerMuster, unmustered } from './passenger-muster.js';
import { drillArrangements, drillSchedule, drillsHeld, drillsMissed } from './records.js';
import { crewTurnover } from './turnover.js';

export type { CrewSection } from './crew-section.js';

export const drillsTopic: Topic = {
  id: 'drills',
  title: { en: 'Drills', zh: '演习' },
  folds: [
    drillsHeld,
    drillsMissed,
    drillSchedule,
    drillArrangements,
    crewTurnover,
    muster,
    drillDefects,
    sailingResumed,
    unmustered,
  ],
  rules: [
    drillInterval,
    crewChangeDrill,
    drillAttendance,
    drillDefect,
    doorOperation,
    doorInspection,
    longVoyageDrill,
    passengerMuster,
    steeringTest,
  ],
  sections: { crew: crewSection },
};
