import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TreeEdges1797900210000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The subtrees along each tree's right edge, so that growing it reads only the new leaves.
      ALTER TABLE ledger_heads ADD COLUMN edge bytea, SET (fillfactor = 50);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE ledger_heads DROP COLUMN edge, RESET (fillfactor)');
  }
}
