import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Rows that other rules made are rebuilt, and get their true value then. */
export class LastEntry1797900100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `ALTER TABLE projections ADD COLUMN last_entry_at timestamptz NOT NULL DEFAULT '-infinity'`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE projections DROP COLUMN last_entry_at');
  }
}
