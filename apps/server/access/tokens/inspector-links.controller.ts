import { Body, Controller, Delete, Get, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { HOUR } from '#compliance';
import { fields } from '#events';
import { Clock } from '../../platform/clock.js';
import { API, IdParam, pageSchema, VesselParam } from '../../platform/http/schemas.js';
import { openLog } from '../../log/open-log.js';
import { Settings } from '../../platform/settings.js';
import { Caller } from '../caller.js';
import { Allow, Who } from '../decorators.js';
import { Grants, tokenView } from './grants.js';

const newLink = z
  .strictObject({
    name: fields.name.max(100).default('Inspector').describe('Whom it is for'),
    hours: z
      .number()
      .positive()
      .max(30 * 24)
      .default(72),
  })
  .prefault({});

@ApiTags('Access')
@Controller(`${API}/vessels/:vessel/inspector-links`)
export class InspectorLinksController {
  constructor(
    private readonly grants: Grants,
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Allow('share')
  @ApiOperation({ summary: 'The links that have been shared for a vessel' })
  @ApiOkResponse({ standardSchema: pageSchema(tokenView) })
  async list(@VesselParam() vessel: string) {
    return { items: await this.grants.list(vessel), next: null };
  }

  @Post()
  @Allow('share')
  @ApiOperation({ summary: 'Make a read-only, expiring link to one vessel' })
  @ApiCreatedResponse({ standardSchema: tokenView.extend({ token: z.string(), url: z.string() }) })
  async create(
    @VesselParam() vessel: string,
    @Body({ schema: newLink }) { name, hours }: z.infer<typeof newLink>,
    @Who() caller: Caller,
  ) {
    await openLog(this.db.manager, vessel);
    const expiresAt = new Date(this.clock.now() + hours * HOUR);
    const link = await this.grants.grant(
      { kind: 'inspector-link', name, role: 'inspector', vessels: [vessel], expiresAt },
      caller,
    );
    // Browsers never send a fragment, so the secret stays out of every proxy's log.
    return { ...link, url: `${this.settings.publicUrl}/#token=${link.token}` };
  }

  @Delete(':id')
  @HttpCode(204)
  @Allow('share')
  @ApiOperation({ summary: 'Revoke a link' })
  revoke(@VesselParam() vessel: string, @IdParam() id: string, @Who() caller: Caller) {
    return this.grants.revoke(id, caller, vessel);
  }
}
