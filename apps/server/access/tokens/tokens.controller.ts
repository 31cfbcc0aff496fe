import { Body, Controller, Delete, Get, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { fields } from '#events';
import { API, IdParam, pageSchema } from '../../platform/http/schemas.js';
import { Caller } from '../caller.js';
import { Allow, Who } from '../decorators.js';
import { soundGrant, staffRole, vesselList } from '../grant.schema.js';
import { Grants, tokenView } from './grants.js';

const newToken = z
  .strictObject({
    name: fields.name.max(100),
    role: staffRole,
    vessels: vesselList.optional(),
    expiresAt: fields.instant.optional(),
  })
  .superRefine(soundGrant);

@ApiTags('Access')
@Controller(`${API}/tokens`)
export class TokensController {
  constructor(private readonly grants: Grants) {}

  @Get()
  @Allow('administer')
  @ApiOperation({ summary: "Machines' tokens and inspectors' links, without their secrets" })
  @ApiOkResponse({ standardSchema: pageSchema(tokenView) })
  async list() {
    return { items: await this.grants.list(), next: null };
  }

  @Post()
  @Allow('administer')
  @ApiOperation({ summary: 'Make a token for a machine. Its secret is shown only in this answer' })
  @ApiCreatedResponse({ standardSchema: tokenView.extend({ token: z.string() }) })
  create(
    @Body({ schema: newToken }) { vessels = null, expiresAt, ...grant }: z.infer<typeof newToken>,
    @Who() caller: Caller,
  ) {
    return this.grants.grant(
      { ...grant, kind: 'machine', vessels, expiresAt: expiresAt ? new Date(expiresAt) : null },
      caller,
    );
  }

  @Delete(':id')
  @HttpCode(204)
  @Allow('administer')
  @ApiOperation({ summary: 'Revoke a token, and any session opened with it' })
  revoke(@IdParam() id: string, @Who() caller: Caller) {
    return this.grants.revoke(id, caller);
  }
}
