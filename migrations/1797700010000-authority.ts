import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Authority1797700010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ADD COLUMN senior_until timestamptz;

      -- Links that have outlived their makers' right to share, or would.
      UPDATE tokens link SET revoked_at = now()
      WHERE kind = 'inspector-link' AND revoked_at IS NULL AND NOT EXISTS (
        SELECT FROM callers maker WHERE maker.name = link.created_by AND maker.role <> 'officer'
          AND (maker.vessels IS NULL OR maker.vessels @> link.vessels));
      UPDATE tokens link SET expires_at = maker.expires_at FROM callers maker
      WHERE kind = 'inspector-link' AND maker.name = link.created_by AND maker.expires_at < link.expires_at;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE users DROP COLUMN senior_until');
  }
}
