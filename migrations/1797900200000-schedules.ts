import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Derived from the log. The rules that come with it have a new version, so the projector fills it by itself. */
export class Schedules1797900200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What each ship's calendar is drawn from, and the findings that judge its items, as JSON.
      CREATE TABLE schedules (
        vessel text COLLATE "C" PRIMARY KEY,
        schedule text NOT NULL,
        findings text NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE schedules');
  }
}
