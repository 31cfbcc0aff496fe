import { Body, Controller, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Allow, Caller, Who } from '../../access/index.js';
import { API } from '../../platform/http/schemas.js';
import { channelController } from '../subscriptions/channel.controller.js';
import {
  newSubscription,
  subscriptionView,
  viewOfSubscription,
} from '../subscriptions/subscription.schemas.js';
import { Subscriptions } from '../subscriptions/subscriptions.js';

@ApiTags('Email subscriptions')
@Controller(`${API}/subscriptions`)
export class SubscriptionsController extends channelController('email', 'share') {
  constructor(readonly subscriptions: Subscriptions) {
    super();
  }

  @Post()
  @Allow('share')
  @ApiOperation({ summary: 'Subscribe an email address' })
  @ApiCreatedResponse({ standardSchema: subscriptionView })
  async create(
    @Body({ schema: newSubscription }) { email, ...terms }: z.infer<typeof newSubscription>,
    @Who() caller: Caller,
  ) {
    return viewOfSubscription(await this.subscriptions.create('email', email, terms, caller));
  }
}
