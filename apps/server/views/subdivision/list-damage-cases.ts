import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { subdivisionCalculation } from '#compliance';
import { Problem } from '../../platform/http/problem.js';
import { patientQuery, SubdivisionDesk } from './subdivision-desk.js';
import { type CalculatingView, condition, type DamageCasesView } from './views.js';

const zone = z.coerce.number().int().min(1).optional();

export const casesQuery = patientQuery.extend({
  condition: condition.optional(),
  firstZone: zone,
  lastZone: zone,
  trimM: z.coerce.number().optional().describe('One of the further trims. Default: the approved one'),
});
export type CasesQuery = z.infer<typeof casesQuery>;

export class ListDamageCases extends Query<DamageCasesView | CalculatingView> {
  constructor(
    readonly vessel: string,
    readonly query: CasesQuery,
  ) {
    super();
  }
}

@QueryHandler(ListDamageCases)
export class ListDamageCasesHandler implements IQueryHandler<ListDamageCases> {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute({ vessel, query }: ListDamageCases): Promise<DamageCasesView | CalculatingView> {
    const matches =
      <Key extends keyof CasesQuery>(key: Key) =>
      (item: Record<Key, unknown>) =>
        query[key] === undefined || item[key] === query[key];
    return this.desk.ask(vessel, query, ({ subject, work }) => {
      const analysis = work(subdivisionCalculation, subject);
      if (!analysis) return undefined;
      const index = analysis.indices.find(matches('trimM'));
      if (!index) throw Problem.notFound(`index for a trim of ${query.trimM} m`);
      const items = index.conditions
        .filter(matches('condition'))
        .flatMap(({ condition, cases }) => cases.map((each) => ({ condition, ...each })))
        .filter(matches('firstZone'))
        .filter(matches('lastZone'));
      return { items, next: null };
    });
  }
}
