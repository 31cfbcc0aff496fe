import { Controller, Get, Res } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { AccessLog, Allow, type Caller, Who } from '../../access/index.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { ExportPack } from './export-pack.js';

@ApiTags('Audit')
@Controller(API)
export class PackController {
  constructor(
    private readonly queries: QueryBus,
    private readonly accessLog: AccessLog,
  ) {}

  @Get('vessels/:vessel/audit-pack')
  @Allow('read')
  @ApiOperation({ summary: 'The log, its findings, scans and a PDF for an inspector, signed, as a zip' })
  @ApiOkResponse({ content: { 'application/zip': { schema: { type: 'string', format: 'binary' } } } })
  async export(@VesselParam() vessel: string, @Who() caller: Caller, @Res() reply: FastifyReply) {
    const zip = await this.queries.execute(new ExportPack(vessel));
    await this.accessLog.note('exported', caller.name, `audit pack of ${vessel}`);
    await reply
      .type('application/zip')
      .header('content-disposition', `attachment; filename="audit-pack-${vessel}.zip"`)
      .send(zip);
  }
}
