import { applyDecorators, Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { AccessLog, Allow, Caller, Who } from '../../access/index.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { type FloodingBody, floodingBody, FloodRooms } from './flood-rooms.js';
import { GetSubdivision } from './get-subdivision.js';
import { GetToday } from './get-today.js';
import { type CasesQuery, casesQuery, ListDamageCases } from './list-damage-cases.js';
import { PrintSubdivision } from './report/print-subdivision.js';
import { type PatientQuery, patientQuery } from './subdivision-desk.js';
import { calculatingView, damageCasesView, floodingView, subdivisionView, todayView } from './views.js';

const Calculated = (summary: string) =>
  applyDecorators(
    Allow('read'),
    ApiOperation({ summary }),
    ApiAcceptedResponse({ description: 'Not ready yet: ask again', standardSchema: calculatingView }),
  );

function send(reply: FastifyReply, answer: { state: 'ready' | 'calculating' }): void {
  if (answer.state === 'calculating') reply.status(202).header('retry-after', 1);
  else reply.status(200);
  void reply.send(answer);
}

@ApiTags('Damage stability')
@Controller(`${API}/vessels/:vessel/subdivision`)
export class SubdivisionController {
  constructor(
    private readonly queries: QueryBus,
    private readonly accessLog: AccessLog,
  ) {}

  @Get()
  @Calculated('The subdivision index, with her profile, rooms and triangle of damages')
  @ApiOkResponse({ standardSchema: subdivisionView })
  async overview(
    @VesselParam() vessel: string,
    @Query({ schema: patientQuery }) query: PatientQuery,
    @Res() reply: FastifyReply,
  ) {
    send(reply, await this.queries.execute(new GetSubdivision(vessel, query)));
  }

  @Get('cases')
  @Calculated('The damage cases that make up the index')
  @ApiOkResponse({ standardSchema: damageCasesView })
  async cases(
    @VesselParam() vessel: string,
    @Query({ schema: casesQuery }) query: CasesQuery,
    @Res() reply: FastifyReply,
  ) {
    send(reply, await this.queries.execute(new ListDamageCases(vessel, query)));
  }

  @Get('report.pdf')
  @Calculated('The calculation as a PDF: profile, triangle of damages and tables')
  @ApiOkResponse({ content: { 'application/pdf': { schema: { type: 'string', format: 'binary' } } } })
  async print(
    @VesselParam() vessel: string,
    @Query({ schema: patientQuery }) query: PatientQuery,
    @Who() caller: Caller,
    @Res() reply: FastifyReply,
  ) {
    const printed = await this.queries.execute(new PrintSubdivision(vessel, query));
    if (printed.state === 'calculating') return send(reply, printed);
    await this.accessLog.note('exported', caller.name, `subdivision report of ${vessel}`);
    void reply
      .type('application/pdf')
      .header('content-disposition', `inline; filename="subdivision-${vessel}.pdf"`)
      .send(printed.pdf);
  }

  @Get('today')
  @Calculated('The index for her present loading and open doors, and what each door costs')
  @ApiOkResponse({ standardSchema: todayView })
  async today(
    @VesselParam() vessel: string,
    @Query({ schema: patientQuery }) query: PatientQuery,
    @Res() reply: FastifyReply,
  ) {
    send(reply, await this.queries.execute(new GetToday(vessel, query)));
  }

  @Post('flooding')
  @Calculated('Where she floats with these rooms flooded, her residual GZ curve and s. Records nothing')
  @ApiOkResponse({ standardSchema: floodingView })
  async flooding(
    @VesselParam() vessel: string,
    @Query({ schema: patientQuery }) query: PatientQuery,
    @Body({ schema: floodingBody }) body: FloodingBody,
    @Res() reply: FastifyReply,
  ) {
    send(reply, await this.queries.execute(new FloodRooms(vessel, query, body)));
  }
}
