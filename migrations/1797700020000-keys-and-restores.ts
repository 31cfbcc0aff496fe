import type { MigrationInterface, QueryRunner } from 'typeorm';

export class KeysAndRestores1797700020000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Public halves only. Each but the first has a signed note of when and why it took over.
      CREATE TABLE signing_keys (number integer PRIMARY KEY, pem text NOT NULL, succession text);
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON signing_keys
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

      -- Tokens and calendar feeds that came back with a backup, and wait to be reinstated.
      CREATE TABLE suspensions (id uuid PRIMARY KEY);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE suspensions, signing_keys');
  }
}
