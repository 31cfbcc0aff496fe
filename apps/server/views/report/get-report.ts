import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Report } from '#compliance';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { type Moment, VesselHistory } from '../../projection/history/vessel-history.js';

export class GetReport extends Query<Report> {
  constructor(
    readonly vessel: string,
    readonly moment: Moment = {},
  ) {
    super();
  }
}

@QueryHandler(GetReport)
export class GetReportHandler implements IQueryHandler<GetReport> {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, moment }: GetReport): Promise<Report> {
    return (await this.history.replay(vessel, { waitMs: LONGEST_WAIT_MS, ...moment })).report();
  }
}
