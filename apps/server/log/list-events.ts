import { DataSource } from 'typeorm';
import type { RecordedEvent } from '#events';
import { onePage, pageOf } from '../platform/http/pages.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { openLog } from './open-log.js';

@Handles('listEvents')
export class ListEvents {
  constructor(private readonly db: DataSource) {}

  async execute({ vessel, query: { cursor, limit, knownAt, order, id } }: Asked<'listEvents'>) {
    const log = await openLog(this.db.manager, vessel, knownAt);
    if (id !== undefined) {
      return onePage((await log.families([id].flat())).sort((a, b) => a.sequence - b.sequence));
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
