import type { DataSource } from 'typeorm';
import type { ChangeKind } from '#api';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';

/** One version of a row that stands for part of a vessel. */
export interface Write {
  readonly kind: ChangeKind;
  readonly vessel: string;
}

export interface Look {
  /** Changes when Postgres starts again, or another takes its place. Horizons compare only within one. */
  readonly era: string;
  /** The oldest transaction that was still running. Whatever this look could not see is by it or a later one. */
  readonly horizon: number;
  /** By a name that no other version of any row has. */
  readonly writes: ReadonlyMap<string, Write>;
}

/**
 * What has been written since an earlier horizon, with any deadline that has come and that no worker has reached.
 * Postgres stamps each row with the transaction that wrote it, so writers need do nothing, and a slow commit
 * cannot be missed as it could by a time or a serial number. A write may be in several looks running.
 */
export async function look(db: DataSource, now: Instant, since?: number): Promise<Look> {
  type Row = { era: string; horizon: string; writes: [ChangeKind, string, string][] | null };
  const [row] = await prepared<Row>(
    db,
    `WITH taken AS (SELECT pg_snapshot_xmin(pg_current_snapshot()) AS horizon),
       reach AS (SELECT age(xid(coalesce($2::xid8, horizon))) AS age FROM taken)
     SELECT pg_postmaster_start_time()::text AS era, horizon::text, (
       SELECT json_agg(json_build_array(kind, vessel, version)) FROM (
         SELECT 'record' AS kind, vessel, 'log ' || xmin AS version FROM streams
         WHERE age(xmin) BETWEEN 0 AND (TABLE reach)
         UNION ALL
         SELECT 'record', vessel, concat('projection ', xmin, review_at <= $1) FROM projections
         WHERE age(xmin) BETWEEN 0 AND (TABLE reach) OR review_at <= $1
         UNION ALL
         SELECT kind, vessel, kind || xmin FROM touches WHERE age(xmin) BETWEEN 0 AND (TABLE reach)
       ) written) AS writes
     FROM taken`,
    [timestamp(now), since],
  );
  const { era, horizon, writes } = row!;
  return {
    era,
    horizon: Number(horizon),
    writes: new Map(writes?.map(([kind, vessel, version]) => [`${vessel} ${version}`, { kind, vessel }])),
  };
}
