import { DAY, HOUR, isPassengerShip } from '#compliance';
import type { DrillKind } from '#events';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

const seldom: DrillKind[] = ['enclosed-space', 'lifeboat-launch', 'rescue-boat', 'emergency-steering'];

/** Once as her log opens, then every so many days up to the last. */
function hold(ship: DemoShip, kind: DrillKind, everyDays: number, lastDaysAgo: number): void {
  const first = ship.openedAt + 2 * HOUR;
  ship.log(first, 'drill.held', { kind });
  for (let at = ship.now - lastDaysAgo * DAY; at > first; at -= everyDays * DAY)
    ship.log(at, 'drill.held', { kind });
}

export function drill(ship: DemoShip, fireDaysAgo: number): void {
  const passengers = isPassengerShip({ ...ship.particulars, entry: '' });
  const everyDays = passengers || ship.particulars.type === 'drilling-unit' ? 5 : 20;
  for (const kind of passengers ? [...seldom, 'damage-control' as const] : seldom) {
    ship.log(ship.openedAt + 5 * HOUR, 'drill.held', { kind });
  }
  hold(ship, 'abandon-ship', everyDays, 1.3);
  hold(ship, 'fire', everyDays, fireDaysAgo);
  if (!passengers) {
    for (const { departsAt } of ship.legs)
      ship.log(departsAt - HOUR, 'drill.held', { kind: 'steering-gear-test' });
    return;
  }
  ship.log(ship.openedAt, 'drill.arrangements-set', { steeringTestWaived: true });
  for (const kind of ['watertight-doors', 'door-inspection', 'steering-gear-test'] as const)
    hold(ship, kind, everyDays, 1.2);
  hold(ship, 'door-operation', 1, 0.05);
}

/** The ferry has missed a fire drill, and the bulker's is due. */
export function drillHistories({ ferry, bulker, ...others }: DemoFleet): void {
  drill(ferry, 9);
  ferry.log(ferry.hoursAgo(46), 'drill.missed', {
    kind: 'fire',
    reason: 'Gale all day; crew stood by on the car deck',
  });
  drill(bulker, 26);
  for (const ship of Object.values(others)) drill(ship, 1.25);

  const { tanker } = others;
  const defects = [{ defect: 'RB-1', description: 'Rescue boat engine slow to start' }];
  tanker.log(tanker.hoursAgo(200), 'drill.held', { kind: 'rescue-boat', defects });
  tanker.log(tanker.hoursAgo(175), 'drill.defect-closed', { defect: 'RB-1', actionTaken: 'Battery renewed' });
}
