import { isDeepStrictEqual } from 'node:util';
import { eventKey } from '#events';
import { entryOf, hasOwnId, type Matches, type Row } from './matching.js';
import { grouped, isIdentical, isSameMonth, isSameOccasion, natureOf, rankOf, succeeds } from './matter.js';
import type { KnownRegister } from './shapes.js';
import type { Standing } from './ship-log.js';

const DAY_MS = 86_400_000;
const NEIGHBOURS = 4;

/** An earlier import, with those of its entries that still stand. */
export interface Earlier {
  readonly register: KnownRegister;
  readonly entries: readonly Standing[];
}

/**
 * The import that this file is a new version of. Names change and are reused, so the two must have rows in
 * common: one will do under the same name, and half of each under another.
 */
export function earlierVersion(
  candidates: readonly Earlier[],
  matches: Matches,
  name = '',
  replaces?: string,
): Earlier | undefined {
  const matched = new Set([...matches.of].map(([row, match]) => eventKey(row.log.vessel, entryOf(match))));
  const unmatched = grouped(matches.unmatched, subjectKey);
  const scored = candidates.map((earlier) => {
    const isNamesake = name !== '' && earlier.register.name === name;
    const isHere = (standing: Standing) =>
      matched.has(eventKey(standing.vessel, standing.entry.id)) ||
      (isNamesake &&
        unmatched
          .get(subjectKey(standing))
          ?.slice(0, NEIGHBOURS * 10)
          .some((row) => isRestated(standing, row)));
    const common = earlier.entries.filter(isHere).length;
    const isMostly = 2 * common >= Math.max(earlier.entries.length, matches.rows.length);
    const rank = earlier.register.name === replaces ? 3 : isNamesake && common > 0 ? 2 : isMostly ? 1 : 0;
    return { earlier, rank, common };
  });
  return scored.filter(({ rank }) => rank > 0).sort((a, b) => b.rank - a.rank || b.common - a.common)[0]
    ?.earlier;
}

const subjectKey = (each: Standing | Row) =>
  `${'log' in each ? each.log.vessel : each.vessel} ${each.matter}`;

/** Next month's drills and tomorrow's noon report come under the same name too, but they are later. */
const isRestated = (standing: Standing, row: Row) =>
  natureOf(row.type) !== 'happening' ||
  (row.type === 'drill.held' && row.at < standing.at && isSameMonth(row.at, standing.at));

/** Pairs edited rows with the file's own entries, and says which of the others are gone and which are history. */
export function followEdits(
  { entries }: Earlier,
  matches: Matches,
): { gone: Standing[]; history: Standing[] } {
  const own = new Set(entries);
  for (const [row, match] of matches.of) {
    // A cell that was emptied, or a time that was moved.
    if (match.verdict === 'agrees' && own.has(match.standing) && row.type !== 'vessel.registered') {
      if (!isIdentical(match.standing, row)) matches.set(row, { ...match, verdict: 'differs' });
    }
  }
  const pair = (fits: (standing: Standing, row: Row) => boolean) => {
    const free = grouped(
      entries.filter(matches.isFree).sort((a, b) => rankOf(a) - rankOf(b)),
      subjectKey,
    );
    const pairs = matches.unmatched.flatMap((row) =>
      (hasOwnId(row)
        ? [row.log.standing(row.event.id)].filter(matches.isFree)
        : nearest(free.get(subjectKey(row)) ?? [], row)
      )
        .filter((standing) => own.has(standing) && standing.type === row.type && fits(standing, row))
        .map((standing) => ({ row, standing, apart: Math.abs(rankOf(row) - rankOf(standing)) })),
    );
    for (const { row, standing } of pairs.sort((a, b) => a.apart - b.apart)) {
      if (!matches.of.has(row) && matches.isFree(standing))
        matches.set(row, { verdict: 'differs', standing });
    }
  };
  pair((standing, row) => hasOwnId(row) || isSameOccasion(row, standing) || onceSaid(standing, row));
  const alike = grouped(
    matches.rows.toSorted((a, b) => rankOf(a) - rankOf(b)),
    subjectKey,
  );
  const superseded = new Set(
    entries.filter(
      (each) => matches.isFree(each) && isSuperseded(each, alike.get(subjectKey(each)), matches),
    ),
  );
  pair((standing, row) => !superseded.has(standing) && mayBeRedated(standing, row));

  const missing = entries.filter(matches.isFree);
  const history = new Set([
    ...missing.filter((each) => superseded.has(each)),
    ...rolledOff(missing, matches),
  ]);
  return { gone: missing.filter((each) => !history.has(each)), history: [...history] };
}

/** The few on either side of a row, among entries in order. A long log has too many to try them all. */
function nearest(entries: readonly Standing[], row: Row): readonly Standing[] {
  let [from, to] = [0, entries.length];
  for (const rank = rankOf(row); from < to;) {
    const middle = (from + to) >> 1;
    if (rankOf(entries[middle]!) < rank) from = middle + 1;
    else to = middle;
  }
  return entries.slice(Math.max(0, from - NEIGHBOURS), from + NEIGHBOURS);
}

/** A paper that is edited back to a later date has not been renewed. */
const onceSaid = ({ entry }: Standing, row: Row) =>
  entry.id === row.event.id ||
  (natureOf(row.type) === 'paper' &&
    row.log
      .family(entry.id)
      .some((event) =>
        isDeepStrictEqual(event.type === 'entry.amended' ? event.data.data : event.data, row.event.data),
      ));

/** A delivery or a drill may be out by months. Among daily reports, a row far off in time is another. */
const mayBeRedated = (standing: Standing, row: Row) =>
  row.type !== 'passage.planned' &&
  (natureOf(row.type) !== 'happening' ||
    /^(drill|inspection)\.|^fuel\.(delivered|sample-tested)$/.test(row.type) ||
    Math.abs(row.at - standing.at) < DAY_MS);

/** A list that shows only the latest of each has moved on: a certificate was renewed, or a drill held again. */
function isSuperseded(standing: Standing, alike: readonly Row[] | undefined, { rows, of }: Matches): boolean {
  if (alike) return succeeds(alike[0]!, standing) && !of.has(alike.at(-1)!);
  const { certificate } = standing.data;
  if (!certificate || standing.type === 'certificate.issued') return false;
  // Its endorsements and extensions leave the list with the certificate, or give way to a later survey.
  return rows.some((row) => {
    if (row.log.vessel !== standing.vessel || row.data.certificate !== certificate) return false;
    const day = Date.parse((row.data.issuedOn ?? row.data.completedOn) as string);
    const since = standing.type === 'survey.completed' ? rankOf(standing) : standing.at;
    const isRenewal = row.type === 'certificate.issued' && row.undated && !of.has(row);
    return isRenewal || day > since;
  });
}

/** What happened before the file now begins was pruned, unless it is the odd row of a file that has not grown. */
function rolledOff(missing: readonly Standing[], { rows, unmatched }: Matches): Standing[] {
  const begins = rows.reduce(
    (least, row) => (natureOf(row.type) === 'happening' ? Math.min(least, row.at) : least),
    Infinity,
  );
  const before = missing.filter((each) => natureOf(each.type) === 'happening' && each.at < begins);
  if (begins === Infinity) return [];
  const hasGrown = unmatched.some((row) => row.at > begins);
  return hasGrown ? before : before.filter((each) => before.length > 1 && !isSameMonth(each.at, begins));
}
