import { type RouteName, webhookRoutes } from '#api';
import { inChinese } from '#events';
import { onePage } from '../../platform/http/pages.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Settings } from '../../platform/settings.js';
import { faultInTarget } from './webhook-target.js';
import type { Channel } from './subscription.entity.js';
import { viewOfSubscription } from './subscription.view.js';
import { Subscriptions } from './subscriptions.js';

/** Email subscriptions and webhooks are kept alike. They differ in who may use them. */
const channelOf = (route: RouteName): Channel => (route in webhookRoutes ? 'webhook' : 'email');

@Handles('subscribe')
export class Subscribe {
  constructor(private readonly subscriptions: Subscriptions) {}

  async execute({ body: { email, ...terms }, caller }: Asked<'subscribe'>) {
    return viewOfSubscription(await this.subscriptions.create('email', email, terms, caller));
  }
}

@Handles('addWebhook')
export class AddWebhook {
  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly settings: Settings,
  ) {}

  async execute({ body: { url, ...terms }, caller }: Asked<'addWebhook'>) {
    const message = faultInTarget(new URL(url), this.settings.env.PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS);
    if (message) throw Problem.inFields([{ field: 'url', message, messageZh: inChinese(message) }]);
    const webhook = await this.subscriptions.create('webhook', url, terms, caller);
    return { ...viewOfSubscription(webhook), secret: webhook.secret! };
  }
}

@Handles('rotateWebhookSecret')
export class RotateWebhookSecret {
  constructor(private readonly subscriptions: Subscriptions) {}

  async execute({ id, body, caller }: Asked<'rotateWebhookSecret'>) {
    return { secret: await this.subscriptions.rotateSecret(id, body?.overlapHours ?? 24, caller) };
  }
}

@Handles('listSubscriptions', 'listWebhooks')
export class ListSubscriptions {
  constructor(private readonly subscriptions: Subscriptions) {}

  async execute({ route, caller }: Asked<'listSubscriptions' | 'listWebhooks'>) {
    return onePage(await this.subscriptions.list(channelOf(route), caller));
  }
}

@Handles('changeSubscription', 'changeWebhook')
export class ChangeSubscription {
  constructor(private readonly subscriptions: Subscriptions) {}

  async execute({ route, id, body, caller }: Asked<'changeSubscription' | 'changeWebhook'>) {
    return viewOfSubscription(await this.subscriptions.change(channelOf(route), id, body, caller));
  }
}

@Handles('endSubscription', 'endWebhook')
export class EndSubscription {
  constructor(private readonly subscriptions: Subscriptions) {}

  execute({ route, id, caller }: Asked<'endSubscription' | 'endWebhook'>) {
    return this.subscriptions.end(channelOf(route), id, caller);
  }
}

@Handles('testSubscription', 'testWebhook')
export class TestSubscription {
  constructor(private readonly subscriptions: Subscriptions) {}

  async execute({ route, id, caller }: Asked<'testSubscription' | 'testWebhook'>) {
    return { id: await this.subscriptions.test(channelOf(route), id, caller) };
  }
}
