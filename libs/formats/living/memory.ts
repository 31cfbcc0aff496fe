import { eventKey } from '#events';
import type { Row } from './matching.js';
import type { KnownRow } from './shapes.js';
import type { Standing } from './ship-log.js';

/** The entries that are one file's own: those that it made, and so may void. */
export class Memory {
  private readonly byEntry: Map<string, KnownRow>;

  constructor(rows: readonly KnownRow[] = []) {
    this.byEntry = new Map(rows.map((row) => [eventKey(row.vessel, row.entry), row]));
  }

  get rows(): KnownRow[] {
    return [...this.byEntry.values()];
  }

  has = (vessel: string, entry: string) => this.byEntry.has(eventKey(vessel, entry));

  keep({ log: { vessel }, said }: Row, entry: string): void {
    this.byEntry.set(eventKey(vessel, entry), { vessel, entry, said });
  }

  /** Keeps an entry that this very row made, though the import that did so is not remembered. */
  adopt(row: Row, entry: string): void {
    const { id, vessel } = row.event;
    const isItsOwn = entry === id || entry.startsWith(`${id}-`) || (row.undated && entry.startsWith('auto-'));
    if (isItsOwn || this.has(vessel, entry)) this.keep(row, entry);
  }

  forget({ vessel, entry }: Standing): void {
    this.byEntry.delete(eventKey(vessel, entry.id));
  }
}
