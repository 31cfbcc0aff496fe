import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Snapshot } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { Parts } from './parts.js';

/** A state larger than this is stored apart, under its hash. */
const PART_CHARS = 4096;

interface StoredSnapshot extends Snapshot {
  readonly states: Record<string, unknown>;
  readonly parts: Record<string, string>;
}

/** Snapshots in Postgres. A booklet is written once and parsed once, however many snapshots hold it. */
@Injectable()
export class Snapshots {
  private readonly parts = new Parts();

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

  /** Makes stored bodies whole again, in one trip at most. One whose part a rebuild has just dropped is left out. */
  async open(db: EntityManager, bodies: ReadonlyMap<string, string>): Promise<Map<string, Snapshot>> {
    const stored = [...bodies].map(([vessel, body]) => ({ vessel, ...(JSON.parse(body) as StoredSnapshot) }));
    const found = await this.partsFor(db, stored);
    const snapshots = new Map<string, Snapshot>();
    for (const { vessel, at, states, open, parts } of stored) {
      const named = Object.entries(parts);
      if (named.some(([, hash]) => !found.has(hash))) continue;
      for (const [name, hash] of named) states[name] = found.get(hash);
      snapshots.set(vessel, { at, states, open });
    }
    return snapshots;
  }

  private async partsFor(db: EntityManager, stored: readonly (StoredSnapshot & { vessel: string })[]) {
    const found = new Map<string, object>();
    const wanted: { vessel: string; hash: string }[] = [];
    for (const { vessel, parts } of stored) {
      for (const hash of Object.values(parts)) {
        const part = this.parts.get(hash);
        if (part) found.set(hash, part);
        else wanted.push({ vessel, hash });
      }
    }
    if (wanted.length === 0) return found;
    const rows = await prepared<{ hash: string; body: string }>(
      db,
      `SELECT w.hash, body FROM json_to_recordset($1) w (vessel text, hash text),
       LATERAL (SELECT body FROM snapshot_parts WHERE vessel = w.vessel AND hash = w.hash OFFSET 0) part`,
      [JSON.stringify(wanted)],
    );
    for (const { hash, body } of rows) {
      if (found.has(hash)) continue;
      const part = JSON.parse(body) as object;
      found.set(hash, part);
      this.parts.add(hash, part);
    }
    return found;
  }

  private serialise({ at, states, open }: Snapshot, found: Map<string, unknown>): string {
    const small: string[] = [];
    const parts: Record<string, string> = {};
    for (const [name, state] of Object.entries(states)) {
      let hash = this.parts.hashOf(state as object);
      if (!hash) {
        const text = JSON.stringify(state);
        if (text.length <= PART_CHARS || typeof state !== 'object') {
          small.push(`${JSON.stringify(name)}:${text}`);
          continue;
        }
        hash = createHash('sha256').update(text).digest('base64url');
        this.parts.add(hash, state as object);
      }
      parts[name] = hash;
      found.set(hash, state);
    }
    return `{"states":{${small.join(',')}},${JSON.stringify({ at, open, parts }).slice(1)}`;
  }
}
