import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../access/index.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { CheckReadiness, type ReadinessQuery, readinessQuery, readinessSchema } from './check-readiness.js';

@ApiTags('Compliance')
@Controller(API)
export class ReadinessController {
  constructor(private readonly queries: QueryBus) {}

  @Get('vessels/:vessel/readiness')
  @Allow('read')
  @ApiOperation({ summary: 'May she sail now, and if not, what must be done? Stores nothing' })
  @ApiOkResponse({ standardSchema: readinessSchema })
  readiness(@VesselParam() vessel: string, @Query({ schema: readinessQuery }) query: ReadinessQuery) {
    return this.queries.execute(new CheckReadiness(vessel, query));
  }
}
