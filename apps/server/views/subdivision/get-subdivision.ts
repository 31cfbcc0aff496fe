import { particulars, subdivisionCalculation, underProbabilisticRules } from '#compliance';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { type AtTheDesk, SubdivisionDesk } from './subdivision-desk.js';

@Handles('getSubdivision')
export class GetSubdivision {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute(asked: Asked<'getSubdivision'>) {
    return this.desk.ask(asked, overviewOf);
  }
}

function overviewOf({ subject, entry, timeline, work }: AtTheDesk) {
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
