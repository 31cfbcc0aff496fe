import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { AccessLog, type Caller } from '../../../access/index.js';
import { Problem } from '../../../platform/http/problem.js';
import { CalendarFeed } from './feed.entity.js';
import { feedsOf } from './list-feeds.js';

export class RevokeFeed extends Command<void> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
  ) {
    super();
  }
}

@CommandHandler(RevokeFeed)
export class RevokeFeedHandler implements ICommandHandler<RevokeFeed> {
  constructor(
    private readonly db: DataSource,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ caller, id }: RevokeFeed): Promise<void> {
    const feed = await this.db.manager.findOneBy(CalendarFeed, { id, ...feedsOf(caller) });
    if (!feed) throw Problem.notFound('such calendar feed of yours');
    await this.db.manager.delete(CalendarFeed, { id });
    await this.accessLog.note('revoked', caller.name, `Calendar feed "${feed.name}" (${id})`);
  }
}
