import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { DataSource, LessThan } from 'typeorm';
import { z } from 'zod';
import { API, pageOf, type PageQuery, pageQuery, pageSchema } from '../../platform/http/schemas.js';
import { Allow } from '../decorators.js';
import { accessActions, AccessRecord } from './access-log.js';

const accessRecordView = z.object({
  at: z.string(),
  action: z.enum(accessActions),
  actor: z.string(),
  address: z.string().nullable(),
  detail: z.string(),
});
export type AccessRecordView = z.infer<typeof accessRecordView>;

@ApiTags('Access')
@Controller(`${API}/access-log`)
export class AccessLogController {
  constructor(private readonly db: DataSource) {}

  @Get()
  @Allow('administer')
  @ApiOperation({ summary: 'Sign-ins, grants and exports, newest first' })
  @ApiOkResponse({ standardSchema: pageSchema(accessRecordView) })
  async list(@Query({ schema: pageQuery }) { cursor, limit }: PageQuery) {
    const where = cursor === undefined ? {} : { number: LessThan(String(cursor)) };
    const records = await this.db.manager.find(AccessRecord, {
      where,
      order: { number: 'DESC' },
      take: limit + 1,
    });
    return pageOf(
      records,
      limit,
      (record) => record.number,
      ({ number, at, ...rest }): AccessRecordView => ({ at: at.toISOString(), ...rest }),
    );
  }
}
