import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { RecordedEvent } from '#events';
import type { Episode, Snapshot } from '../../engine/index.js';

/** How she stood before the events that a copy holds. Only the rules that made it can read it. */
export interface CopyStart {
  readonly snapshot: Snapshot;
  /** The breaches that were over by then. */
  readonly ended: readonly Pick<Episode, 'rule' | 'subject' | 'breaches'>[];
}

/** As much of a ship's record as the rules need to judge her away from the server. */
export interface ShipCopy {
  readonly vessel: string;
  /** The last sequence of her log. */
  readonly head: number;
  /** Null where the events are her whole log. */
  readonly start: CopyStart | null;
  /** All that act after the start, each with its original entry and its corrections. */
  readonly events: readonly RecordedEvent[];
  /** The results of the heavy work that her findings rest on, by `calculationKey`. */
  readonly calculations: Readonly<Record<string, unknown>>;
}

export const calculationKey = (name: string, input: unknown): string =>
  `${name} ${bytesToHex(sha256(utf8ToBytes(JSON.stringify(input))))}`;
