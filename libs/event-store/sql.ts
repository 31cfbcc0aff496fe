import { createHash } from 'node:crypto';
import type { Pool, PoolClient, QueryResultRow } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import type { Instant } from '#events';

const statementNames = new Map<string, string>();

function nameOf(text: string): string {
  let name = statementNames.get(text);
  if (!name) statementNames.set(text, (name = createHash('sha1').update(text).digest('base64url')));
  return name;
}

/**
 * Runs a fixed statement as a prepared one, which TypeORM cannot, in the manager's transaction if it has one.
 * For the paths that every event takes, where planning would cost more than running.
 */
export async function prepared<Row extends QueryResultRow>(
  db: EntityManager | DataSource,
  text: string,
  values: unknown[] = [],
): Promise<Row[]> {
  const manager = 'manager' in db ? db.manager : db;
  const client = manager.queryRunner
    ? ((await manager.queryRunner.connect()) as PoolClient)
    : (manager.dataSource.driver as unknown as { master: Pool }).master;
  return (await client.query<Row>({ name: nameOf(text), text, values })).rows;
}

/** An instant as a `timestamptz` parameter. The driver would write a Date in the local zone. */
export function timestamp(instant: Instant): string {
  if (Number.isFinite(instant)) return new Date(instant).toISOString();
  return instant > 0 ? 'infinity' : '-infinity';
}

/** How the driver returns a `timestamptz`: the infinities come as numbers. `Number()` makes either an instant. */
export type Timestamp = Date | number;
