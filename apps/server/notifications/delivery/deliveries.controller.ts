import { Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Allow, Caller, Who } from '../../access/index.js';
import { API, IdParam, pageSchema } from '../../platform/http/schemas.js';
import { DeliveryLog, deliveriesQuery, deliveryView } from './delivery-log.js';

@ApiTags('Deliveries')
@Controller(`${API}/deliveries`)
export class DeliveriesController {
  constructor(private readonly log: DeliveryLog) {}

  @Get()
  @Allow('share')
  @ApiOperation({ summary: 'Emails and webhook calls of your subscriptions, newest first' })
  @ApiOkResponse({ standardSchema: pageSchema(deliveryView) })
  list(@Query({ schema: deliveriesQuery }) filter: z.infer<typeof deliveriesQuery>, @Who() caller: Caller) {
    return this.log.list(filter, caller);
  }

  @Get(':id')
  @Allow('share')
  @ApiOperation({ summary: 'One delivery' })
  @ApiOkResponse({ standardSchema: deliveryView })
  get(@IdParam() id: string, @Who() caller: Caller) {
    return this.log.get(id, caller);
  }

  @Post(':id/retry')
  @HttpCode(200)
  @Allow('share')
  @ApiOperation({ summary: 'Try a dead or waiting message again now, under the same id' })
  @ApiOkResponse({ standardSchema: deliveryView })
  retry(@IdParam() id: string, @Who() caller: Caller) {
    return this.log.retry(id, caller);
  }
}
