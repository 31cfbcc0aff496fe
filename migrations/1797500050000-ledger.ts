import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Ledger1797500050000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- How far each tree has grown, and when it was last compared with the log.
      CREATE TABLE ledger_heads (
        vessel text COLLATE "C" PRIMARY KEY,
        size integer NOT NULL,
        root bytea NOT NULL,
        checked_at timestamptz
      );

      -- The roots of large complete subtrees. Small ones are worked out from the leaves.
      CREATE TABLE ledger_nodes (
        vessel text COLLATE "C" NOT NULL,
        start integer NOT NULL,
        width integer NOT NULL,
        hash bytea NOT NULL,
        PRIMARY KEY (vessel, start, width)
      );

      CREATE TABLE attachments (
        vessel text COLLATE "C" NOT NULL,
        sha256 text COLLATE "C" NOT NULL,
        content bytea NOT NULL,
        PRIMARY KEY (vessel, sha256)
      );
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON attachments
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
      CREATE INDEX events_records ON events (vessel) WHERE type IN ('entry.verified', 'attachment.added');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX events_records; DROP TABLE attachments, ledger_nodes, ledger_heads');
  }
}
