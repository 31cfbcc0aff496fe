import { DataSource, LessThan } from 'typeorm';
import { pageOf } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { AccessRecord } from './access-log.js';

@Handles('listAccessLog')
export class ListAccessLog {
  constructor(private readonly db: DataSource) {}

  async execute({ query: { cursor, limit } }: Asked<'listAccessLog'>) {
    const records = await this.db.manager.find(AccessRecord, {
      where: cursor === undefined ? {} : { number: LessThan(String(cursor)) },
      order: { number: 'DESC' },
      take: limit + 1,
    });
    return pageOf(
      records,
      limit,
      (record) => record.number,
      ({ number, at, ...rest }) => ({ at: at.toISOString(), ...rest }),
    );
  }
}
