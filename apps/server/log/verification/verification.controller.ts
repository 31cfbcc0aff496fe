import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import {
  ApiBody,
  ApiConsumes,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import type { VesselLog } from '#event-store';
import { fields, type RecordedEvent } from '#events';
import { Allow, type Caller, Who } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { API, VesselParam } from '../../platform/http/schemas.js';
import { openLog } from '../open-log.js';
import { RecordEvents } from '../record-events.js';
import { Annotations, annotationSchema } from './annotations.js';
import { Scans } from './scans.js';

const MOST_EVENTS = 1000;
const sequence = z.coerce.number().int().min(1).max(2_000_000_000);
const rangeQuery = z.object({
  from: sequence.default(1),
  to: sequence.optional(),
  cursor: sequence.optional().describe('The `next` of the page before'),
});
const verificationBody = z
  .strictObject({
    targets: z.array(fields.name).min(1).max(MOST_EVENTS).optional().describe("Events' ids"),
    from: z.int().min(1).optional().describe('The first sequence of a run. Default: 1'),
    through: z.int().min(1).optional().describe('The last sequence of a run'),
  })
  .refine(
    ({ targets, from, through }) => (targets ? !from && !through : through),
    'must give either targets or through',
  );
const scanQuery = z.strictObject({ target: fields.name.describe("The event's id"), name: fields.name });
const receipt = z.object({ id: z.string(), sequence: z.int() });

@ApiTags('Records')
@Controller(`${API}/vessels/:vessel`)
export class RecordsController {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly commands: CommandBus,
  ) {}

  @Get('records')
  @Allow('read')
  @ApiOperation({ summary: 'For each event, whether the master has verified it, and its scans' })
  @ApiOkResponse({ standardSchema: z.object({ items: z.array(annotationSchema), next: z.int().nullable() }) })
  async list(
    @VesselParam() vessel: string,
    @Query({ schema: rangeQuery }) range: z.infer<typeof rangeQuery>,
  ) {
    const [from, to] = [range.cursor ?? range.from, range.to ?? Infinity];
    const log = await openLog(this.db.manager, vessel);
    const annotations = await Annotations.of(this.db.manager, log);
    const events = await log.stored(from - 1, Math.min(to - from + 1, MOST_EVENTS));
    const next = from + MOST_EVENTS;
    return {
      items: events.map(({ body }) => annotations.on(JSON.parse(body) as RecordedEvent)),
      next: next <= Math.min(to, log.head) ? next : null,
    };
  }

  @Post('verifications')
  @Allow('verify')
  @ApiOperation({ summary: "Put the master's name to entries, singly or in a run" })
  @ApiCreatedResponse({ standardSchema: z.object({ items: z.array(receipt) }) })
  async verify(
    @VesselParam() vessel: string,
    @Body({ schema: verificationBody }) { targets = [], from = 1, through }: z.infer<typeof verificationBody>,
    @Who() caller: Caller,
  ) {
    const log = await openLog(this.db.manager, vessel);
    if (through && through > log.head) throw new Problem(422, `through: the log ends at entry ${log.head}`);
    const runs = through
      ? [{ fromSequence: from, toSequence: through }]
      : (await sequencesOf(log, targets)).map((fromSequence) => ({ fromSequence }));
    return { items: await this.record(vessel, 'entry.verified', runs, caller) };
  }

  @Post('attachments')
  @Allow('record')
  @ApiOperation({ summary: 'Attach a scan to an event: a PDF, PNG, JPEG or TIFF file of up to 10 MB' })
  @ApiConsumes('application/octet-stream')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @ApiCreatedResponse({ standardSchema: receipt.extend({ sha256: z.string() }) })
  async attach(
    @VesselParam() vessel: string,
    @Query({ schema: scanQuery }) { target, name }: z.infer<typeof scanQuery>,
    @Body() content: unknown,
    @Who() caller: Caller,
  ) {
    if (!Buffer.isBuffer(content))
      throw new Problem(415, 'Send the file itself, as application/octet-stream');
    await sequencesOf(await openLog(this.db.manager, vessel), [target]);
    const sha256 = await new Scans(this.db.manager, vessel).put(content);
    const [made] = await this.record(
      vessel,
      'attachment.added',
      [{ target, fileName: name, sha256 }],
      caller,
    );
    return { ...made, sha256 };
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

  private async record(vessel: string, type: string, contents: readonly object[], caller: Caller) {
    const occurredAt = this.clock.date().toISOString();
    const events = contents.map((data) => ({ id: randomUUID(), vessel, type, occurredAt, data }));
    const receipts = await this.commands.execute(new RecordEvents(events, caller));
    return receipts.map(({ id, sequence }) => ({ id, sequence }));
  }
}

async function sequencesOf(log: VesselLog, ids: readonly string[]): Promise<number[]> {
  const known = new Map((await log.families(ids)).map((event) => [event.id, event.sequence]));
  return ids.map((id) => {
    const found = known.get(id);
    if (!found) throw new Problem(422, `The log has no event ${id}`);
    return found;
  });
}
