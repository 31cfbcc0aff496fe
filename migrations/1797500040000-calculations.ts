import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Heavy work: a row is the order, its progress and then its cached result. Any of it can be worked out again. */
export class Calculations1797500040000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE calculations (
        vessel text COLLATE "C" NOT NULL,
        hash text COLLATE "C" NOT NULL,
        name text NOT NULL,
        rules_version text NOT NULL,
        purpose text NOT NULL,
        input text,
        progress real NOT NULL DEFAULT 0,
        output text,
        failure text,
        ordered_at timestamptz NOT NULL,
        finished_at timestamptz,
        PRIMARY KEY (vessel, hash)
      );
      CREATE INDEX calculations_unfinished ON calculations (purpose, ordered_at) WHERE finished_at IS NULL;

      -- The calculations that a projection was made without.
      ALTER TABLE projections ADD COLUMN awaits text[] NOT NULL DEFAULT '{}';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE projections DROP COLUMN awaits; DROP TABLE calculations');
  }
}
