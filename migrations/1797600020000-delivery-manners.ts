import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DeliveryManners1797600020000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE subscriptions
        ADD COLUMN gone_at timestamptz,
        ADD COLUMN resume_at timestamptz,
        ADD COLUMN failure_told_at timestamptz,
        ADD COLUMN old_secret text,
        ADD COLUMN old_secret_until timestamptz;

      -- claimed_until is by the database's clock: a worker that is sending the message keeps moving it on.
      ALTER TABLE messages ADD COLUMN claimed_until timestamptz, ADD COLUMN failure json;

      -- While it has its one row, nothing leaves.
      CREATE TABLE delivery_hold (
        held boolean PRIMARY KEY DEFAULT true CHECK (held),
        since timestamptz NOT NULL,
        reason text NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE delivery_hold;
      ALTER TABLE messages DROP COLUMN claimed_until, DROP COLUMN failure;
      ALTER TABLE subscriptions DROP COLUMN gone_at, DROP COLUMN resume_at, DROP COLUMN failure_told_at,
        DROP COLUMN old_secret, DROP COLUMN old_secret_until;
    `);
  }
}
