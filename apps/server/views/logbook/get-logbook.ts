import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { logbookTypes, type LogbookVoyage, LogbookWriter } from '#compliance';
import { doorKind } from '#events';
import { Clock } from '../../platform/clock.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import {
  momentQuery,
  type Page,
  pageOf,
  pageQuery,
  pageSchema,
  timeParameter,
} from '../../platform/http/schemas.js';

export const logbookQuery = momentQuery.extend({
  from: timeParameter.optional().describe('Leave out the voyages that ended before this time'),
  cursor: pageQuery.shape.cursor,
  limit: z.coerce.number().int().min(1).max(200).default(20).describe('Voyages on a page'),
});
export type LogbookQuery = z.infer<typeof logbookQuery>;

const portCall = z.object({ port: z.string(), at: z.string(), entry: z.string() }).nullable();

export const logbookSchema = pageSchema(
  z.object({
    number: z.int(),
    departure: portCall.describe('Null while she is still in port'),
    arrival: portCall,
    closings: z
      .array(
        z.object({
          door: z.string(),
          kind: doorKind,
          citation: z.string(),
          state: z.enum(['open', 'closed', 'locked', 'unknown']),
          closedAt: z.string().nullable(),
          entry: z.string().nullable(),
        }),
      )
      .describe('How each door stood as she sailed, and when it was last closed'),
    lines: z.array(
      z.object({
        at: z.string(),
        entry: z.string(),
        type: z.string(),
        subject: z.string().nullable(),
        citation: z.string().nullable(),
        atSea: z.boolean(),
        text: z.string(),
        textZh: z.string(),
      }),
    ),
  }),
);

export class GetLogbook extends Query<Page<LogbookVoyage>> {
  constructor(
    readonly vessel: string,
    readonly query: LogbookQuery,
  ) {
    super();
  }
}

@QueryHandler(GetLogbook)
export class GetLogbookHandler implements IQueryHandler<GetLogbook> {
  constructor(
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ vessel, query }: GetLogbook): Promise<Page<LogbookVoyage>> {
    const { at = this.clock.now(), knownAt, from = -Infinity, cursor = Infinity, limit } = query;
    const log = await this.history.log(vessel, knownAt);
    const writer = new LogbookWriter();
    const newest: LogbookVoyage[] = [];
    const keep = (voyage: LogbookVoyage | undefined, endedAt: number) => {
      if (!voyage || voyage.number >= cursor || endedAt < from) return;
      if (newest.unshift(voyage) > limit + 1) newest.pop();
    };
    for await (const entry of log.entries({ types: logbookTypes, until: at }))
      keep(writer.add(entry), entry.at);
    keep(writer.finish(), at);
    return pageOf(
      newest,
      limit,
      ({ number }) => number,
      (voyage) => voyage,
    );
  }
}
