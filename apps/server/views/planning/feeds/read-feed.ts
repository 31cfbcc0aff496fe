import { DataSource } from 'typeorm';
import { addMonths, dayOf } from '#compliance';
import { Caller, hashOfSecret, Tokens } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { file } from '../../../platform/http/files.js';
import { Problem } from '../../../platform/http/problem.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { GetCalendar } from '../calendar/get-calendar.js';
import { CalendarFeed } from './feed.entity.js';
import { icalendarOf } from './icalendar.js';

const MONTHS_AHEAD = 24;

@Handles('readFeed')
export class ReadFeed {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly calendar: GetCalendar,
  ) {}

  async execute({ secret }: Asked<'readFeed'>) {
    const feed = await this.db.manager.findOneBy(CalendarFeed, { hash: hashOfSecret(secret) });
    // A feed shows no more than its owner may see today, and dies with their account.
    const owner = feed && (await this.tokens.callerWithId(feed.ownerId));
    if (!feed || !owner?.may('share'))
      throw Problem.notFound(
        'calendar feed at this address: it may have been revoked',
        '此地址的日历订阅：可能已被撤销',
      );
    if (await this.tokens.isSuspended(feed.id))
      throw new Problem(503, {
        en: 'Since a restore, this feed waits for an administrator to reinstate it',
        zh: '恢复备份后，此日历订阅需由管理员重新启用',
      });
    const vessels = feed.vessels?.filter((vessel) => owner.sees(vessel)) ?? owner.vessels;

    const at = this.clock.now();
    const reader = new Caller(owner.name, owner.role, vessels, owner.id);
    const query = { at, to: addMonths(dayOf(at), MONTHS_AHEAD), limit: Infinity };
    const { items } = await this.calendar.execute({ caller: reader, query });
    const { text, edition } = icalendarOf(feed, items, at);
    await this.db.manager.update(CalendarFeed, { id: feed.id }, { lastReadAt: new Date(at), edition });
    return file(text, 'text/calendar; charset=utf-8');
  }
}
