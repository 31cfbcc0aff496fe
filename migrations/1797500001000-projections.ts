import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Everything here is derived from the log, and `plimsoll rebuild` makes it again. */
export class Projections1797500001000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE projections (
        vessel text COLLATE "C" PRIMARY KEY,
        sequence integer NOT NULL,
        generation uuid NOT NULL,
        gist text NOT NULL,
        rules_version text NOT NULL,
        assessed_at timestamptz NOT NULL,
        review_at timestamptz NOT NULL,
        summary json NOT NULL
      ) WITH (fillfactor = 50);

      -- The versions of the rules that workers are running, so that an older one can give way.
      CREATE TABLE releases (
        rules_version text PRIMARY KEY,
        started_at timestamptz NOT NULL,
        seen_at timestamptz NOT NULL
      );

      CREATE TABLE snapshots (
        vessel text COLLATE "C" NOT NULL,
        at timestamptz NOT NULL,
        sequence integer NOT NULL,
        body text NOT NULL,
        PRIMARY KEY (vessel, at)
      );

      -- A booklet or a hull is stored once, however many snapshots hold it.
      CREATE TABLE snapshot_parts (
        vessel text COLLATE "C" NOT NULL,
        hash text COLLATE "C" NOT NULL,
        body text NOT NULL,
        PRIMARY KEY (vessel, hash)
      );

      -- Episodes that are over and held a breach. Snapshots carry only the open ones, and so stay small.
      CREATE TABLE past_episodes (
        vessel text COLLATE "C" NOT NULL,
        until timestamptz NOT NULL,
        episode json NOT NULL
      );
      CREATE INDEX past_episodes_by_end ON past_episodes (vessel, until);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE past_episodes, snapshot_parts, snapshots, releases, projections');
  }
}
