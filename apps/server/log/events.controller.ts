import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiBody, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { envelope } from '#events';
import { Allow, Caller, Who } from '../access/index.js';
import { EVENT_SCHEMA } from '../platform/http/openapi.js';
import { API, pageSchema, VesselParam } from '../platform/http/schemas.js';
import { fixView, GetTrack, type TrackQuery, trackQuery } from './get-track.js';
import { type EventsQuery, eventsQuery, ListEvents } from './list-events.js';
import { MAX_BATCH, RecordEvents } from './record-events.js';

const stamp = { id: z.string(), sequence: z.int(), recordedAt: z.string() };
const receipts = z.object({
  added: z.int(),
  receipts: z.array(z.object({ vessel: z.string(), ...stamp, repeated: z.boolean() })),
});
const recordedEvent = envelope.extend({ ...stamp, recordedBy: z.string(), schemaVersion: z.int() });

@ApiTags('Log')
@Controller(API)
export class EventsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Post('events')
  @Allow('record')
  @ApiOperation({ summary: 'Record one event or a batch, whole or not at all' })
  @ApiBody({ schema: { oneOf: [EVENT_SCHEMA, { type: 'array', items: EVENT_SCHEMA, maxItems: MAX_BATCH }] } })
  @ApiResponse({ status: 201, description: 'Durable', standardSchema: receipts })
  @ApiResponse({ status: 200, description: 'All were logged already', standardSchema: receipts })
  @ApiResponse({ status: 400, description: 'Refused: `errors` names each event and field' })
  @ApiResponse({ status: 409, description: 'An id is already used for other content' })
  async record(
    @Body() body: unknown,
    @Who() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const receipts = await this.commands.execute(
      new RecordEvents(Array.isArray(body) ? body : [body], caller),
    );
    const added = receipts.filter((receipt) => !receipt.repeated).length;
    void reply.status(added > 0 ? 201 : 200);
    return { added, receipts };
  }

  @Get('vessels/:vessel/events')
  @Allow('read')
  @ApiOperation({ summary: "A vessel's log as recorded, in sequence" })
  @ApiResponse({ status: 200, standardSchema: pageSchema(recordedEvent) })
  list(@VesselParam() vessel: string, @Query({ schema: eventsQuery }) filter: EventsQuery) {
    return this.queries.execute(new ListEvents(vessel, filter));
  }

  @Get('vessels/:vessel/track')
  @Allow('read')
  @ApiOperation({ summary: "A vessel's corrected positions over the last days, thinned to a thousand" })
  @ApiResponse({ status: 200, standardSchema: pageSchema(fixView) })
  track(@VesselParam() vessel: string, @Query({ schema: trackQuery }) query: TrackQuery) {
    return this.queries.execute(new GetTrack(vessel, query));
  }
}
