import { contentOf, type EventType } from '#events';
import { covers, fieldsUnlike, isIdentical, isSameOccasion, type Statement } from './matter.js';
import type { KnownRegister, ListedRow } from './shapes.js';
import type { ShipLog, Standing } from './ship-log.js';

export interface Row extends Statement, ListedRow {
  readonly log: ShipLog;
  readonly said: string;
}

/**
 * The entry that a row is about. It `agrees` or `differs`, or else somebody has corrected it in the log
 * since the row was imported, and the row is `overruled`.
 */
export type Match =
  | { readonly verdict: 'agrees' | 'differs'; readonly standing: Standing }
  | { readonly verdict: 'overruled'; readonly id: string };

export const entryOf = (match: Match) => ('id' in match ? match.id : match.standing.entry.id);

/** Two of these for one occasion cannot both be right, whoever recorded them. */
const ONCE_ONLY: ReadonlySet<EventType> = new Set([
  'vessel.registered',
  'certificate.issued',
  'survey.completed',
  'service.completed',
  'service.scheduled',
  'inspection.completed',
  'door.registered',
  'engine.registered',
  'drill.held',
  'fuel.delivered',
  'fuel.consumed',
  'fuel.sounded',
] as const);

/** Matches rows to entries by what they say. The surest ways go first, and no entry serves two rows. */
export class Matches {
  readonly of = new Map<Row, Match>();
  private readonly taken = new Set<Standing>();

  constructor(readonly rows: readonly Row[]) {}

  isFree = (standing?: Standing): standing is Standing => standing !== undefined && !this.taken.has(standing);

  get unmatched(): Row[] {
    return this.rows.filter((row) => !this.of.has(row));
  }

  set(row: Row, match: Match): void {
    this.of.set(row, match);
    const standing = row.log.standing(entryOf(match));
    if (standing) this.taken.add(standing);
  }

  private pass(find: (row: Row) => Match | undefined): void {
    for (const row of this.unmatched) {
      const match = find(row);
      if (match) this.set(row, match);
    }
  }

  private passFor(verdict: 'agrees' | 'differs', fits: (standing: Standing, row: Row) => boolean): void {
    this.pass((row) => {
      if (row.type === 'passage.planned' && row.undated) return undefined;
      const standing = row.log.like(row).findLast((each) => this.isFree(each) && fits(each, row));
      return standing && { verdict, standing };
    });
  }

  byContent(known: readonly KnownRegister[]): this {
    const said = new Map(
      known.flatMap(({ rows }) => rows.map((row) => [`${row.vessel} ${row.said}`, row.entry])),
    );
    this.pass(byStandingState);
    this.pass((row) => {
      const standing = row.log.standing(row.event.id);
      return this.isFree(standing) && isIdentical(standing, row)
        ? { verdict: 'agrees', standing }
        : undefined;
    });
    // A row with an id of its own is no other entry, however like it.
    this.passFor('agrees', (standing, row) => !hasOwnId(row) && isIdentical(standing, row));
    this.pass((row) => {
      const [first] = row.log.family(row.event.id);
      const isAsFirst = first && contentOf(first) === contentOf(row.event);
      const id = said.get(`${row.log.vessel} ${row.said}`) ?? (isAsFirst ? first.id : undefined);
      return id && row.log.isCorrectedByHand(id) ? { verdict: 'overruled', id } : undefined;
    });
    const isLike = (standing: Standing, row: Row) =>
      hasOwnId(row) ? standing.entry.id === row.event.id : ONCE_ONLY.has(row.type) || row.undated === true;
    this.passFor('agrees', (standing, row) => isLike(standing, row) && covers(standing, row));
    this.passFor('differs', (standing, row) => isLike(standing, row) && isSameOccasion(row, standing));
    return this;
  }
}

export const hasOwnId = ({ event }: ListedRow) => !event.id.startsWith('auto-');

/** Particulars and a route that have no date speak of today, so only the latest entry can agree. */
function byStandingState(row: Row): Match | undefined {
  if (!row.undated || (row.type !== 'vessel.registered' && row.type !== 'passage.planned')) return undefined;
  const [standing, ...since] = row.log.latest(row.type);
  if (!standing) return undefined;
  if (row.type === 'passage.planned')
    return since.length === 0 && isIdentical(standing, row) ? { verdict: 'agrees', standing } : undefined;
  return { verdict: newParticulars(row).length === 0 ? 'agrees' : 'differs', standing };
}

/** The fields of a fleet list's row that are neither as she was registered nor as she has been since. */
export function newParticulars(row: Row): string[] {
  const history = row.log.latest('vessel.registered');
  return fieldsUnlike(row.data, {}).filter((field) =>
    history.every(({ data }) => fieldsUnlike({ [field]: row.data[field] }, data).length > 0),
  );
}
