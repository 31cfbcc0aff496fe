import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LinkScope1797800060000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE tokens ADD COLUMN scope jsonb;
      UPDATE tokens SET scope = '{"extent": "record", "notes": false, "plannedWork": false}'
      WHERE kind = 'inspector-link';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE tokens DROP COLUMN scope');
  }
}
