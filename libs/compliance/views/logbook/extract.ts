import type { DoorKind, Entry, EntryType, Instant } from '#events';
import { doorFaults } from '../../topics/doors/faults.js';
import { doorRegister, doorStates } from '../../topics/doors/logged.js';
import { type DoorSummary, nameOfState } from '../../topics/doors/section.js';
import { knownOf } from '../../topics/doors/sensed.js';
import { sensorDoubts, sensors } from '../../topics/doors/sensors.js';
import { type Fold, isoOf, lookup } from '../../engine/index.js';
import { citationForDoor, type LineEntry, lineOf, lineTypes, type LogbookLine } from './lines.js';

/** The only entries that the extract reads. */
export const logbookTypes: readonly EntryType[] = [
  ...lineTypes,
  'door.registered',
  'door.removed',
  'door-sensor.registered',
  'door-sensor.counted',
  'door-sensor.panel-reported',
  'voyage.departed',
  'voyage.arrived',
];

/** How one door stood as she sailed. */
export interface LogbookClosing {
  readonly door: string;
  readonly kind: DoorKind;
  readonly citation: string;
  readonly state: DoorSummary['state'];
  /** Its last closing before departure. Null if it was open, or never logged. */
  readonly closedAt: string | null;
  readonly entry: string | null;
}

interface PortCall {
  readonly port: string;
  readonly at: string;
  readonly entry: string;
}

/** A stay in port and the passage that follows it. */
export interface LogbookVoyage {
  /** Counted from 1, so an earlier voyage that is logged late renumbers the rest. */
  readonly number: number;
  /** Null while she is still in port, or if it was never logged. */
  readonly departure: PortCall | null;
  readonly arrival: PortCall | null;
  readonly closings: readonly LogbookClosing[];
  readonly lines: readonly LogbookLine[];
}

interface Draft {
  number: number;
  departure: PortCall | null;
  arrival: PortCall | null;
  closings: LogbookClosing[];
  entries: { entry: LineEntry; atSea: boolean }[];
}

const draft = (number: number): Draft => ({
  number,
  departure: null,
  arrival: null,
  closings: [],
  entries: [],
});

/** The door folds read nothing but their own state. */
const evolved = <State>(fold: Fold<State>, state: State, entry: Entry): State =>
  fold.evolverFor(entry.type)?.(state as never, entry, undefined as never) ?? state;

/** The log-book of SOLAS II-1/21.4, 22.12 and 23.5: cuts entries in ship's time into voyages, holding one at a time. */
export class LogbookWriter {
  private register = doorRegister.initial;
  private states = doorStates.initial;
  private faults = doorFaults.initial;
  private sensors = sensors.initial;
  private voyage = draft(1);

  /** Returns the voyage that this entry ends, if it ends one. */
  add(entry: Entry): LogbookVoyage | undefined {
    this.register = evolved(doorRegister, this.register, entry);
    this.states = evolved(doorStates, this.states, entry);
    this.faults = evolved(doorFaults, this.faults, entry);
    this.sensors = evolved(sensors, this.sensors, entry);
    const { departure } = this.voyage;
    let ended: LogbookVoyage | undefined;
    if (entry.type === 'voyage.departed' || entry.type === 'voyage.arrived') {
      const call = { port: entry.data.port, at: isoOf(entry.at), entry: entry.id };
      if (entry.type === 'voyage.arrived') {
        this.voyage.arrival = call;
        return this.turnPage();
      }
      if (departure) ended = this.turnPage();
      this.voyage.departure = call;
    } else if ((lineTypes as readonly string[]).includes(entry.type)) {
      this.voyage.entries.push({ entry: entry as LineEntry, atSea: departure !== null });
    }
    // A door closed in the minute of departure was closed in time, whichever entry came first.
    const departedAt = this.voyage.departure?.at;
    if (departedAt && Date.parse(departedAt) === entry.at) this.voyage.closings = this.closings(entry.at);
    return ended;
  }

  /** The voyage under way, or the present stay in port if anything has been logged in it. */
  finish(): LogbookVoyage | undefined {
    return this.voyage.departure || this.voyage.entries.length > 0 ? this.turnPage() : undefined;
  }

  private closings(at: Instant): LogbookClosing[] {
    const doubts = sensorDoubts(this.sensors, (instant) => instant <= at);
    return Object.values(this.register).map(({ door, kind }) => {
      const { state } = knownOf(
        door,
        lookup(this.states, door),
        this.sensors,
        doubts,
        lookup(this.faults, door),
      );
      return {
        door,
        kind,
        citation: citationForDoor(kind),
        state: nameOfState(state),
        closedAt: state && !state.open ? isoOf(state.since) : null,
        entry: state?.entry ?? null,
      };
    });
  }

  private turnPage(): LogbookVoyage {
    const { entries, ...voyage } = this.voyage;
    this.voyage = draft(voyage.number + 1);
    const kindOf = (door: string) => lookup(this.register, door)?.kind;
    const lines = entries.flatMap(({ entry, atSea }) => {
      if (entry.type !== 'door-sensor.read') return lineOf(entry, atSea, kindOf);
      // A sensor's line stands under its door. One that is not followed has none.
      const door = lookup(this.sensors.doors, entry.data.sensor);
      return door === null
        ? []
        : lineOf({ ...entry, data: { ...entry.data, ...(door && { door }) } }, atSea, kindOf);
    });
    return { ...voyage, lines };
  }
}
