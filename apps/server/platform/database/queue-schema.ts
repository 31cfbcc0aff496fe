import { assertSchemaCompatibility, LATEST_SCHEMA_VERSION, type PgQueryable, runMigrations } from 'bullmq';
import type { DataSource } from 'typeorm';

/** BullMQ's own tables. It is asked only if they are behind, since it needs CREATE on the database each time. */
export async function migrateQueue(source: DataSource): Promise<void> {
  const runner = source.createQueryRunner();
  try {
    const client = (await runner.connect()) as PgQueryable;
    const version = await assertSchemaCompatibility(client).catch(() => 0);
    if (version < LATEST_SCHEMA_VERSION) await runMigrations(client);
  } finally {
    await runner.release();
  }
}
