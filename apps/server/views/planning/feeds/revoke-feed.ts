import { DataSource } from 'typeorm';
import { AccessLog } from '../../../access/index.js';
import { Problem } from '../../../platform/http/problem.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { CalendarFeed } from './feed.entity.js';
import { feedsOf } from './list-feeds.js';

@Handles('revokeFeed')
export class RevokeFeed {
  constructor(
    private readonly db: DataSource,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ caller, id }: Asked<'revokeFeed'>) {
    const feed = await this.db.manager.findOneBy(CalendarFeed, { id, ...feedsOf(caller) });
    if (!feed) throw Problem.notFound('such calendar feed of yours', '属于您的此日历订阅');
    await this.db.manager.delete(CalendarFeed, { id });
    await this.accessLog.note('revoked', caller.name, `Calendar feed "${feed.name}" (${id})`);
  }
}
