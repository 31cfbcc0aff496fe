import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiNotFoundResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { analysePassage, iappSection, type PassagePlan, passageSection, TangledRoute } from '#compliance';
import { passagePlan } from '#events';
import { Allow } from '../../access/index.js';
import { Problem } from '../../platform/http/problem.js';
import { API, type MomentQuery, momentQuery, pageSchema, VesselParam } from '../../platform/http/schemas.js';
import { changeoverSchema, iappSchema, odsRecordBookSchema, passageSchema } from './air.schemas.js';
import { ReadShip } from './read-ship.js';
import { type BookQuery, bookQuery, GetChangeoverLog, GetOdsRecordBook } from './record-books.js';

@ApiTags('Air emissions')
@Controller(`${API}/vessels/:vessel`)
export class AirController {
  constructor(private readonly queries: QueryBus) {}

  @Get('iapp')
  @Allow('read')
  @ApiOperation({
    summary:
      'One status for the IAPP certificate, its surveys and Annex VI, and what the annual survey asks to see',
  })
  @ApiOkResponse({ standardSchema: iappSchema })
  async iapp(@VesselParam() vessel: string, @Query({ schema: momentQuery }) moment: MomentQuery) {
    const status = await this.queries.execute(new ReadShip(vessel, moment, ({ read }) => read(iappSection)));
    if (!status) throw Problem.notFound(`IAPP status for ${vessel}: no rule of Annex VI applies to her`);
    return status;
  }

  @Get('passage')
  @Allow('read')
  @ApiOperation({ summary: 'The passage plan in force, with its times moved by her delay' })
  @ApiOkResponse({ standardSchema: passageSchema })
  @ApiNotFoundResponse({ description: 'She has no plan, or has left it' })
  async passage(@VesselParam() vessel: string, @Query({ schema: momentQuery }) moment: MomentQuery) {
    const passage = await this.queries.execute(
      new ReadShip(vessel, moment, ({ read }) => read(passageSection)),
    );
    if (!passage) throw Problem.notFound(`passage plan that ${vessel} is following: record passage.planned`);
    return passage;
  }

  @Post('passage-analysis')
  @HttpCode(200)
  @Allow('read')
  @ApiOperation({ summary: "A plan's areas, changeover times and fuel needs. Stores nothing" })
  @ApiOkResponse({ standardSchema: passageSchema })
  analyse(
    @VesselParam() vessel: string,
    @Query({ schema: momentQuery }) moment: MomentQuery,
    @Body({ schema: passagePlan }) plan: PassagePlan,
  ) {
    return this.queries
      .execute(new ReadShip(vessel, moment, (view, now) => analysePassage(view, plan, now)))
      .catch((error: unknown) => {
        throw error instanceof TangledRoute ? new Problem(422, error.message) : error;
      });
  }

  @Get('changeover-log')
  @Allow('read')
  @ApiOperation({ summary: 'The fuel changeover log, oldest first' })
  @ApiOkResponse({ standardSchema: pageSchema(changeoverSchema) })
  changeoverLog(@VesselParam() vessel: string, @Query({ schema: bookQuery }) period: BookQuery) {
    return this.queries.execute(new GetChangeoverLog(vessel, period));
  }

  @Get('ods-record-book')
  @Allow('read')
  @ApiOperation({ summary: 'The ozone-depleting substances record book, and the list of equipment' })
  @ApiOkResponse({ standardSchema: odsRecordBookSchema })
  odsRecordBook(@VesselParam() vessel: string, @Query({ schema: bookQuery }) period: BookQuery) {
    return this.queries.execute(new GetOdsRecordBook(vessel, period));
  }
}
