import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ToldBreaches1797600010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE alerts ADD COLUMN breaches json');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE alerts DROP COLUMN breaches');
  }
}
