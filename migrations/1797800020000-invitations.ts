import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Invitations1797800020000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ADD COLUMN email text;

      -- In both tables, only the hash of a link's secret is kept.
      CREATE TABLE invitations (
        id uuid PRIMARY KEY,
        hash bytea NOT NULL UNIQUE,
        name text NOT NULL,
        email text,
        role text NOT NULL,
        vessels text[],
        inviter_id uuid NOT NULL,
        created_by text NOT NULL,
        created_at timestamptz NOT NULL,
        expires_at timestamptz NOT NULL,
        withdrawn_at timestamptz,
        user_id uuid REFERENCES users
      );

      CREATE TABLE password_resets (
        hash bytea PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users,
        expires_at timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE password_resets, invitations; ALTER TABLE users DROP COLUMN email');
  }
}
