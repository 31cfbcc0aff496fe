import type { Instant, NewEvent } from '#events';
import { carbonHistories } from './carbon.js';
import { designHistories } from './design.js';
import { doorHistories } from './doors.js';
import { drillship } from './drillship.js';
import { drillHistories } from './drills.js';
import { airHistory } from './air.js';
import { type DemoFleet, launchFleet } from './fleet.js';
import { lashingHistories } from './lashing.js';
import { portStateHistories } from './port-state.js';
import { stabilityHistories } from './stability.js';
import { subdivisionHistories } from './subdivision.js';
import { writeSurveys } from './surveys.js';

/** Each topic keeps every ship's record in order, but for the few troubles that show what it catches. */
const topics: readonly ((fleet: DemoFleet) => void)[] = [
  writeSurveys,
  doorHistories,
  drillHistories,
  airHistory,
  carbonHistories,
  stabilityHistories,
  subdivisionHistories,
  lashingHistories,
  designHistories,
  portStateHistories,
];

/** The whole demo as events, in the order in which they happened. */
export function demoEvents(now: Instant): NewEvent[] {
  const fleet = launchFleet(now);
  for (const write of topics) write(fleet);
  return [...Object.values(fleet), drillship(fleet.ferry.now)]
    .flatMap((ship) => ship.events)
    .sort((a, b) => Date.parse(a.occurredAt) - Date.parse(b.occurredAt));
}
