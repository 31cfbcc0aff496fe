import {
  companyMarks,
  companyRecordsOf,
  inFleet,
  isSameCompany,
  particulars,
  portStateSection,
} from '#compliance';
import { Clock } from '../../platform/clock.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Standings } from '../../projection/history/standings.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('getFleetPortState')
export class GetFleetPortState {
  constructor(
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly standings: Standings,
  ) {}

  async execute({ caller, query }: Asked<'getFleetPortState'>) {
    const { at = this.clock.now(), knownAt } = query;
    const ships = [];
    const marks = [];
    const vessels = await this.history.vessels(caller, knownAt);
    for await (const { vessel, standing } of this.standings.of(vessels, { at, knownAt })) {
      const { view } = standing;
      // A ship that has been sold still counts for the company that had her.
      marks.push(...view.read(companyMarks));
      if (!view.read(inFleet)) continue;
      const { name, manager = null } = view.read(particulars);
      ships.push({ vessel, name, company: manager, portState: view.read(portStateSection) });
    }
    const { meanDetentionPercent: detentionPercent, meanDeficiencyPoints: deficiencyPoints } = query;
    const means =
      detentionPercent === undefined || deficiencyPoints === undefined
        ? undefined
        : { detentionPercent, deficiencyPoints };
    const companies = caller.vessels ? [] : companyRecordsOf(marks, means);
    const spelt = (name: string | null) =>
      companies.find(({ company }) => isSameCompany(company, name))?.company ?? name;
    return {
      ships: ships
        .map((ship) => ({ ...ship, company: spelt(ship.company) }))
        .sort((a, b) => a.name.localeCompare(b.name)),
      companies,
    };
  }
}
