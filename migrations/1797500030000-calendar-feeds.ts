import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CalendarFeeds1797500030000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The owner is a user or a token. Null vessels means all of the owner's.
      CREATE TABLE calendar_feeds (
        id uuid PRIMARY KEY,
        hash bytea NOT NULL UNIQUE,
        name text NOT NULL,
        vessels text[],
        language text NOT NULL,
        owner_id uuid NOT NULL,
        created_by text NOT NULL,
        created_at timestamptz NOT NULL,
        last_read_at timestamptz
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE calendar_feeds');
  }
}
