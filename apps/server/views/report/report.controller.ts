import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { rulebook } from '#compliance';
import { Allow, Caller, Who } from '../../access/index.js';
import { API, type MomentQuery, momentQuery, pageSchema, VesselParam } from '../../platform/http/schemas.js';
import { ListFleet } from '../../projection/fleet/list-fleet.js';
import { vesselSummary } from '../../projection/fleet/summary.js';
import { GetReport } from './get-report.js';
import { reportSchema } from './report.schema.js';
import { WhatIf, type WhatIfBody, whatIfBody } from './what-if.js';

@ApiTags('Compliance')
@Controller(API)
export class ComplianceController {
  constructor(private readonly queries: QueryBus) {}

  @Get('vessels')
  @Allow('read')
  @ApiOperation({ summary: 'The fleet, worst first' })
  @ApiOkResponse({ standardSchema: pageSchema(vesselSummary) })
  fleet(@Who() caller: Caller, @Query({ schema: momentQuery }) moment: MomentQuery) {
    return this.queries.execute(new ListFleet(caller, moment));
  }

  @Get('vessels/:vessel/compliance')
  @Allow('read')
  @ApiOperation({ summary: "A vessel's findings and breaches, reflecting every event already acknowledged" })
  @ApiOkResponse({ standardSchema: reportSchema })
  report(@VesselParam() vessel: string, @Query({ schema: momentQuery }) moment: MomentQuery) {
    return this.queries.execute(new GetReport(vessel, moment));
  }

  @Post('vessels/:vessel/what-if')
  @HttpCode(200)
  @Allow('read')
  @ApiOperation({ summary: 'The report if these events happened. Stores nothing' })
  @ApiOkResponse({ standardSchema: reportSchema })
  whatIf(@VesselParam() vessel: string, @Body({ schema: whatIfBody }) body: WhatIfBody) {
    return this.queries.execute(new WhatIf(vessel, body));
  }

  @Get('rules')
  @Allow('read')
  @ApiOperation({ summary: 'Every rule, with its topic, citation and test' })
  rules() {
    const items = rulebook.topics.flatMap((topic) =>
      topic.rules.map(({ id, title, subjectField, citation, test, gaps, rollUp }) => {
        return {
          id,
          title,
          subjectField,
          topic: topic.id,
          topicTitle: topic.title,
          citation,
          test,
          gaps,
          rollUp,
        };
      }),
    );
    return { items, next: null };
  }
}
