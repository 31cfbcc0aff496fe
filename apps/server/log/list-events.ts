import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { fields, type RecordedEvent } from '#events';
import { momentQuery, type Page, pageOf, pageQuery } from '../platform/http/schemas.js';
import { openLog } from './open-log.js';

export const eventsQuery = pageQuery.extend({
  knownAt: momentQuery.shape.knownAt,
  order: z.enum(['oldest-first', 'newest-first']).default('oldest-first'),
  id: z
    .union([fields.name, z.array(fields.name).max(200)])
    .optional()
    .describe('Only these events, with their original entries and corrections, on one page. May be repeated'),
});
export type EventsQuery = z.infer<typeof eventsQuery>;

export class ListEvents extends Query<Page<RecordedEvent>> {
  constructor(
    readonly vessel: string,
    readonly filter: EventsQuery,
  ) {
    super();
  }
}

@QueryHandler(ListEvents)
export class ListEventsHandler implements IQueryHandler<ListEvents> {
  constructor(private readonly db: DataSource) {}

  async execute({
    vessel,
    filter: { cursor, limit, knownAt, order, id },
  }: ListEvents): Promise<Page<RecordedEvent>> {
    const log = await openLog(this.db.manager, vessel, knownAt);
    if (id !== undefined) {
      return { items: (await log.families([id].flat())).sort((a, b) => a.sequence - b.sequence), next: null };
    }
    // Sequences have no gaps, so a page is a range of them.
    const before = Math.min(cursor ?? Infinity, log.head + 1);
    const rows =
      order === 'oldest-first'
        ? await log.stored(cursor ?? 0, limit + 1)
        : (await log.stored(before - limit - 2, limit + 1)).reverse();
    return pageOf(
      rows,
      limit,
      (row) => row.sequence,
      (row) => JSON.parse(row.body) as RecordedEvent,
    );
  }
}
