import { DataSource } from 'typeorm';
import type { Caller } from '../../../access/index.js';
import { onePage } from '../../../platform/http/pages.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { CalendarFeed } from './feed.entity.js';
import { viewOf } from './feed.view.js';

/** The fleet's administrator sees and revokes anybody's feeds; others, their own. */
export const feedsOf = (caller: Caller): { ownerId?: string } =>
  caller.may('administer') && caller.vessels === null ? {} : { ownerId: caller.id };

@Handles('listFeeds')
export class ListFeeds {
  constructor(private readonly db: DataSource) {}

  async execute({ caller }: Asked<'listFeeds'>) {
    const feeds = await this.db.manager.find(CalendarFeed, {
      where: feedsOf(caller),
      order: { createdAt: 'DESC', id: 'ASC' },
    });
    return onePage(feeds.map(viewOf));
  }
}
