import {
  eventKey,
  type EventType,
  faultsInData,
  faultsInEvent,
  type IdentifiedEvent,
  idOf,
  type Instant,
  isCorrection,
  type NewEvent,
  upcast,
} from '#events';
import { dated } from './living/dated.js';
import type { ImportOptions } from './options.js';
import { readFiles } from './read-files.js';
import {
  type Context,
  describeAt,
  type Fleet,
  type ImportFault,
  inBoth,
  loggedAmong,
  type Place,
  quoted,
  type Reading,
  type Source,
} from './reading.js';

const MAX_NOTES = 200;
const DAY_MS = 86_400_000;

type Candidate = Extract<Reading, { event: object }>;

const contentId = (event: NewEvent) => idOf({ ...event, id: undefined });

/**
 * Reads files and checks all that the server would, so that nothing is stored from a file with a fault.
 * Keep what `read` gives, wherever there is room for it, and pass it to `inOrder` to have it fit for sending.
 */
export class Import {
  readonly notes = new Set<string>();
  readonly dropped: Record<string, number> = {};
  faultCount = 0;
  /** Something is wrong that skipping rows cannot mend. */
  fatal = false;

  /** Events with ids of their own, which may clash or be corrected. */
  private readonly named = new Map<string, { content: string; type: EventType; place: Place }>();
  private readonly corrections: {
    event: IdentifiedEvent & NewEvent<'entry.amended' | 'entry.voided'>;
    place: Place;
  }[] = [];
  private readonly firstSeen = new Map<string, Place>();
  private readonly registered = new Set<string>();
  /** Registrations that came after their vessel's other events, and corrections that came before their targets. */
  private readonly first: IdentifiedEvent[] = [];
  private readonly last: IdentifiedEvent[] = [];
  private readonly refused = new Set<string>();

  constructor(
    private readonly options: ImportOptions,
    private readonly report: (fault: ImportFault) => void,
    /** Neither is known in a dry run. */
    private readonly server?: { fleet: Fleet; now: Instant },
  ) {
    for (const { vessel } of server?.fleet.vessels ?? []) this.registered.add(vessel);
  }

  async *read(sources: readonly Source[]): AsyncGenerator<IdentifiedEvent> {
    const context: Context = {
      options: this.options,
      fleet: this.server?.fleet,
      note: (message, place = {}) =>
        void (this.notes.size < MAX_NOTES && this.notes.add(describeAt(place, inBoth(message).en))),
      drop: (reason, count = 1) => void (this.dropped[reason] = (this.dropped[reason] ?? 0) + count),
    };
    const unsettled = new Set<string>();
    for await (const reading of readFiles(sources, context)) {
      if ('event' in reading) {
        const event = this.checked(reading, context);
        if (event && !this.holdsBack(event, reading.place)) yield event;
        continue;
      }
      // A missing option troubles every row alike. Once is enough to say so, and skipping would not be meant.
      const { option, file, sheet, row, column } = reading.fault;
      const isForAll = option && (['timezone', 'dateOrder', 'decimal'].includes(option) || (row && !column));
      this.fatal ||= Boolean(reading.fatal ?? isForAll);
      const key = `${file} ${sheet} ${option}`;
      if (!isForAll || !unsettled.has(key)) this.fault(reading.fault);
      if (isForAll) unsettled.add(key);
    }
    if (this.firstSeen.size === 0 && this.faultCount === 0) {
      this.fatal = true;
      this.fault({ file: sources.length === 1 ? sources[0]!.name : undefined, message: 'holds no events' });
    }
    await this.checkAgainstLog();
  }

  async *inOrder(
    kept: AsyncIterable<IdentifiedEvent> | Iterable<IdentifiedEvent>,
  ): AsyncGenerator<IdentifiedEvent> {
    for (const events of [this.first, kept, this.last]) {
      for await (const event of events) {
        if (!this.refused.has(event.vessel) && !this.refused.has(eventKey(event.vessel, event.id)))
          yield event;
      }
    }
  }

  private fault(fault: ImportFault): undefined {
    this.faultCount += 1;
    this.report(fault);
  }

  private checked(
    { event: input, place, placeOf, undated }: Candidate,
    context: Context,
  ): IdentifiedEvent | undefined {
    const read = unstamped(input, this.options.vessel);
    const sent = undated ? dated(read, this.server?.now ?? Date.now()) : read;
    const faults = faultsInEvent(sent);
    if (faults.length === 0 && this.server && Date.parse(sent.occurredAt) > this.server.now + DAY_MS) {
      faults.push({ field: 'occurredAt', message: 'is more than a day in the future' });
    }
    for (const { field, message } of faults) {
      const name = (placeOf ? field.replace(/^data\./, '') : field) || 'the event';
      this.fault({ ...place, ...placeOf?.(field), message: `${name} ${message}` });
    }
    if (faults.length > 0) return undefined;
    if (sent.vessel !== (this.options.vessel ?? sent.vessel))
      return void context.drop('events of other vessels');

    const event = { id: idOf(sent), ...sent };
    if (sent.id === undefined && !isCorrection(sent)) return event;
    const [key, content] = [eventKey(event.vessel, event.id), contentId(event)];
    const earlier = this.named.get(key);
    if (!earlier) this.named.set(key, { content, type: event.type, place });
    else if (earlier.content !== content) {
      return this.fault({
        ...place,
        message: `id ${quoted(event.id)} already names a different event, in row ${earlier.place.row}`,
      });
    }
    return event;
  }

  private holdsBack(event: IdentifiedEvent, place: Place): boolean {
    const { vessel } = event;
    const isLate = this.firstSeen.has(vessel) && !this.registered.has(vessel);
    if (!this.firstSeen.has(vessel)) this.firstSeen.set(vessel, place);
    if (event.type === 'vessel.registered') {
      this.registered.add(vessel);
      return isLate && this.first.push(event) > 0;
    }
    if (!isCorrection(event)) return false;
    this.corrections.push({ event, place });
    const isEarly = this.last.length > 0 || !this.named.has(eventKey(vessel, event.data.target));
    return isEarly && this.last.push(event) > 0;
  }

  private async checkAgainstLog(): Promise<void> {
    const refuse = (key: string, place: Place, message: string) => {
      this.refused.add(key);
      this.fault({ ...place, message });
    };
    const asked = new Map<string, string[]>([...this.firstSeen.keys()].map((vessel) => [vessel, []]));
    const targets = this.corrections.map(({ event }) => eventKey(event.vessel, event.data.target));
    for (const key of new Set([...this.named.keys(), ...targets])) {
      asked.get(key.slice(0, key.indexOf(' ')))?.push(key.slice(key.indexOf(' ') + 1));
    }
    const loggedTypes = new Map<string, EventType>();
    for (const [vessel, ids] of asked) {
      if (this.server && !this.registered.has(vessel)) {
        refuse(
          vessel,
          this.firstSeen.get(vessel)!,
          `vessel ${vessel} is not registered, or is not one of yours`,
        );
      }
      for (const [id, logged] of await loggedAmong(this.server?.fleet, vessel, ids)) {
        const key = eventKey(vessel, id);
        const own = this.named.get(key);
        loggedTypes.set(key, logged.type);
        if (own && own.content !== contentId(logged)) {
          refuse(
            key,
            own.place,
            `id ${quoted(id)} already names a different event in the log: send an amendment, or use a new id`,
          );
        }
      }
    }
    for (const { event, place } of this.corrections) {
      const [key, target] = [eventKey(event.vessel, event.id), eventKey(event.vessel, event.data.target)];
      const type = loggedTypes.get(target) ?? this.named.get(target)?.type;
      const data = event.type === 'entry.amended' ? event.data.data : undefined;
      const [wrong] = type && data ? faultsInData(type, data, ['data', 'data']) : [];
      if (wrong) refuse(key, place, `${wrong.field} ${wrong.message}`);
      // Ids made from content are not kept in mind here, so those are left to the server.
      else if (!type && this.server && !event.data.target.startsWith('auto-')) {
        refuse(key, place, `data.target ${quoted(event.data.target)} is not an event of this vessel`);
      }
    }
  }
}

/** An exported log has the stamps of the server that it came from. */
function unstamped(input: object, vessel?: string): NewEvent {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return input as never;
  const stamped = input as Record<string, unknown>;
  const isOlder = Number.isInteger(stamped.schemaVersion) && Number(stamped.schemaVersion) > 0;
  const current: object = isOlder ? upcast(input as NewEvent) : input;
  const { sequence, recordedAt, recordedBy, schemaVersion, ...sent } = current as Record<string, unknown>;
  return (sent.vessel === undefined && vessel ? { vessel, ...sent } : sent) as unknown as NewEvent;
}
