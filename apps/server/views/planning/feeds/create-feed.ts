import { randomUUID } from 'node:crypto';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { fields } from '#events';
import { AccessLog, type Caller, hashOfSecret, newSecret } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { Problem } from '../../../platform/http/problem.js';
import { API } from '../../../platform/http/schemas.js';
import { Settings } from '../../../platform/settings.js';
import { CalendarFeed } from './feed.entity.js';
import { feedView, type NewFeedView, viewOf } from './feed.view.js';

const MAX_FEEDS_EACH = 100;

export const feedPath = (secret: string) => `ical/${secret}/plimsoll.ics`;

export const feedBody = z.strictObject({
  name: fields.name.default('Plimsoll'),
  vessels: z
    .array(fields.vesselId)
    .min(1)
    .max(5000)
    .nullish()
    .describe('Default: all of yours, now and later'),
  language: feedView.shape.language.default('en'),
});
export type FeedBody = z.infer<typeof feedBody>;

export class CreateFeed extends Command<NewFeedView> {
  constructor(
    readonly caller: Caller,
    readonly body: FeedBody,
  ) {
    super();
  }
}

@CommandHandler(CreateFeed)
export class CreateFeedHandler implements ICommandHandler<CreateFeed> {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly history: VesselHistory,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ caller, body: { name, vessels = null, language } }: CreateFeed): Promise<NewFeedView> {
    const registered = new Set(await this.history.vessels(caller));
    for (const vessel of vessels ?? []) {
      caller.assertSees(vessel);
      if (!registered.has(vessel)) throw new Problem(400, `vessels names ${vessel}, which is not registered`);
    }
    if ((await this.db.manager.countBy(CalendarFeed, { ownerId: caller.id })) >= MAX_FEEDS_EACH) {
      throw new Problem(409, `You have ${MAX_FEEDS_EACH} feeds already: revoke one first`);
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
    return { ...viewOf(feed), url: `${this.settings.publicUrl}/${API}/${feedPath(secret)}` };
  }
}
