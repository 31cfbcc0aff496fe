import { type DataOf, type Entry, type Instant, isSameName, type KnownPaper, paperNamed } from '#events';
import { addMonths, type Day, dayOf, type View } from '../../../engine/index.js';
import type { Logged } from '../../../ship/index.js';
import { type Completed, earlier } from '../days.js';
import { idleSince } from '../overdue.js';
import { changes } from './changes.js';
import type { Extension } from './extension.js';
import { regimeOf } from './regime-of.js';

export type SurveyKind = DataOf<'survey.completed'>['survey'];

export interface Survey extends Completed {
  readonly survey: SurveyKind;
  readonly at: Instant;
  readonly newAnniversaryOn?: Day;
  readonly surveyedBy?: string;
  readonly port?: string;
}

/** One document, as it was issued. */
export interface Issue extends Omit<DataOf<'certificate.issued'>, 'certificate'> {
  readonly issuedOn: Day;
  /** Its date of issue was not given: `issuedOn` supposes a full term. */
  readonly undated?: true;
  readonly entry: string;
}

/** The document on board. */
export interface Paper extends Issue {
  /** When it was first reported, and when last. */
  readonly at: Instant;
  readonly confirmedAt: Instant;
  /** The latest on each ground. */
  readonly extensions: readonly Extension[];
  readonly withdrawn?: Logged;
}

export interface Term {
  readonly issuedOn: Day;
  readonly expiresOn: Day;
  readonly entry: string;
  /** When it came on record. */
  readonly at: Instant;
}

/** A full term. It outlasts a reissue with the same expiry date, and an interim or short-term certificate in between. */
export interface Cycle extends Term {
  /** The terms before it, oldest first. */
  readonly past: readonly Term[];
  readonly specialCircumstances?: boolean;
  /** It need not follow on from the last: she was laid up, sold or on an interim certificate in between. */
  readonly afterBreak?: boolean;
}

export interface CertificateRecord {
  /** Its kind if it has surveys, and otherwise the name as the company first wrote it. */
  readonly subject: string;
  readonly kind?: KnownPaper;
  readonly paper?: Paper;
  /** The documents before it, oldest first. */
  readonly history: readonly Issue[];
  readonly cycle?: Cycle;
  /** By date of completion. They may be logged before the certificate that they belong to. */
  readonly surveys: readonly Survey[];
  /** An entry that needs a certificate, while there is none. */
  readonly orphan?: string;
}

const TERMS_KEPT = 5;
const ISSUES_KEPT = 12;

export const isFullTerm = ({ term }: Issue): boolean => (term ?? 'full-term') === 'full-term';

function issueOf({ kind, paper }: CertificateRecord, { id, at, data }: Entry<'certificate.issued'>): Issue {
  const { certificate, issuedOn, ...stated } = data;
  const issue = { ...stated, term: data.term ?? paperNamed(certificate).term, entry: id };
  if (issuedOn) return { ...issue, issuedOn };
  const { expiresOn } = data;
  if (paper && expiresOn === paper.expiresOn) return { ...issue, issuedOn: paper.issuedOn, undated: true };
  const { termMonths = 0 } = issue.term && issue.term !== 'full-term' ? {} : regimeOf(kind);
  const supposed = expiresOn ? earlier(addMonths(expiresOn, -termMonths), dayOf(at)) : dayOf(at);
  return { ...issue, issuedOn: supposed, undated: true };
}

/** A supposed date of issue cannot say which is the newer. One that is already over is taken for the older. */
const isOlder = (issue: Issue, held: Issue, today: Day) =>
  issue.undated || held.undated
    ? (issue.expiresOn ?? today) < earlier(held.expiresOn ?? today, today)
    : issue.issuedOn < held.issuedOn;

function remembered(history: readonly Issue[], issue: Issue): Issue[] {
  const { issuedOn, expiresOn, undated, term, certificateNumber, issuedBy, entry } = issue;
  return [
    ...history.filter((each) => each.issuedOn !== issuedOn || each.expiresOn !== expiresOn),
    { issuedOn, expiresOn, undated, term, certificateNumber, issuedBy, entry },
  ]
    .sort((a, b) => a.issuedOn.localeCompare(b.issuedOn))
    .slice(-ISSUES_KEPT);
}

function cycleAfter({ cycle }: CertificateRecord, paper: Paper, afterBreak: boolean): Cycle | undefined {
  const { issuedOn, expiresOn, entry, at, specialCircumstances } = paper;
  if (!expiresOn) return undefined;
  if (!isFullTerm(paper) || cycle?.expiresOn === expiresOn) return cycle;
  const past = cycle ? [...cycle.past] : [];
  // One issued on the same day corrects the last, and does not follow it.
  if (cycle && cycle.issuedOn < issuedOn)
    past.push({ issuedOn: cycle.issuedOn, expiresOn: cycle.expiresOn, entry: cycle.entry, at: cycle.at });
  return { issuedOn, expiresOn, entry, at, past: past.slice(-TERMS_KEPT), specialCircumstances, afterBreak };
}

export function issued(
  record: CertificateRecord,
  entry: Entry<'certificate.issued'>,
  before: View,
): CertificateRecord {
  const { at } = entry;
  const { subject, kind, paper: held, history } = record;
  const issue = issueOf(record, entry);
  const { flag, manager } = before.read(changes);
  const changedAt = Math.max(flag?.at ?? -Infinity, (regimeOf(kind).ofManager && manager?.at) || -Infinity);
  const outlived = !!held && held.at < changedAt;
  const sameExpiry = !!held && held.expiresOn === issue.expiresOn;

  // Another company's DOC may be older than the last one's, and has its own audits.
  const otherCompany = held?.company && issue.company && !isSameName(held.company, issue.company);
  if (held && kind === 'doc' && !sameExpiry && (outlived || otherCompany)) {
    const surveys = record.surveys.filter((survey) => survey.at >= (outlived ? changedAt : at));
    return issued({ subject, kind, history: remembered(history, held), surveys }, entry, before);
  }
  // A superseded certificate, typed in after the one that replaced it.
  if (held && isOlder(issue, held, dayOf(at))) return { ...record, history: remembered(history, issue) };

  // Reporting a dead certificate again does not revive it, but it may be issued again on the day of its withdrawal.
  if (
    held &&
    sameExpiry &&
    issue.issuedOn === held.issuedOn &&
    !(issue.undated && (outlived || held.withdrawn))
  ) {
    const withdrawn =
      held.withdrawn && issue.issuedOn < dayOf(held.withdrawn.at) ? held.withdrawn : undefined;
    const stated = { ...held, ...issue, undated: held.undated && issue.undated };
    const paper = { ...stated, confirmedAt: at, withdrawn };
    return { ...record, paper, cycle: cycleAfter(record, paper, false) };
  }
  const paper = { ...issue, at, confirmedAt: at, extensions: sameExpiry && !outlived ? held.extensions : [] };
  const afterBreak = outlived || held?.term === 'interim' || before.read(idleSince) !== null;
  const follows = held && (held.issuedOn !== issue.issuedOn || held.term !== issue.term);
  return {
    subject,
    kind,
    paper,
    history: follows ? remembered(history, held) : history,
    cycle: cycleAfter(record, paper, afterBreak),
    surveys: record.surveys,
  };
}
