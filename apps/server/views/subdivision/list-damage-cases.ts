import type { CasesQuery } from '#api';
import { subdivisionCalculation } from '#compliance';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { SubdivisionDesk } from './subdivision-desk.js';

@Handles('listDamageCases')
export class ListDamageCases {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute(asked: Asked<'listDamageCases'>) {
    const { query } = asked;
    const matches =
      <Key extends keyof CasesQuery>(key: Key) =>
      (item: Record<Key, unknown>) =>
        query[key] === undefined || item[key] === query[key];
    return this.desk.ask(asked, ({ subject, work }) => {
      const analysis = work(subdivisionCalculation, subject);
      if (!analysis) return undefined;
      const index = analysis.indices.find(matches('trimM'));
      if (!index)
        throw Problem.notFound(`index for a trim of ${query.trimM} m`, `纵倾 ${query.trimM} 米时的分舱指数`);
      const items = index.conditions
        .filter(matches('condition'))
        .flatMap(({ condition, cases }) => cases.map((each) => ({ condition, ...each })))
        .filter(matches('firstZone'))
        .filter(matches('lastZone'));
      return { items, next: null };
    });
  }
}
