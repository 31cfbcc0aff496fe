import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LastEntry1797900100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Rows that other rules made are rebuilt, and get their true value then.
      ALTER TABLE projections ADD COLUMN last_entry_at timestamptz NOT NULL DEFAULT '-infinity';

      -- It is asked once for each event, and planning it would cost several times as much as running it.
      ALTER FUNCTION earliest_affected SET plan_cache_mode = force_generic_plan;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE projections DROP COLUMN last_entry_at');
    await runner.query('ALTER FUNCTION earliest_affected RESET plan_cache_mode');
  }
}
