import type { DataOf, IdentifiedEvent, Words } from '#events';
import type { ImportFault, Place, Remedy } from './cells/fault.js';
import type { ImportOptions } from './options.js';

export * from './cells/fault.js';

/** A file, however it is kept. It may be opened more than once. */
export interface Source {
  readonly name?: string;
  readonly size: number;
  open(): AsyncIterable<Uint8Array>;
}

/** What a reader gives: an event that has yet to be checked, or why there is none. */
export type Reading =
  | {
      readonly event: object;
      readonly place: Place;
      /** The cell that a field, such as `data.massT`, came from. */
      readonly placeOf?: (field: string) => Place | undefined;
      /** What the row is about, which stays the same when its dates and figures are edited. */
      readonly matter?: string;
      /** Its row gives no time, as a fleet list may not. It has a stand-in until the import dates it. */
      readonly undated?: boolean;
    }
  | { readonly fault: ImportFault; readonly fatal?: boolean };

/** What the server knows. A dry run does without. */
export interface Fleet {
  readonly vessels: readonly { vessel: string; name?: string; mmsi?: string | null; manager?: string }[];
  /** Those of these events that are in a vessel's log. */
  logged(vessel: string, ids: readonly string[]): Promise<IdentifiedEvent[]>;
  /** The outlines of the areas that were imported for a vessel. */
  areas(vessel: string): Promise<DataOf<'area.imported'>['polygons'][]>;
}

export interface Context {
  readonly options: ImportOptions;
  readonly fleet?: Fleet;
  /** The server's clock. */
  readonly now?: number;
  /** Tells the user of something assumed, ignored or doubtful. */
  note(message: string | Words, place?: Place, remedy?: Remedy): void;
  /** Counts what is left out on purpose. */
  drop(reason: string, count?: number): void;
}

const CHUNK_BYTES = 2 ** 16;

export const sourceOf = (bytes: Uint8Array, name?: string): Source => ({
  name,
  size: bytes.length,
  async *open() {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      // A server must go on answering while it reads an upload.
      if (at > 0) await new Promise(setImmediate);
      yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  },
});

/** Asks for a few events at a time, since their ids must fit in an address. */
export async function loggedAmong(fleet: Fleet | undefined, vessel: string, ids: readonly string[]) {
  const found = new Map<string, IdentifiedEvent>();
  if (!fleet?.vessels.some((each) => each.vessel === vessel)) return found;
  for (let from = 0, to = 0; from < ids.length; from = to) {
    for (let length = 0; to < ids.length && to - from < 100 && length < 8000; to += 1) {
      length += encodeURIComponent(ids[to]!).length;
    }
    for (const event of await fleet.logged(vessel, ids.slice(from, to))) found.set(event.id, event);
  }
  return found;
}
