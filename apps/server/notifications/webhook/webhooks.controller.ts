import { Body, Controller, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Allow, Caller, Who } from '../../access/index.js';
import { Problem } from '../../platform/http/problem.js';
import { API } from '../../platform/http/schemas.js';
import { Settings } from '../../platform/settings.js';
import { channelController } from '../subscriptions/channel.controller.js';
import { newWebhook, subscriptionView, viewOfSubscription } from '../subscriptions/subscription.schemas.js';
import { Subscriptions } from '../subscriptions/subscriptions.js';
import { faultInTarget } from './target.js';

@ApiTags('Webhooks')
@Controller(`${API}/webhooks`)
export class WebhooksController extends channelController('webhook', 'administer') {
  constructor(
    readonly subscriptions: Subscriptions,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post()
  @Allow('administer')
  @ApiOperation({ summary: 'Add a webhook. Its signing secret is shown only in this answer' })
  @ApiCreatedResponse({ standardSchema: subscriptionView.extend({ secret: z.string() }) })
  async create(
    @Body({ schema: newWebhook }) { url, ...terms }: z.infer<typeof newWebhook>,
    @Who() caller: Caller,
  ) {
    const message = faultInTarget(new URL(url), this.settings.env.PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS);
    if (message) throw new Problem(400, `url ${message}`, { errors: [{ field: 'url', message }] });
    const webhook = await this.subscriptions.create('webhook', url, terms, caller);
    return { ...viewOfSubscription(webhook), secret: webhook.secret };
  }
}
