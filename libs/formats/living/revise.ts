import { eventKey, type IdentifiedEvent, idOf, type Instant } from '#events';
import { idTaken } from '../named-events.js';
import type { ImportFault } from '../reading.js';
import * as changes from './changes.js';
import { changesAgain, correctionOf, withFreeId } from './corrections.js';
import { dated } from './dated.js';
import { entryOf, hasOwnId, type Match, Matches, type Row } from './matching.js';
import { digestOf, statementOf } from './matter.js';
import { Memory } from './memory.js';
import type * as Shapes from './shapes.js';
import { ShipLog } from './ship-log.js';
import { earlierVersion, followEdits } from './versions.js';
import * as warnings from './warnings.js';

const NEW_SHOWN = 50;

/** Compares registers with the log. Nothing is amended or voided that `decisions` does not confirm. */
export class Reviser {
  readonly revision = {
    newRows: 0,
    newEntries: [] as IdentifiedEvent[],
    unchangedRows: 0,
    changes: [] as Shapes.Change[],
    warnings: [] as ImportFault[],
    faults: [] as ImportFault[],
    withheld: [] as string[],
    events: [] as IdentifiedEvent[],
  } satisfies Shapes.Revision;

  /** What to remember once the events are recorded. */
  readonly known: Shapes.KnownRegister[] = [];
  private readonly logs = new Map<string, ShipLog>();
  /** Every entry that one of the files lists. */
  private readonly listed = new Set<string>();

  constructor(
    private readonly records: Shapes.Records,
    private readonly decisions: Shapes.Decisions,
    private readonly now: Instant,
  ) {}

  async revise(registers: readonly Shapes.Register[]): Promise<this> {
    const compared = [];
    for (const register of registers) compared.push({ register, ...(await this.match(register)) });
    for (const { register, matches, known } of compared) await this.follow(register, matches, known);
    return this;
  }

  private logOf(vessel: string): ShipLog {
    return this.logs.get(vessel) ?? this.logs.set(vessel, new ShipLog(vessel, this.records)).get(vessel)!;
  }

  private rowOf(listed: Shapes.ListedRow): Row {
    let { event } = listed;
    const { vessel, type, data } = event;
    if (listed.undated) {
      // The sender's clock may be wrong.
      this.revision.withheld.push(eventKey(vessel, event.id));
      event = dated(event, this.now);
      if (!hasOwnId(listed)) event = { ...event, id: idOf({ ...event, id: undefined }) };
    }
    const at = Date.parse(event.occurredAt);
    const said = digestOf(type, listed.undated ? null : at, data, hasOwnId(listed) && event.id);
    return {
      ...listed,
      ...statementOf(type, at, data, listed.undated),
      event,
      said,
      log: this.logOf(vessel),
    };
  }

  private async match({ name, rows: listed }: Shapes.Register) {
    const rows = listed.map((row) => this.rowOf(row));
    const vessels = [...new Set(rows.map(({ log }) => log.vessel))];
    for (const log of vessels.map((vessel) => this.logOf(vessel))) {
      const hers = rows.filter((row) => row.log === log);
      await log.loadLike(hers);
      await log.loadFamilies(hers.map(({ event }) => event.id));
    }
    const alike = new Set([...new Set(rows.map((row) => row.log.about(row)))].flat());
    const keys = [
      ...rows.flatMap(({ said, event }) => [said, event.id]),
      ...[...alike].map(({ entry }) => entry.id),
    ];
    const known = await this.records.registers(vessels, keys, this.decisions.replaces ?? name);
    const knownRows = known.flatMap((register) => register.rows);
    for (const vessel of new Set(knownRows.map((row) => row.vessel))) {
      await this.logOf(vessel).loadFamilies(
        knownRows.filter((row) => row.vessel === vessel).map(({ entry }) => entry),
      );
    }
    const matches = new Matches(rows).byContent(known);
    for (const [row, match] of matches.of) this.listed.add(eventKey(row.log.vessel, entryOf(match)));
    return { matches, known };
  }

  private async follow(file: Shapes.Register, matches: Matches, known: readonly Shapes.KnownRegister[]) {
    const { revision, decisions } = this;
    const isRead = ({ vessel }: Shapes.KnownRow) => vessel === (decisions.vessel ?? vessel);
    const standingOf = ({ vessel, entry }: Omit<Shapes.KnownRow, 'said'>) =>
      this.logOf(vessel).standing(entry) ?? [];
    const candidates = known
      .filter(({ id }) => !this.known.some((taken) => taken.id === id))
      .map((register) => ({ register, entries: register.rows.filter(isRead).flatMap(standingOf) }));
    const earlier = earlierVersion(candidates, matches, file.name, decisions.replaces);
    const { gone = [], history = [] } = earlier ? followEdits(earlier, matches) : {};
    const memory = new Memory(earlier?.register.rows);
    for (const row of matches.rows) await this.settle(file, row, matches.of.get(row), memory);

    const others = new Memory(known.flatMap((each) => (each === earlier?.register ? [] : each.rows)));
    for (const standing of history) memory.forget(standing);
    for (const standing of file.partial ? [] : gone) {
      const { vessel, entry, type } = standing;
      if (type === 'vessel.registered') revision.warnings.push(warnings.notInList(standing, file.name));
      const isListed = others.has(vessel, entry.id) || this.listed.has(eventKey(vessel, entry.id));
      const stays = isListed || type === 'vessel.registered' || type === 'passage.planned';
      if (stays || (await this.offer(changes.gone(standing, file.name, decisions), file)) !== 'pending')
        memory.forget(standing);
    }
    revision.warnings.push(
      ...warnings.outranked(matches, known, new Set(revision.changes.flatMap(standingOf))),
    );
    const id = earlier?.register.id ?? digestOf(file.name ?? '', matches.rows.map(keyOf));
    this.known.push({ id, name: file.name ?? '', rows: memory.rows });
  }

  private async settle(file: Shapes.Register, row: Row, match: Match | undefined, memory: Memory) {
    const { revision } = this;
    if (!match) {
      const isTaken =
        hasOwnId(row) && row.log.standing(row.event.id) && !memory.has(row.log.vessel, row.event.id);
      if (!isTaken) return this.add(row, memory);
      revision.faults.push(idTaken(row.event.id, row.place));
    } else if (match.verdict === 'differs') {
      const isOwn = memory.has(row.log.vessel, entryOf(match));
      const change = changes.changed(match.standing, row, isOwn, this.decisions);
      const state = await this.offer(change, file);
      if (state === 'kept') memory.forget(match.standing);
      // What was typed by hand never becomes the file's to void.
      else if (state === 'confirmed' && isOwn) memory.keep(row, change.entry);
      if (row.type === 'vessel.registered') {
        revision.warnings.push(...warnings.takenForCorrection(change));
        if (state === 'confirmed' && row.undated) revision.events.push(...changesAgain(row, this.now));
      } else if (state === 'kept') return this.add(row, memory);
    } else {
      revision.unchangedRows += 1;
      if (match.verdict === 'overruled')
        revision.warnings.push(warnings.overruled(row, !row.log.standing(match.id)));
      else memory.adopt(row, entryOf(match));
    }
    revision.withheld.push(keyOf(row));
  }

  private async add(row: Row, memory: Memory): Promise<void> {
    const event = await withFreeId(row);
    if (++this.revision.newRows <= NEW_SHOWN) this.revision.newEntries.push(event);
    memory.keep(row, event.id);
    if (!row.undated && event.id === row.event.id) return;
    this.revision.withheld.push(keyOf(row));
    this.revision.events.push(event);
  }

  private async offer(change: Shapes.Change, { name = 'its register' }: Shapes.Register) {
    this.revision.changes.push(change);
    if (change.state === 'confirmed')
      this.revision.events.push(await correctionOf(this.logOf(change.vessel), change, name, this.now));
    return change.state;
  }
}

const keyOf = ({ event }: Row) => eventKey(event.vessel, event.id);
