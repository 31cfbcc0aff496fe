import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { detailsOf, routes } from '#api';
import { AccessLog, hashOfSecret, newSecret } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { Problem } from '../../../platform/http/problem.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { Settings } from '../../../platform/settings.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { CalendarFeed } from './feed.entity.js';
import { viewOf } from './feed.view.js';

const MAX_FEEDS_EACH = 100;

@Handles('createFeed')
export class CreateFeed {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly history: VesselHistory,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ caller, body: { name, vessels = null, language } }: Asked<'createFeed'>) {
    const registered = new Set(await this.history.vessels(caller));
    for (const vessel of vessels ?? []) {
      caller.assertSees(vessel);
      if (!registered.has(vessel))
        throw new Problem(400, {
          en: `vessels names ${vessel}, which is not registered`,
          zh: `vessels 中的 ${vessel} 尚未登记`,
        });
    }
    if ((await this.db.manager.countBy(CalendarFeed, { ownerId: caller.id })) >= MAX_FEEDS_EACH) {
      throw new Problem(409, {
        en: `You have ${MAX_FEEDS_EACH} feeds already: revoke one first`,
        zh: `您已有 ${MAX_FEEDS_EACH} 个日历订阅，请先撤销一个`,
      });
    }

    const secret = newSecret();
    const feed: CalendarFeed = {
      id: randomUUID(),
      hash: hashOfSecret(secret),
      name,
      vessels,
      language,
      ownerId: caller.id,
      createdBy: caller.name,
      createdAt: this.clock.date(),
      lastReadAt: null,
    };
    await this.db.manager.insert(CalendarFeed, feed);
    await this.accessLog.note('granted', caller.name, `Calendar feed "${name}" (${feed.id})`);
    return {
      ...viewOf(feed),
      url: `${this.settings.publicUrl}${detailsOf(routes.readFeed).path.replace('{secret}', secret)}`,
    };
  }
}
