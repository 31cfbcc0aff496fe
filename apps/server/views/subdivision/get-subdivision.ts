import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { particulars, subdivisionCalculation, underProbabilisticRules } from '#compliance';
import { type Asked, type PatientQuery, SubdivisionDesk } from './subdivision-desk.js';
import type { CalculatingView, SubdivisionView } from './views.js';

export class GetSubdivision extends Query<SubdivisionView | CalculatingView> {
  constructor(
    readonly vessel: string,
    readonly query: PatientQuery,
  ) {
    super();
  }
}

@QueryHandler(GetSubdivision)
export class GetSubdivisionHandler implements IQueryHandler<GetSubdivision> {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute({ vessel, query }: GetSubdivision): Promise<SubdivisionView | CalculatingView> {
    return this.desk.ask(vessel, query, overviewOf);
  }
}

function overviewOf({ subject, entry, timeline, work }: Asked) {
  const analysis = work(subdivisionCalculation, subject);
  if (!analysis) return undefined;
  return {
    entry,
    statutory: underProbabilisticRules(timeline.view.read(particulars)),
    edition: subject.ship.edition,
    subdivisionLengthM: subject.subdivision.subdivisionLengthM,
    ...analysis,
    indices: analysis.indices.map((index) => ({
      ...index,
      conditions: index.conditions.map(({ cases, ...condition }) => condition),
    })),
    openings: subject.subdivision.openings ?? [],
  };
}
