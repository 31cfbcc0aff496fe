import { Body, Delete, Get, HttpCode, Patch, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Allow, Caller, type Permission, Who } from '../../access/index.js';
import { IdParam, pageSchema } from '../../platform/http/schemas.js';
import type { Channel } from './subscription.entity.js';
import { subscriptionView, type Terms, termsChange, viewOfSubscription } from './subscription.schemas.js';
import type { Subscriptions } from './subscriptions.js';

/** The routes that email subscriptions and webhooks have in common. They differ in who may use them. */
export function channelController(channel: Channel, permission: Permission) {
  abstract class ChannelController {
    abstract readonly subscriptions: Subscriptions;

    @Get()
    @Allow(permission)
    @ApiOperation({ summary: "Yours, or for an administrator everybody's" })
    @ApiOkResponse({ standardSchema: pageSchema(subscriptionView) })
    async list(@Who() caller: Caller) {
      return { items: await this.subscriptions.list(channel, caller), next: null };
    }

    @Patch(':id')
    @Allow(permission)
    @ApiOperation({ summary: 'Change what it tells, and when' })
    @ApiOkResponse({ standardSchema: subscriptionView })
    async change(
      @IdParam() id: string,
      @Body({ schema: termsChange }) terms: Partial<Terms>,
      @Who() caller: Caller,
    ) {
      return viewOfSubscription(await this.subscriptions.change(channel, id, terms, caller));
    }

    @Delete(':id')
    @HttpCode(204)
    @Allow(permission)
    @ApiOperation({ summary: 'End it, and drop what has not left yet' })
    end(@IdParam() id: string, @Who() caller: Caller) {
      return this.subscriptions.end(channel, id, caller);
    }

    @Post(':id/test')
    @HttpCode(202)
    @Allow(permission)
    @ApiOperation({ summary: 'Send a test message. Follow it under /deliveries' })
    async test(@IdParam() id: string, @Who() caller: Caller) {
      return { id: await this.subscriptions.test(channel, id, caller) };
    }
  }
  return ChannelController;
}
