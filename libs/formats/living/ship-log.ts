import { entriesOf, type Entry, type EntryType, isCorrection, type LoggedEvent } from '#events';
import { grouped, isMomentary, natureOf, type Statement, statementOf } from './matter.js';
import type { Records } from './shapes.js';

/** The ids of corrections that an import made begin with this. */
export const BY_IMPORT = 'import-';

export interface Standing extends Statement {
  readonly vessel: string;
  readonly entry: Entry;
}

/** What else bears on whether a row with no date is news. */
const BESIDE: Partial<Record<EntryType, EntryType[]>> = {
  'vessel.registered': ['vessel.flag-changed', 'vessel.renamed', 'vessel.manager-changed'],
  'passage.planned': ['passage.cancelled', 'voyage.arrived'],
};

const momentOf = ({ matter, at }: Statement) => `${matter} ${at}`;

/** As much of one vessel's log as some rows could be about. */
export class ShipLog {
  private readonly byId = new Map<string, Standing>();
  private readonly byMatter = new Map<string, Standing[]>();
  private readonly families = new Map<string, LoggedEvent[]>();

  constructor(
    readonly vessel: string,
    private readonly records: Records,
  ) {}

  /** Positions are most of a log, and are found by their ids alone. */
  async loadLike(rows: readonly Statement[]): Promise<void> {
    const ofAllTime = (row: Statement) =>
      row.undated === true || natureOf(row.type) !== 'happening' || row.type === 'fuel.delivered';
    const wanted = rows.filter(({ type }) => type !== 'position.reported');
    for (const some of [wanted.filter(ofAllTime), wanted.filter((row) => !ofAllTime(row))]) {
      if (some.length === 0) continue;
      const types = [...new Set(some.map(({ type }) => type as EntryType))];
      const after = ofAllTime(some[0]!) ? undefined : Math.min(...some.map(({ at }) => at)) - 1;
      const all = types.flatMap((type) => [type, ...(BESIDE[type] ?? [])]);
      for (const entry of await this.records.entries(this.vessel, all, after)) this.add(entry);
    }
  }

  async loadFamilies(ids: readonly string[]): Promise<void> {
    const wanted = ids.filter((id) => !this.families.has(id));
    if (wanted.length === 0) return;
    const events = (await this.records.families(this.vessel, wanted)).sort((a, b) => a.sequence - b.sequence);
    const byId = new Map(events.map((event) => [event.id, event]));
    const rootOf = (event: LoggedEvent): string =>
      isCorrection(event) ? rootOf(byId.get(event.data.target)!) : event.id;
    for (const id of [...wanted, ...events.map(rootOf)]) this.families.set(id, []);
    for (const event of byId.values()) this.families.get(rootOf(event))!.push(event);
    for (const entry of entriesOf([...byId.values()])) this.add(entry);
  }

  private add(entry: Entry): void {
    if (this.byId.has(entry.id)) return;
    const standing = { ...statementOf(entry.type, entry.at, entry.data), vessel: this.vessel, entry };
    this.byId.set(entry.id, standing);
    grouped([standing], ({ matter }) => matter, this.byMatter);
    grouped([standing], momentOf, this.byMatter);
  }

  standing = (id: string) => this.byId.get(id);

  about = ({ matter }: Statement): readonly Standing[] => this.byMatter.get(matter) ?? [];

  /** Those that could be the same occasion. */
  like = (row: Statement) => (isMomentary(row) ? (this.byMatter.get(momentOf(row)) ?? []) : this.about(row));

  /** The event as it was first recorded and its corrections, in the order that they came. */
  family = (id: string): readonly LoggedEvent[] => this.families.get(id) ?? [];

  isCorrectedByHand(id: string): boolean {
    const last = this.family(id).filter(isCorrection).at(-1);
    return last !== undefined && !last.id.startsWith(BY_IMPORT);
  }

  /** The last entry of a type, then those since that bear on it. */
  latest(type: EntryType): Standing[] {
    const all = [...this.byId.values()]
      .filter((each) => each.type === type || BESIDE[type]?.includes(each.entry.type))
      .sort((a, b) => a.at - b.at || a.entry.sequence - b.entry.sequence);
    const last = all.findLastIndex((each) => each.type === type);
    return last < 0 ? [] : all.slice(last);
  }
}
