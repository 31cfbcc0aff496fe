import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { fields } from '#events';
import { Allow, Caller, Who } from '../access/index.js';
import { API, IdParam, pageSchema } from '../platform/http/schemas.js';
import { AcknowledgeAlert } from './acknowledge-alert.js';
import { alertDetail, alertView } from './alert.view.js';
import { GetAlert } from './get-alert.js';
import { type AlertsQuery, alertsQuery, ListAlerts } from './list-alerts.js';

const acknowledgement = z.strictObject({ note: fields.text().optional() }).optional();

@ApiTags('Alerts')
@Controller(`${API}/alerts`)
export class AlertsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Allow('read')
  @ApiOperation({ summary: 'Alerts, newest first' })
  @ApiOkResponse({ standardSchema: pageSchema(alertView) })
  list(@Who() caller: Caller, @Query({ schema: alertsQuery }) filter: AlertsQuery) {
    return this.queries.execute(new ListAlerts(caller, filter));
  }

  @Get(':id')
  @Allow('read')
  @ApiOperation({ summary: 'One alert, with its history' })
  @ApiOkResponse({ standardSchema: alertDetail })
  get(@IdParam() id: string, @Who() caller: Caller) {
    return this.queries.execute(new GetAlert(id, caller));
  }

  @Post(':id/acknowledge')
  @HttpCode(200)
  @Allow('acknowledge')
  @ApiOperation({ summary: 'Acknowledge an alert, with a note' })
  @ApiOkResponse({ standardSchema: alertDetail })
  async acknowledge(
    @IdParam() id: string,
    @Who() caller: Caller,
    @Body({ schema: acknowledgement }) body: z.infer<typeof acknowledgement>,
  ) {
    await this.commands.execute(new AcknowledgeAlert(id, caller, body?.note ?? null));
    return this.get(id, caller);
  }
}
