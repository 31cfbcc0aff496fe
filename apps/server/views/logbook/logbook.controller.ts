import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../access/index.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { GetLogbook, type LogbookQuery, logbookQuery, logbookSchema } from './get-logbook.js';

@ApiTags('Compliance')
@Controller(API)
export class LogbookController {
  constructor(private readonly queries: QueryBus) {}

  @Get('vessels/:vessel/logbook')
  @Allow('read')
  @ApiOperation({ summary: 'The log-book extract of doors, valves and drills, by voyage, newest first' })
  @ApiOkResponse({ standardSchema: logbookSchema })
  logbook(@VesselParam() vessel: string, @Query({ schema: logbookQuery }) query: LogbookQuery) {
    return this.queries.execute(new GetLogbook(vessel, query));
  }
}
