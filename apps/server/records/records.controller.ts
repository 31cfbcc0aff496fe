import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { catalogue, type DataOf, fields, type RecordedEvent } from '#events';
import { Allow, type Caller, Who } from '../access/index.js';
import { Clock } from '../clock.js';
import { Problem } from '../http/problem.js';
import { API, VesselParam } from '../http/schemas.js';
import { openLog } from '../recording/open-log.js';
import { RecordEvents } from '../recording/record-events.js';
import { Annotations, annotationSchema } from './annotations.js';
import { Scans } from './scans.js';

const rangeQuery = z.strictObject({
  after: z.coerce.number().int().min(0).max(2_000_000_000).default(0).describe('A sequence'),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});
const scanBody = z.strictObject({
  target: fields.name.describe("The event's id"),
  fileName: fields.name,
  content: z.string().describe('A PDF, PNG, JPEG or TIFF file of up to 10 MB, in base64'),
});
const receipt = z.object({ id: z.string(), sequence: z.int() });

@ApiTags('Records')
@Controller(`${API}/vessels/:vessel`)
export class RecordsController {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly commands: CommandBus,
  ) {}

  @Get('annotations')
  @Allow('read')
  @ApiOperation({ summary: 'For each event, whether the master has verified it, and its scans' })
  @ApiOkResponse({ standardSchema: z.object({ items: z.array(annotationSchema), next: z.int().nullable() }) })
  async list(
    @VesselParam() vessel: string,
    @Query({ schema: rangeQuery }) { after, limit }: z.infer<typeof rangeQuery>,
  ) {
    const log = await openLog(this.db.manager, vessel);
    const annotations = await Annotations.of(this.db.manager, log);
    const items = (await log.stored(after, limit)).map(({ body }) =>
      annotations.on(JSON.parse(body) as RecordedEvent),
    );
    return { items, next: after + limit < log.head ? after + limit : null };
  }

  @Post('verifications')
  @Allow('verify')
  @ApiOperation({ summary: "Put the master's name to an entry, or to a run of them" })
  @ApiCreatedResponse({ standardSchema: receipt })
  async verify(
    @VesselParam() vessel: string,
    @Body({ schema: catalogue['entry.verified'].data }) run: DataOf<'entry.verified'>,
    @Who() caller: Caller,
  ) {
    const { head } = await openLog(this.db.manager, vessel);
    if ((run.toSequence ?? run.fromSequence) > head) throw new Problem(422, `The log ends at entry ${head}`);
    return this.record(vessel, 'entry.verified', run, caller);
  }

  @Post('attachments')
  @Allow('record')
  @ApiOperation({ summary: 'Attach a scan to an event' })
  @ApiCreatedResponse({ standardSchema: receipt.extend({ sha256: z.string() }) })
  async attach(
    @VesselParam() vessel: string,
    @Body({ schema: scanBody }) { target, fileName, content }: z.infer<typeof scanBody>,
    @Who() caller: Caller,
  ) {
    const log = await openLog(this.db.manager, vessel);
    if ((await log.families([target])).length === 0)
      throw new Problem(422, `target: the log has no event ${target}`);
    if (/[^A-Za-z0-9+/=\s]/.test(content)) throw new Problem(400, 'content must be base64');
    const sha256 = await new Scans(this.db.manager, vessel).put(Buffer.from(content, 'base64'));
    return {
      ...(await this.record(vessel, 'attachment.added', { target, fileName, sha256 }, caller)),
      sha256,
    };
  }

  @Get('attachments/:sha256')
  @Allow('read')
  @ApiOperation({ summary: 'A scan, by its hash' })
  @ApiOkResponse({ content: { '*/*': { schema: { type: 'string', format: 'binary' } } } })
  async download(
    @VesselParam() vessel: string,
    @Param('sha256', { schema: z.hash('sha256') }) sha256: string,
    @Res() reply: FastifyReply,
  ) {
    const { content, mediaType, extension } = await new Scans(this.db.manager, vessel).get(sha256);
    void reply
      .type(mediaType)
      .header('content-disposition', `attachment; filename="${sha256}.${extension}"`)
      .send(content);
  }

  private async record(vessel: string, type: string, data: object, caller: Caller) {
    const event = { id: randomUUID(), vessel, type, occurredAt: this.clock.date().toISOString(), data };
    const [made] = await this.commands.execute(new RecordEvents([event], caller));
    return { id: event.id, sequence: made!.sequence };
  }
}
