import { eventKey, isCorrection } from '#events';
import type { ListedRow, Register } from './shapes.js';

/** Beyond these a file is a data set and not a register that somebody edits, and it is added as it is. */
export const COMPARED = { rows: 20_000, positions: 2000 };

/** Gathers the rows of each register as it is read. */
export class Listing {
  private readonly files = new Map<
    string | undefined,
    { rows?: Map<string, ListedRow>; positions: number }
  >();
  private readonly faulty = new Set<string | undefined>();
  private size = 0;

  /** Returns false for the row that makes its file too long to compare. */
  add(row: ListedRow): boolean {
    const { file } = row.place;
    const held = this.files.get(file) ?? this.files.set(file, { rows: new Map(), positions: 0 }).get(file)!;
    const key = eventKey(row.event.vessel, row.event.id);
    if (!held.rows || held.rows.has(key)) return true;
    held.rows.set(key, row);
    held.positions += row.event.type === 'position.reported' ? 1 : 0;
    const fits = ++this.size <= COMPARED.rows && held.positions <= COMPARED.positions;
    // An exported log brings its own corrections.
    if (!fits || isCorrection(row.event)) {
      this.size -= held.rows.size;
      held.rows = undefined;
    }
    return fits;
  }

  faultIn(file?: string): void {
    this.faulty.add(file);
  }

  has = (key: string) => [...this.files.values()].some(({ rows }) => rows?.has(key));

  registers(isWanted: (row: ListedRow) => boolean): Register[] {
    return [...this.files]
      .map(([file, { rows }]) => ({
        name: nameOf(file),
        rows: [...(rows?.values() ?? [])].filter(isWanted),
        partial: this.faulty.has(file),
      }))
      .filter(({ rows }) => rows.length > 0);
  }
}

/** The same file lies in different folders on different machines, and a pipe has no name. */
const nameOf = (file?: string) =>
  file === undefined || /^(-|standard input)$/.test(file)
    ? undefined
    : file.split(/[\\/]/).at(-1)!.slice(-200);
