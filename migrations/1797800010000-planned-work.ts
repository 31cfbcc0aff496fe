import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PlannedWork1797800010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The office's intentions. They are no part of a ship's log, and no finding depends on them.
      CREATE TABLE planned_work (
        id uuid PRIMARY KEY,
        vessel text COLLATE "C" NOT NULL,
        title text,
        starts_on text NOT NULL,
        ends_on text NOT NULL,
        port text,
        responsible text NOT NULL,
        state text NOT NULL,
        covers json NOT NULL,
        checklist json NOT NULL,
        comments json NOT NULL,
        created_by text NOT NULL,
        created_at timestamptz NOT NULL
      );
      CREATE INDEX planned_work_by_vessel ON planned_work (vessel, starts_on);

      ALTER TABLE subscriptions ADD COLUMN weekly_report_on text;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE subscriptions DROP COLUMN weekly_report_on; DROP TABLE planned_work');
  }
}
