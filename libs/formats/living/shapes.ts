import type { Entry, EntryType, IdentifiedEvent, Instant, LoggedEvent } from '#events';
import type { ImportFault, Place } from '../reading.js';

export interface ListedRow {
  readonly event: IdentifiedEvent;
  readonly place: Place;
  /** Its time is only that of the import. */
  readonly undated?: boolean;
}

/** One file as it stands today. */
export interface Register {
  readonly name?: string;
  readonly rows: readonly ListedRow[];
  /** Some rows could not be read, so what is missing may not be gone. */
  readonly partial?: boolean;
}

export interface KnownRow {
  readonly vessel: string;
  readonly entry: string;
  /** A digest of what the row said when the entry last agreed with it. */
  readonly said: string;
}

/** The entries that a file has made. It decides what is offered for correction, and never a result. */
export interface KnownRegister {
  readonly id: string;
  readonly name: string;
  readonly rows: readonly KnownRow[];
}

/** What the server has, of the caller's vessels. */
export interface Records {
  entries(vessel: string, types: readonly EntryType[], after?: Instant): Promise<Entry[]>;
  /** These events, with every correction of them. */
  families(vessel: string, ids: readonly string[]): Promise<LoggedEvent[]>;
  /** These vessels' registers that hold one of the entries or digests, and the latest by the name. Newest first. */
  registers(vessels: readonly string[], keys: readonly string[], name?: string): Promise<KnownRegister[]>;
}

export interface Decisions {
  /** Ids of changes, or `all`, `changed` or `gone`: those to record as amendments and voids. */
  readonly confirm?: readonly string[];
  /** The same, of those whose entry is right as it is. A changed row is then added beside it. */
  readonly keep?: readonly string[];
  /** The name of the file that this is a new version of. */
  readonly replaces?: string;
  /** Only this vessel's rows were read. */
  readonly vessel?: string;
}

export interface Version {
  readonly occurredAt: string;
  readonly data: Readonly<Record<string, unknown>>;
}

export interface Change {
  readonly id: string;
  readonly kind: 'changed' | 'gone';
  readonly state: 'pending' | 'confirmed' | 'kept';
  readonly vessel: string;
  readonly type: EntryType;
  readonly entry: string;
  readonly place: Place;
  readonly before: Version;
  readonly after?: Version;
}

/** What some registers mean for the log. */
export interface Revision {
  readonly newRows: number;
  /** The first of them. */
  readonly newEntries: readonly IdentifiedEvent[];
  readonly unchangedRows: number;
  readonly changes: readonly Change[];
  /** The log will not say what the file says. */
  readonly warnings: readonly ImportFault[];
  readonly faults: readonly ImportFault[];
  /** Rows that are not to be recorded as they were read, by `eventKey`. */
  readonly withheld: readonly string[];
  /** What to record in their place. */
  readonly events: readonly IdentifiedEvent[];
}
