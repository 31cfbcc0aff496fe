import type { ShipReport } from '#api';
import { ruleList } from '#compliance';
import { onePage } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { FleetList } from '../../projection/fleet/fleet-list.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { portName } from '../planning/work/work.view.js';

@Handles('listFleet')
export class ListFleet {
  constructor(private readonly fleet: FleetList) {}

  async execute({ caller: asking, query: { cursor, limit, only, ...moment } }: Asked<'listFleet'>) {
    const caller = only ? asking.narrowedTo(only) : asking;
    const named = (port?: string) => (port ? portName(port) : undefined);
    const { items, next } =
      cursor || limit
        ? await this.fleet.page(caller, moment, cursor, limit)
        : onePage(await this.fleet.of(caller, moment));
    const withNames = items.map((ship) => ({
      ...ship,
      portName: named(ship.port),
      destinationName: named(ship.destination),
    }));
    return { items: withNames, next };
  }
}

@Handles('getReport')
export class GetReport {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getReport'>) {
    return (await this.history.replay(vessel, { ...query, waitMs: LONGEST_WAIT_MS })).report() as ShipReport;
  }
}

@Handles('listRules')
export class ListRules {
  execute() {
    return onePage(ruleList());
  }
}
