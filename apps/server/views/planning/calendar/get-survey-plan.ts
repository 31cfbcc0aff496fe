import { dayOf, surveyPlanOf } from '#compliance';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { spanOf } from './span.js';

@Handles('getSurveyPlan')
export class GetSurveyPlan {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query: { to: until, ...moment } }: Asked<'getSurveyPlan'>) {
    const { timeline } = await this.history.replay(vessel, moment);
    const { from, to } = spanOf(dayOf(timeline.now), until);
    return { vessel, from, to, ...surveyPlanOf(timeline.view, from, to) };
  }
}
