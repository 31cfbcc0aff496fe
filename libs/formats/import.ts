import {
  eventKey,
  faultsInEvent,
  type IdentifiedEvent,
  idOf,
  type Instant,
  isCorrection,
  type NewEvent,
  upcast,
  labelOf,
} from '#events';
import { withFlag } from './flags.js';
import { GrowingFleet } from './growing-fleet.js';
import { dated } from './living/dated.js';
import { Listing } from './living/listing.js';
import type { Register, Revision } from './living/shapes.js';
import { NamedEvents } from './named-events.js';
import type { ImportOptions } from './options.js';
import { readFiles } from './read-files.js';
import {
  type Context,
  describeAt,
  type Fleet,
  type ImportFault,
  type Place,
  quoted,
  type Reading,
  type Source,
} from './reading.js';
import { Remarks } from './remarks.js';

const DAY_MS = 86_400_000;
/** One word that is not known may stand in every row, and would bury the other faults. */
const MOST_ALIKE = 3;

type Candidate = Extract<Reading, { event: object }>;

type Events = AsyncIterable<IdentifiedEvent> | Iterable<IdentifiedEvent>;

interface Server {
  readonly fleet: Fleet;
  readonly now: Instant;
  /** Without it, an edited row is simply another event. */
  readonly compare?: (registers: readonly Register[]) => Promise<Revision | undefined>;
}

const TOO_LONG = {
  en: 'is too long to be compared with the log, so an edited row would be added as a new one.',
  zh: '文件过长，无法与记录比对，修改过的行将作为新记录添加。',
};

/**
 * Reads files and checks all that the server would, so that nothing is stored from a file with a fault.
 * Keep what `read` gives, wherever there is room for it, and pass it to `inOrder` to have it fit for sending.
 */
export class Import {
  readonly remarks = new Remarks();
  readonly dropped: Record<string, number> = {};
  faultCount = 0;
  /** Something is wrong that skipping rows cannot mend. */
  fatal = false;
  /** What the registers among the files change, once they are read. */
  revision?: Revision;

  private readonly named = new NamedEvents();
  private readonly firstSeen = new Map<string, Place>();
  private readonly fleet: GrowingFleet;
  private readonly listing = new Listing();
  /** Registrations that came after their vessel's other events, and corrections that came before their targets. */
  private readonly first: IdentifiedEvent[] = [];
  private readonly last: IdentifiedEvent[] = [];
  private readonly refused = new Set<string>();

  constructor(
    private readonly options: ImportOptions,
    private readonly report: (fault: ImportFault) => void,
    /** None is known in a dry run. */
    private readonly server?: Server,
  ) {
    this.fleet = new GrowingFleet(server?.fleet);
  }

  /** The remarks, as the command words them. */
  get notes(): string[] {
    return this.remarks.all.map((note) => describeAt(note, withFlag(note.message, note.remedy)));
  }

  async *read(sources: readonly Source[]): AsyncGenerator<IdentifiedEvent> {
    const { fleet, server } = this;
    const context = {
      options: this.options,
      now: server?.now,
      get fleet() {
        return server || fleet.vessels.length > 0 ? fleet : undefined;
      },
      note: this.remarks.add,
      drop: (reason: string, count = 1) => void (this.dropped[reason] = (this.dropped[reason] ?? 0) + count),
    };
    const unsettled = new Set<string>();
    const asked = new Map<string, number>();
    for await (const reading of readFiles(sources, context)) {
      if ('event' in reading) {
        const event = this.checked(reading, context);
        const { place, undated, listed = undated } = reading;
        if (event && listed && server?.compare && !this.listing.add({ event, place, undated }))
          context.note(TOO_LONG, { file: place.file });
        if (event && !this.holdsBack(event, place)) yield event;
        continue;
      }
      // A missing option troubles every row alike. Once is enough to say so, and skipping would not be meant.
      const { option, remedy, file, sheet, row, column } = reading.fault;
      const isForAll = option && (['timezone', 'dateOrder', 'decimal'].includes(option) || (row && !column));
      this.fatal ||= Boolean(reading.fatal ?? isForAll);
      const key = `${file} ${sheet} ${option} ${remedy?.heading}`;
      const times = option === 'value' ? (asked.get(key) ?? 0) + 1 : 0;
      if (times > 0) asked.set(key, times);
      if (times > MOST_ALIKE) context.drop(`further rows with ${quoted(remedy?.heading)}`);
      else if (!isForAll || !unsettled.has(key)) this.fault(reading.fault);
      if (isForAll) unsettled.add(key);
    }
    if (this.firstSeen.size === 0 && this.faultCount === 0) {
      this.fatal = true;
      this.fault({
        file: sources.length === 1 ? sources[0]!.name : undefined,
        message: 'holds no events',
        messageZh: '不含任何记录',
      });
    }
    await this.checkAgainstLog();
    const registers = this.listing.registers(({ event }) => !this.refused.has(event.vessel));
    if (registers.length > 0 && !this.fatal) this.revision = await server?.compare?.(registers);
    this.revision?.faults.forEach((fault) => this.fault(fault));
  }

  /** What the files hold, whatever the log has already. */
  asRead = (kept: Events) => this.ordered(kept);

  /** What to record. */
  inOrder = (kept: Events) => this.ordered(kept, this.revision);

  private async *ordered(kept: Events, revision?: Revision): AsyncGenerator<IdentifiedEvent> {
    const { withheld = [], events: instead = [] } = revision ?? {};
    const left = new Set([...this.refused, ...withheld]);
    const isWanted = ({ vessel, id }: IdentifiedEvent) =>
      !left.has(vessel) && !left.has(eventKey(vessel, id));
    yield* instead.filter(({ type }) => type === 'vessel.registered');
    for (const events of [this.first, kept])
      for await (const event of events) if (isWanted(event)) yield event;
    yield* instead.filter(({ type }) => type !== 'vessel.registered');
    yield* this.last.filter(isWanted);
  }

  private fault(fault: ImportFault): undefined {
    this.faultCount += 1;
    this.listing.faultIn(fault.file);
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
      faults.push({
        field: 'occurredAt',
        message: 'is more than a day in the future',
        messageZh: '比现在晚一天以上',
      });
    }
    for (const { field, message, messageZh = message } of faults) {
      const name = (placeOf ? field.replace(/^data\./, '') : field) || 'the event';
      this.fault({
        ...place,
        ...placeOf?.(field),
        message: `${name} ${message}`,
        messageZh: `${field ? (labelOf(name)?.zh ?? name) : '该记录'}${messageZh}`,
      });
    }
    if (faults.length > 0) return undefined;
    if (sent.vessel !== (this.options.vessel ?? sent.vessel))
      return void context.drop('events of other vessels');

    const event = { id: idOf(sent), ...sent };
    if (sent.id === undefined && !isCorrection(sent)) return event;
    const clash = this.named.add(event, place);
    return clash ? this.fault(clash) : event;
  }

  private holdsBack(event: IdentifiedEvent, place: Place): boolean {
    const { vessel } = event;
    const isLate = this.firstSeen.has(vessel) && !this.fleet.has(vessel);
    if (!this.firstSeen.has(vessel)) this.firstSeen.set(vessel, place);
    if (event.type === 'vessel.registered') {
      this.fleet.add(event);
      return isLate && this.first.push(event) > 0;
    }
    if (!isCorrection(event)) return false;
    this.named.addCorrection(event, place);
    const isEarly = this.last.length > 0 || !this.named.has(vessel, event.data.target);
    return isEarly && this.last.push(event) > 0;
  }

  private async checkAgainstLog(): Promise<void> {
    const refuse = (key: string, fault: ImportFault) => {
      this.refused.add(key);
      this.fault(fault);
    };
    for (const [vessel, place] of this.server ? this.firstSeen : []) {
      if (this.fleet.has(vessel)) continue;
      const message = `vessel ${vessel} is not registered, or is not one of yours`;
      refuse(vessel, { ...place, message, messageZh: `船舶 ${vessel} 尚未登记，或不在您的权限内` });
    }
    for await (const [key, fault] of this.named.refusals(this.server?.fleet, this.listing.has))
      refuse(key, fault);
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
