import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Log1797500000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE installation (id uuid PRIMARY KEY DEFAULT gen_random_uuid());
      INSERT INTO installation DEFAULT VALUES;

      -- A vessel's row is the lock that keeps her log from forking.
      CREATE TABLE streams (
        vessel text COLLATE "C" PRIMARY KEY,
        head integer NOT NULL DEFAULT 0,
        recorded_at timestamptz NOT NULL DEFAULT '-infinity'
      ) WITH (fillfactor = 50);

      -- body is the record: exact canonical text, since jsonb would reorder keys and rewrite numbers.
      -- The other columns only help to find it.
      CREATE TABLE events (
        vessel text COLLATE "C" NOT NULL,
        sequence integer NOT NULL,
        id text COLLATE "C" NOT NULL,
        type text COLLATE "C" NOT NULL,
        root text COLLATE "C",
        acts_at timestamptz,
        recorded_at timestamptz NOT NULL,
        body text NOT NULL,
        leaf_hash bytea NOT NULL,
        PRIMARY KEY (vessel, sequence),
        UNIQUE (vessel, id)
      );
      CREATE INDEX events_in_ships_time ON events (vessel, acts_at);
      CREATE INDEX events_corrections ON events (vessel, root) WHERE root IS NOT NULL;
      CREATE INDEX events_registrations ON events (vessel) WHERE type = 'vessel.registered';

      CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP;
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
      ALTER TABLE events ENABLE ALWAYS TRIGGER append_only;
      REVOKE UPDATE, DELETE, TRUNCATE ON events FROM CURRENT_USER;

      -- The earliest ship's time that the events after a sequence can have changed. A correction reaches
      -- every time that its entry has stood at; a registration reaches back before the first entry.
      CREATE FUNCTION earliest_affected(of_vessel text, after_sequence integer) RETURNS timestamptz
      LANGUAGE plpgsql STABLE AS $$
      BEGIN
        RETURN (
          SELECT coalesce(min(CASE
            WHEN e.type = 'vessel.registered' THEN '-infinity'
            WHEN e.root IS NULL THEN e.acts_at
            ELSE least(
              (SELECT CASE WHEN r.type = 'vessel.registered' THEN '-infinity' ELSE r.acts_at END
               FROM events r WHERE r.vessel = e.vessel AND r.id = e.root),
              (SELECT min(c.acts_at + interval '0') FROM events c WHERE c.vessel = e.vessel AND c.root = e.root))
          END), 'infinity')
          FROM events e WHERE e.vessel = of_vessel COLLATE "C" AND e.sequence > after_sequence);
      END $$;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The log is never dropped'));
  }
}
