import { addMonths, startOf } from '#compliance';
import type { DataOf } from '#events';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

type Found = readonly [code: string, description: string];

const DAMPER: Found = ['07115', 'Fire damper of the pump room does not close'];

/** The tanker is bound for Rotterdam with her Paris window run out. The ratings are as invented as the ships. */
export function portStateHistories({ tanker, coaster, boxShip }: DemoFleet): void {
  for (const ship of [tanker, coaster, boxShip]) {
    rate(ship, 'paris');
    rate(ship, 'tokyo');
  }
  inspect(tanker, 25, 'BEANR', DAMPER, ['11101', 'Lifeboat engine hard to start']);
  inspect(
    tanker,
    13,
    'ESALG',
    DAMPER,
    ['04103', 'Emergency lighting out at the starboard muster station'],
    ['15150', 'Maintenance of fire dampers not as the safety management system requires'],
  );
  inspect(coaster, 11, 'DEHAM');
  inspect(boxShip, 3, 'MYPKG', ['10111', 'Chart for the approach not corrected']);
}

function rate(ship: DemoShip, memorandum: DataOf<'port-state.rated'>['memorandum']): void {
  const newLists = startOf(`${ship.day(0).slice(0, 4)}-07-01`);
  for (const at of [ship.openedAt, newLists].filter((each) => each >= ship.openedAt)) {
    ship.log(at, 'port-state.rated', {
      memorandum,
      flagList: 'white',
      flagAudited: true,
      organisationPerformance: 'high',
      organisationRecognised: true,
      companyPerformance: 'medium',
      inspectionsFrom: addMonths(ship.day(0), -48),
    });
  }
}

function inspect(ship: DemoShip, monthsAgo: number, port: string, ...found: Found[]): void {
  ship.log(ship.openedAt, 'inspection.completed', {
    inspection: 'port-state',
    completedOn: addMonths(ship.day(0), -monthsAgo),
    port,
    deficiencies: found.map(([deficiencyCode, description], index) => ({
      deficiency: String(index + 1),
      deficiencyCode,
      description,
      actionCodes: [10],
    })),
  });
}
