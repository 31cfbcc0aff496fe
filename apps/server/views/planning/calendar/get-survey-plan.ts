import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { z } from 'zod';
import { type Day, dayOf, type SurveyPlan, surveyPlanOf } from '#compliance';
import { fields } from '#events';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { momentQuery } from '../../../platform/http/schemas.js';
import { spanOf } from './span.js';

export const surveyPlanQuery = momentQuery.extend({
  to: fields.day.optional().describe('Default: a year from today'),
});
export type SurveyPlanQuery = z.infer<typeof surveyPlanQuery>;

export interface VesselSurveyPlan extends SurveyPlan {
  readonly vessel: string;
  readonly from: Day;
  readonly to: Day;
}

export class GetSurveyPlan extends Query<VesselSurveyPlan> {
  constructor(
    readonly vessel: string,
    readonly query: SurveyPlanQuery,
  ) {
    super();
  }
}

@QueryHandler(GetSurveyPlan)
export class GetSurveyPlanHandler implements IQueryHandler<GetSurveyPlan> {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query: { to: until, ...moment } }: GetSurveyPlan): Promise<VesselSurveyPlan> {
    const { timeline } = await this.history.replay(vessel, moment);
    const { from, to } = spanOf(dayOf(timeline.now), until);
    return { vessel, from, to, ...surveyPlanOf(timeline.view, from, to) };
  }
}
