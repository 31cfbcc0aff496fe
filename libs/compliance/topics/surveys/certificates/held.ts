import type { Instant } from '#events';
import { addDays, addMonths, type Day, derived, endOf, startOf, type View } from '../../../engine/index.js';
import { earlier, later } from '../days.js';
import { recordedSince } from '../overdue.js';
import { changes } from './changes.js';
import { type Extension, extensionLimit } from './extension.js';
import { type Held, papersOnBoard } from './on-board.js';
import { isFullTerm, type Paper } from './paper.js';
import { isSurveyed } from './regime-of.js';
import { leadsToIssue, MARGIN_MONTHS, periodicWindows, renewalWindow, type Window } from './windows.js';

/** A paper that expires, with its surveys worked out. */
export interface Certificate extends Held {
  readonly paper: Paper & { readonly expiresOn: Day };
  /** With any extension. */
  readonly expiresOn: Day;
  /** The extension that sets `expiresOn`. */
  readonly extension?: Extension;
  /** In order, ending with `last`. */
  readonly windows: readonly Window[];
  /** The survey that leads to the next certificate. */
  readonly last: Window;
  /** The first that is still to be done and that her record would show, or else `last`. */
  readonly next: Window;
}

/** A survey dated a day after the issue is the same attendance, seen from another time zone. */
export const lastDayOfIssue = (issuedOn: Day): Day => addDays(issuedOn, 1);

type Expiring = Held & Pick<Certificate, 'paper'>;

function lastWindow({ regime, paper, cycle, surveys }: Expiring, closesOn: Day): Window {
  if (!isSurveyed(regime))
    return { survey: 'renewal', opensOn: addMonths(paper.expiresOn, -regime.noticeMonths!), closesOn };
  const { opensOn } = renewalWindow(paper.expiresOn);
  // The survey behind a full-term certificate is spent. A short-term one only bridges the wait for the next.
  const since =
    paper.term === 'interim'
      ? paper.issuedOn
      : (cycle?.issuedOn ?? addMonths(paper.issuedOn, -MARGIN_MONTHS));
  const renewals = surveys.filter(
    (survey) => leadsToIssue(survey) && survey.completedOn > lastDayOfIssue(since),
  );
  const doneBy = renewals.findLast(
    ({ survey, completedOn }) =>
      !isFullTerm(paper) ||
      completedOn >= opensOn ||
      (survey === 'renewal' && completedOn > later(paper.issuedOn, addMonths(opensOn, -12))),
  );
  const renewing = isFullTerm(paper) || !cycle || addMonths(cycle.expiresOn, -MARGIN_MONTHS) <= closesOn;
  const survey = paper.term === 'interim' ? 'initial' : renewing ? 'renewal' : 'additional';
  return { survey, opensOn, closesOn, doneBy };
}

const isOwed = ({ doneBy, superseded, vouchedBy }: Window) => !doneBy && !superseded && !vouchedBy;

/**
 * Marks the windows whose survey may have been held before her record starts: those that had closed, and, since her
 * endorsements are then plainly not on record, the one that was open.
 */
function doubted(windows: readonly Window[], start: Instant): readonly Window[] {
  const doubtful = windows.some((window) => isOwed(window) && endOf(window.closesOn) <= start);
  return windows.map((window) =>
    doubtful && isOwed(window) && startOf(window.opensOn) < start ? { ...window, unrecorded: true } : window,
  );
}

function certificateOf(held: Expiring, start: Instant): Certificate {
  const { regime, paper, cycle, surveys } = held;
  let expiresOn = paper.expiresOn;
  let extension: Extension | undefined;
  for (const each of paper.extensions) {
    const until = earlier(each.until, extensionLimit(held, each));
    if (until > expiresOn) [expiresOn, extension] = [until, each];
  }
  const last = lastWindow(held, expiresOn);
  // An interim SMC, DOC, ISSC or MLC certificate starts afresh. Other interim papers only stand in for the old one.
  const afresh = paper.term === 'interim' && regime.interimMonths !== undefined;
  const periodic = (
    cycle && !afresh ? periodicWindows(regime.pattern, cycle, paper.issuedOn, surveys, start) : []
  ).filter((window) => isFullTerm(paper) || window.opensOn <= expiresOn);
  const windows = [...doubted(periodic, start), last];
  const next =
    windows.find((window) => isOwed(window) && !window.unrecorded && window.closesOn <= expiresOn) ?? last;
  return { ...held, expiresOn, extension, windows, last, next };
}

/** Her log says nothing of a company's audits from before it had her. */
function startFor({ kind, paper }: Held, { read }: View): Instant {
  const { flag, manager } = read(changes);
  const handovers = kind === 'doc' ? [flag, manager].map((change) => change?.at ?? Infinity) : [];
  return Math.max(read(recordedSince), ...handovers.filter((at) => at <= paper.at));
}

const expires = (held: Held): held is Expiring => held.paper.expiresOn !== undefined;

export const certificates = derived((view): readonly Certificate[] =>
  view
    .read(papersOnBoard)
    .filter(expires)
    .map((held) => certificateOf(held, startFor(held, view))),
);

/** The latest window whose survey her record cannot show, once the first of them has closed. */
export function unprovenWindow({ windows }: Certificate, view: View): Window | undefined {
  const unrecorded = windows.filter((window) => window.unrecorded);
  if (!unrecorded[0] || !view.passed(unrecorded[0].closesOn)) return undefined;
  return unrecorded.findLast(({ opensOn }) => view.begun(opensOn));
}
