import type { Topic } from '../engine/index.js';
import { drillAttendance, muster } from './attendance.js';
import { longVoyageDrill, steeringTest } from './before-departure.js';
import { crewChangeDrill, crewTurnover } from './crew-change.js';
import { drillDefect, drillDefects } from './defects.js';
import { doorInspection, doorOperation } from './door-routines.js';
import { drillInterval } from './interval.js';
import { drillArrangements, drillSchedule, drillsHeld, drillsMissed } from './records.js';

export const drillsTopic: Topic = {
  id: 'drills',
  title: { en: 'Drills', zh: '演习' },
  folds: [drillsHeld, drillsMissed, drillSchedule, drillArrangements, crewTurnover, muster, drillDefects],
  rules: [
    drillInterval,
    crewChangeDrill,
    drillAttendance,
    drillDefect,
    doorOperation,
    doorInspection,
    longVoyageDrill,
    steeringTest,
  ],
};
