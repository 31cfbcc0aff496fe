import type { MigrationInterface, QueryRunner } from 'typeorm';

export class RegisterRows1797600140000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Which file made which entry, so that an edited file can be told from a new one. No result depends on it.
      CREATE TABLE register_rows (
        register text NOT NULL,
        vessel text NOT NULL,
        entry text NOT NULL,
        said text NOT NULL,
        name text NOT NULL,
        imported_at timestamptz NOT NULL,
        PRIMARY KEY (register, vessel, entry)
      );
      CREATE INDEX register_rows_by_entry ON register_rows (vessel, entry);
      CREATE INDEX register_rows_by_said ON register_rows (vessel, said);
      CREATE INDEX register_rows_by_name ON register_rows (vessel, name, imported_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE register_rows');
  }
}
