import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../access/index.js';
import type { Page } from '../../../platform/http/schemas.js';
import { CalendarFeed } from './feed.entity.js';
import { type FeedView, viewOf } from './feed.view.js';

/** The fleet's administrator sees and revokes anybody's feeds; others, their own. */
export const feedsOf = (caller: Caller): { ownerId?: string } =>
  caller.may('administer') && caller.vessels === null ? {} : { ownerId: caller.id };

export class ListFeeds extends Query<Page<FeedView>> {
  constructor(readonly caller: Caller) {
    super();
  }
}

@QueryHandler(ListFeeds)
export class ListFeedsHandler implements IQueryHandler<ListFeeds> {
  constructor(private readonly db: DataSource) {}

  async execute({ caller }: ListFeeds): Promise<Page<FeedView>> {
    const feeds = await this.db.manager.find(CalendarFeed, {
      where: feedsOf(caller),
      order: { createdAt: 'DESC', id: 'ASC' },
    });
    return { items: feeds.map(viewOf), next: null };
  }
}
