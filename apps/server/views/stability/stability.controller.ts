import { Controller, Get, Query, Res } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { AccessLog, Allow, Caller, Who } from '../../access/index.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { type ConditionQuery, conditionQuery, conditionView, GetCondition } from './get-condition.js';

@ApiTags('Intact stability')
@Controller(`${API}/vessels/:vessel/stability`)
export class StabilityController {
  constructor(
    private readonly queries: QueryBus,
    private readonly accessLog: AccessLog,
  ) {}

  @Get()
  @Allow('read')
  @ApiOperation({ summary: 'Her loading condition: weights, waterline, GZ curve and criteria' })
  @ApiOkResponse({ standardSchema: conditionView })
  condition(@VesselParam() vessel: string, @Query({ schema: conditionQuery }) query: ConditionQuery) {
    return this.queries.execute(new GetCondition(vessel, query));
  }

  @Get('report.pdf')
  @Allow('read')
  @ApiOperation({ summary: 'The loading condition as a PDF' })
  @ApiOkResponse({ content: { 'application/pdf': { schema: { type: 'string', format: 'binary' } } } })
  async print(
    @VesselParam() vessel: string,
    @Query({ schema: conditionQuery }) query: ConditionQuery,
    @Who() caller: Caller,
    @Res() reply: FastifyReply,
  ) {
    const view = await this.queries.execute(new GetCondition(vessel, query));
    const { writeConditionReport } = await import('./write-report.js');
    const pdf = await writeConditionReport(view);
    await this.accessLog.note('exported', caller.name, `condition report of ${vessel}`);
    void reply
      .type('application/pdf')
      .header('content-disposition', `inline; filename="condition-${vessel}.pdf"`)
      .send(pdf);
  }
}
