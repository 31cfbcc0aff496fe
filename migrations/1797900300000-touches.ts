import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Touches1797900300000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Alerts and planned work are too many to look through each second. A vessel's row here is written again
      -- with any of hers, so that its xmin says when. Nothing in it is worth keeping through a crash.
      CREATE UNLOGGED TABLE touches (
        vessel text COLLATE "C" NOT NULL,
        kind text NOT NULL,
        PRIMARY KEY (vessel, kind)
      ) WITH (fillfactor = 50);

      CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        INSERT INTO touches VALUES (NEW.vessel, TG_ARGV[0]) ON CONFLICT (vessel, kind) DO UPDATE SET kind = excluded.kind;
        RETURN NULL;
      END $$;
      CREATE TRIGGER touch AFTER INSERT OR UPDATE ON alerts FOR EACH ROW EXECUTE FUNCTION touch('alerts');
      CREATE TRIGGER touch AFTER INSERT OR UPDATE ON planned_work FOR EACH ROW EXECUTE FUNCTION touch('work');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION touch CASCADE; DROP TABLE touches');
  }
}
