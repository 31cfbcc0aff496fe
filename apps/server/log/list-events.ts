import { DataSource } from 'typeorm';
import type { EventsQuery, Page } from '#api';
import type { VesselLog } from '#event-store';
import type { RecordedEvent } from '#events';
import { onePage, pageOf } from '../platform/http/pages.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { openLog } from './open-log.js';
import { searchLog } from './search.js';
import { Annotations } from './verification/annotations.js';

@Handles('listEvents')
export class ListEvents {
  constructor(private readonly db: DataSource) {}

  async execute({ vessel, query }: Asked<'listEvents'>) {
    const log = await openLog(this.db.manager, vessel, query.knownAt);
    const page = await this.pageOf(log, query);
    if (query.with !== 'annotations') return page;
    const annotations = await Annotations.of(this.db.manager, log);
    return { ...page, annotations: page.items.map((event) => annotations.on(event)) };
  }

  private async pageOf(log: VesselLog, query: EventsQuery): Promise<Page<RecordedEvent>> {
    const { cursor, limit, order, id, search, type, exceptType, from, to, only } = query;
    if (id !== undefined) {
      return onePage((await log.families([id].flat())).sort((a, b) => a.sequence - b.sequence));
    }
    if ([search, type, exceptType, from, to, only].some((filter) => filter !== undefined))
      return searchLog(this.db.manager, log, query);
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
