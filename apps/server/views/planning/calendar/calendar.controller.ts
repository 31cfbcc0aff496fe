import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, Caller, Who } from '../../../access/index.js';
import { API, VesselParam } from '../../../platform/http/schemas.js';
import { calendarSchema, surveyPlanSchema } from './calendar.schema.js';
import { type CalendarQuery, calendarQuery, GetCalendar } from './get-calendar.js';
import { GetSurveyPlan, type SurveyPlanQuery, surveyPlanQuery } from './get-survey-plan.js';

@ApiTags('Planning')
@Controller(API)
export class CalendarController {
  constructor(private readonly queries: QueryBus) {}

  @Get('calendar')
  @Allow('read')
  @ApiOperation({
    summary: "Each vessel's survey windows and due dates in a period, with her fewest attendances",
  })
  @ApiOkResponse({ standardSchema: calendarSchema })
  calendar(@Who() caller: Caller, @Query({ schema: calendarQuery }) query: CalendarQuery) {
    return this.queries.execute(new GetCalendar(caller, query));
  }

  @Get('vessels/:vessel/survey-plan')
  @Allow('read')
  @ApiOperation({
    summary: "The fewest attendances that cover a vessel's coming surveys, each with its checklist",
  })
  @ApiOkResponse({ standardSchema: surveyPlanSchema })
  plan(@VesselParam() vessel: string, @Query({ schema: surveyPlanQuery }) query: SurveyPlanQuery) {
    return this.queries.execute(new GetSurveyPlan(vessel, query));
  }
}
