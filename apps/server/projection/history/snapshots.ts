import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import type { Snapshot } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';

/** A state larger than this is stored apart, under its hash. */
const PART_CHARS = 4096;

interface StoredSnapshot extends Snapshot {
  readonly parts: Record<string, string>;
}

/** Snapshots in Postgres. A booklet is written once and parsed once, however many snapshots hold it. */
@Injectable()
export class Snapshots {
  private readonly partsByHash = new LRUCache<string, object>({ maxSize: 16 * 2 ** 20 });
  private readonly hashesByPart = new WeakMap<object, string>();

  /** `sequence` is the head of the log from which they were made. */
  async save(
    tx: EntityManager,
    vessel: string,
    sequence: number,
    snapshots: readonly Snapshot[],
  ): Promise<void> {
    if (snapshots.length === 0) return;
    const parts = new Map<string, unknown>();
    const bodies = snapshots.map((snapshot) => this.serialise(snapshot, parts));
    const missing = await prepared<{ hash: string }>(
      tx,
      `WITH saved AS (
         INSERT INTO snapshots (vessel, at, sequence, body)
         SELECT $1, at, $2, body FROM unnest($3::timestamptz[], string_to_array($4, E'\\n')) s (at, body)
         ON CONFLICT DO NOTHING)
       SELECT hash FROM unnest($5::text[]) hash
       WHERE NOT EXISTS (SELECT FROM snapshot_parts p WHERE p.vessel = $1 AND p.hash = hash.hash)`,
      [vessel, sequence, snapshots.map(({ at }) => timestamp(at)), bodies.join('\n'), [...parts.keys()]],
    );
    for (const { hash } of missing) {
      await prepared(tx, 'INSERT INTO snapshot_parts VALUES ($1, $2, $3)', [
        vessel,
        hash,
        JSON.stringify(parts.get(hash)),
      ]);
    }
  }

  async load(db: EntityManager, vessel: string, at: Instant): Promise<Snapshot> {
    const bodyOf = async (sql: string, key: string) => {
      const [row] = await prepared<{ body: string }>(db, sql, [vessel, key]);
      if (!row) throw new Error(`A snapshot of ${vessel} is incomplete: run plimsoll rebuild`);
      return row.body;
    };
    const body = await bodyOf('SELECT body FROM snapshots WHERE vessel = $1 AND at = $2', timestamp(at));
    const { parts, ...snapshot } = JSON.parse(body) as StoredSnapshot;
    const states = { ...snapshot.states };
    for (const [name, hash] of Object.entries(parts)) {
      let part = this.partsByHash.get(hash);
      if (!part) {
        const text = await bodyOf('SELECT body FROM snapshot_parts WHERE vessel = $1 AND hash = $2', hash);
        part = JSON.parse(text) as object;
        this.remember(part, hash, text.length);
      }
      states[name] = part;
    }
    return { ...snapshot, states };
  }

  private serialise({ at, states, open }: Snapshot, found: Map<string, unknown>): string {
    const small: string[] = [];
    const parts: Record<string, string> = {};
    for (const [name, state] of Object.entries(states)) {
      let hash = this.hashesByPart.get(state as object);
      if (!hash) {
        const text = JSON.stringify(state);
        if (text.length <= PART_CHARS || typeof state !== 'object') {
          small.push(`${JSON.stringify(name)}:${text}`);
          continue;
        }
        hash = createHash('sha256').update(text).digest('base64url');
        this.remember(state as object, hash, text.length);
      }
      parts[name] = hash;
      found.set(hash, state);
    }
    return `{"states":{${small.join(',')}},${JSON.stringify({ at, open, parts }).slice(1)}`;
  }

  private remember(part: object, hash: string, size: number): void {
    this.hashesByPart.set(part, hash);
    this.partsByHash.set(hash, part, { size });
  }
}
