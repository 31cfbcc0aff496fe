import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { prepared, timestamp, VesselLog } from '#event-store';
import { type Entry, eventKey } from '#events';
import {
  type Decisions,
  type KnownRegister,
  type KnownRow,
  type Records,
  type Register,
  Reviser,
} from '#formats';
import type { Caller } from '../access/index.js';
import { assertAuthority } from '../log/authority/authority.js';
import { Clock } from '../platform/clock.js';

/** A daily report keeps its name for years, and only its last few imports can be what was edited. */
const NAMESAKES = 3;

/** Compares registers with the log, and remembers which file made which entry. */
@Injectable()
export class Registers {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  async compare(registers: readonly Register[], decisions: Decisions, caller: Caller): Promise<Reviser> {
    for (const { event } of registers.flatMap(({ rows }) => rows)) caller.assertSees(event.vessel);
    const reviser = await new Reviser(this.recordsFor(caller), decisions, this.clock.now()).revise(registers);
    const withheld = new Set(reviser.revision.withheld);
    const asRead = registers.flatMap(({ rows }) => rows.map(({ event }) => event));
    const kept = asRead.filter(({ vessel, id }) => !withheld.has(eventKey(vessel, id)));
    // Found now, as a later batch would find it with the earlier ones stored.
    await assertAuthority(this.db.manager, [...kept, ...reviser.revision.events], caller);
    return reviser;
  }

  /** Rows of vessels that the caller does not see stay as they are. */
  async remember(known: readonly KnownRegister[], caller: Caller): Promise<void> {
    const rows = known.flatMap(({ id, name, rows: own }) =>
      own.map((row) => ({ ...row, register: id, name })),
    );
    for (const { vessel } of rows) caller.assertSees(vessel);
    if (known.length === 0) return;
    await this.db.transaction(async (tx) => {
      await tx.query(
        'DELETE FROM register_rows WHERE register = ANY ($1) AND ($2::text[] IS NULL OR vessel = ANY ($2))',
        [known.map(({ id }) => id), caller.vessels],
      );
      await tx.query(
        `INSERT INTO register_rows (register, vessel, entry, said, name, imported_at)
         SELECT r.*, $2 FROM json_to_recordset($1) AS r (register text, vessel text, entry text, said text, name text)
         WHERE EXISTS (SELECT FROM events e WHERE e.vessel = r.vessel AND e.id = r.entry)
         ORDER BY 1, 2, 3 ON CONFLICT DO NOTHING`,
        [JSON.stringify(rows), timestamp(this.clock.now())],
      );
    });
  }

  private recordsFor(caller: Caller): Records {
    const logs = new Map<string, Promise<VesselLog | undefined>>();
    const logOf = (vessel: string) =>
      logs.get(vessel) ?? logs.set(vessel, VesselLog.open(this.db.manager, vessel)).get(vessel)!;
    return {
      entries: async (vessel, types, after) => {
        const entries: Entry[] = [];
        for await (const entry of (await logOf(vessel))?.entries({ types, after }) ?? []) entries.push(entry);
        return entries;
      },
      families: async (vessel, ids) => (await logOf(vessel))?.families(ids) ?? [],
      registers: (vessels, keys, name = '') =>
        prepared<{ id: string; name: string; rows: KnownRow[] }>(
          this.db,
          `SELECT register AS id, max(name) AS name,
             json_agg(json_build_object('vessel', vessel, 'entry', entry, 'said', said)) AS rows
           FROM register_rows
           WHERE ($4::text[] IS NULL OR vessel = ANY ($4)) AND register IN (
             SELECT register FROM register_rows WHERE vessel = ANY ($1) AND (entry = ANY ($2) OR said = ANY ($2))
             UNION (SELECT register FROM register_rows WHERE vessel = ANY ($1) AND name = $3 AND name <> ''
                    GROUP BY register ORDER BY max(imported_at) DESC LIMIT ${NAMESAKES}))
           GROUP BY register ORDER BY max(imported_at) DESC, register`,
          [vessels, keys, name, caller.vessels],
        ),
    };
  }
}
