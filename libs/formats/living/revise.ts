import { eventKey, type IdentifiedEvent, idOf, type Instant } from '#events';
import type { ImportFault } from '../reading.js';
import { amended, changesAgain, correctionOf, versionOf, withFreeId } from './corrections.js';
import { dated } from './dated.js';
import { entryOf, hasOwnId, Matches, type Row } from './matching.js';
import { digestOf, fieldsUnlike, statementOf } from './matter.js';
import type * as Shapes from './shapes.js';
import { ShipLog, type Standing } from './ship-log.js';
import { earlierVersion, followEdits } from './versions.js';
import * as warnings from './warnings.js';

/** Compares registers with the log. Nothing is amended or voided that `decisions` does not confirm. */
export class Reviser {
  readonly revision = {
    newRows: 0,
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
    const candidates = known
      .filter(({ id }) => !this.known.some((taken) => taken.id === id))
      .map((register) => ({
        register,
        entries: register.rows
          .filter(isRead)
          .flatMap((row) => this.logOf(row.vessel).standing(row.entry) ?? []),
      }));
    const earlier = earlierVersion(candidates, matches, file.name, decisions.replaces);
    const { gone = [], history = [] } = earlier ? followEdits(earlier, matches) : {};
    const memory = new Map(earlier?.register.rows.map((row) => [eventKey(row.vessel, row.entry), row]));
    const forget = ({ vessel, entry }: Standing) => memory.delete(eventKey(vessel, entry.id));
    const remember = ({ log: { vessel }, said }: Row, entry: string) =>
      memory.set(eventKey(vessel, entry), { vessel, entry, said });

    for (const row of matches.rows) {
      const match = matches.of.get(row);
      const isOwn = match !== undefined && memory.has(eventKey(row.log.vessel, entryOf(match)));
      let isNew = !match;
      if (match?.verdict === 'differs') {
        const state = await this.change(file, match.standing, row, isOwn);
        isNew = state === 'kept' && row.type !== 'vessel.registered';
        if (state === 'kept') forget(match.standing);
        // What was typed by hand never becomes the file's to void.
        else if (state === 'confirmed' && isOwn) remember(row, entryOf(match));
      } else if (match) {
        revision.unchangedRows += 1;
        if (match.verdict === 'overruled')
          revision.warnings.push(warnings.overruled(row, !row.log.standing(match.id)));
        else if (isOwn || isMadeBy(row, entryOf(match))) remember(row, entryOf(match));
      }
      const event = isNew ? await this.add(row, match !== undefined || memory.has(keyOf(row))) : undefined;
      if (event) remember(row, event.id);
      if (row.undated || event?.id !== row.event.id) revision.withheld.push(keyOf(row));
      if (event && (row.undated || event.id !== row.event.id)) revision.events.push(event);
    }

    history.forEach(forget);
    const others = known.filter((register) => register !== earlier?.register).flatMap(({ rows }) => rows);
    const elsewhere = new Set(others.map(({ vessel, entry }) => eventKey(vessel, entry)));
    for (const standing of file.partial ? [] : gone) {
      const key = eventKey(standing.vessel, standing.entry.id);
      if (standing.type === 'vessel.registered')
        revision.warnings.push(warnings.notInList(standing, file.name));
      const stays =
        elsewhere.has(key) || this.listed.has(key) || /^(vessel\.registered|passage\.)/.test(standing.type);
      if (stays || (await this.change(file, standing)) !== 'pending') forget(standing);
    }
    const offered = new Set(revision.changes.map(({ vessel, entry }) => this.logOf(vessel).standing(entry)!));
    revision.warnings.push(...warnings.outranked(matches, known, offered));
    const id = earlier?.register.id ?? digestOf(file.name ?? '', matches.rows.map(keyOf));
    this.known.push({ id, name: file.name ?? '', rows: [...memory.values()] });
  }

  private async add(row: Row, mayReuseId: boolean): Promise<IdentifiedEvent | undefined> {
    const isTaken = hasOwnId(row) && row.log.standing(row.event.id) !== undefined;
    if (isTaken && !mayReuseId) return void this.revision.faults.push(warnings.idTaken(row));
    this.revision.newRows += 1;
    return withFreeId(row);
  }

  private async change(file: Shapes.Register, standing: Standing, row?: Row, isOwn = true) {
    const { vessel, entry } = standing;
    const [kind, id] = [
      row ? 'changed' : 'gone',
      digestOf(vessel, entry.id, row?.said ?? null).slice(0, 8),
    ] as const;
    const isAmong = (chosen: readonly string[] = []) =>
      chosen.some((each) => [id, kind, 'all'].includes(each));
    const state = isAmong(this.decisions.keep)
      ? 'kept'
      : isAmong(this.decisions.confirm)
        ? 'confirmed'
        : 'pending';
    const [before, after] = [versionOf(standing), row && amended(standing, row, isOwn)];
    const place = row?.place ?? { file: file.name };
    this.revision.changes.push({
      id,
      kind,
      state,
      vessel,
      type: entry.type,
      entry: entry.id,
      place,
      before,
      after,
    });
    const isRegistration = row?.type === 'vessel.registered';
    if (
      isRegistration &&
      fieldsUnlike({ ...after!.data }, standing.data).some((field) => /^(name|flag|manager)$/.test(field))
    )
      this.revision.warnings.push(warnings.takenForCorrection(row));
    if (state === 'confirmed') {
      const log = this.logOf(vessel);
      await log.loadFamilies([entry.id]);
      this.revision.events.push(
        correctionOf(log, standing, after, file.name?.slice(0, 200) ?? 'its register', this.now),
      );
      if (isRegistration && row.undated) this.revision.events.push(...changesAgain(row, this.now));
    }
    return state;
  }
}

const keyOf = ({ event }: Row) => eventKey(event.vessel, event.id);

/** Whether this very row made the entry, now or when it was put back. One with no date was dated then. */
const isMadeBy = (row: Row, entry: string) =>
  entry === row.event.id ||
  entry.startsWith(`${row.event.id}-`) ||
  (row.undated === true && entry.startsWith('auto-'));
