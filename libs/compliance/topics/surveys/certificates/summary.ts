import type { Words } from '#events';
import { type Day, derived, type Status, type View } from '../../../engine/index.js';
import { type Days, statusIn } from '../days.js';
import { recordedSince } from '../overdue.js';
import { nameOf } from '../words.js';
import { kindsFor } from './actions.js';
import { type Certificate, certificates } from './held.js';
import { papersOnBoard, requiredCertificates } from './on-board.js';
import { pastWindows } from './other-terms.js';
import type { Issue, SurveyKind } from './paper.js';
import { isSurveyed } from './regime-of.js';
import { surveyOwed } from './survey-window.js';
import { certificateValidity } from './validity.js';
import type { BareWindow, SurveyNeeded } from './windows.js';

export const windowStates = [
  'done',
  'done-early',
  'done-late',
  'missed',
  'superseded',
  'open',
  'coming',
  'vouched',
  'unrecorded',
] as const;
export type WindowState = (typeof windowStates)[number];

export interface WindowSummary {
  readonly survey: SurveyNeeded;
  readonly name: Words;
  readonly opensOn: Day;
  readonly closesOn: Day;
  /**
   * Three have no survey on record. `superseded`: the certificate has since been issued again. `vouched`: it has a
   * later endorsement. `unrecorded`: the survey may have been held before her record starts.
   */
  readonly state: WindowState;
  readonly completedOn: Day | null;
}

export interface IssueSummary {
  readonly term: 'full-term' | 'interim' | 'short-term';
  readonly issuedOn: Day | null;
  /** As printed. Null if it does not expire. */
  readonly expiresOn: Day | null;
  readonly certificateNumber: string | null;
  readonly issuedBy: string | null;
  readonly entry: string;
}

export interface SurveySummary {
  readonly survey: SurveyKind;
  readonly completedOn: Day;
  /** It was held after the close of a window that it served for. */
  readonly late: boolean;
  readonly surveyedBy: string | null;
  readonly port: string | null;
  readonly entry: string;
}

export interface CertificateSummary {
  readonly certificate: string;
  readonly name: Words;
  /** A paper whose name is not known is tracked by its expiry alone. */
  readonly known: boolean;
  /** It is kept in force by surveys, and not simply renewed. */
  readonly surveyed: boolean;
  readonly required: boolean;
  readonly status: Status;
  /** These are null, and there are no windows, for a required certificate with no record. */
  readonly term: 'full-term' | 'interim' | 'short-term' | null;
  readonly issuedOn: Day | null;
  /** With any extension. Null too if it does not expire. */
  readonly expiresOn: Day | null;
  readonly certificateNumber: string | null;
  readonly issuedBy: string | null;
  /** The holder of a company's paper. */
  readonly company: string | null;
  readonly windows: readonly WindowSummary[];
  /** What can be recorded for it at a surveyor's next visit. */
  readonly nextSurveys: readonly SurveyKind[];
  /** Its last issues, oldest first, ending with the one on board. */
  readonly history: readonly IssueSummary[];
  /** Its last surveys, oldest first. */
  readonly surveys: readonly SurveySummary[];
}

export function stateOf(window: BareWindow, view: Days): WindowState {
  const { doneBy, superseded, opensOn, closesOn } = window;
  if (doneBy)
    return doneBy.completedOn < opensOn ? 'done-early' : doneBy.completedOn > closesOn ? 'done-late' : 'done';
  if (window.vouchedBy) return 'vouched';
  if (superseded) return 'superseded';
  if (window.unrecorded && view.begun(opensOn)) return 'unrecorded';
  return ({ ok: 'coming', due: 'open', breach: 'missed' } as const)[statusIn(window, view)];
}

export function summaryOf(window: BareWindow, view: Days, surveyed = true): WindowSummary {
  const { survey, opensOn, closesOn, doneBy } = window;
  const held = doneBy && doneBy.survey !== 'endorsement' ? doneBy.survey : survey;
  const name = surveyed ? nameOf('survey', held) : { en: 'Renewal', zh: '换新' };
  return {
    survey,
    name,
    opensOn,
    closesOn,
    state: stateOf(window, view),
    completedOn: doneBy?.completedOn ?? null,
  };
}

const issueSummary = (issue: Issue): IssueSummary => ({
  term: issue.term ?? 'full-term',
  issuedOn: issue.undated ? null : issue.issuedOn,
  expiresOn: issue.expiresOn ?? null,
  certificateNumber: issue.certificateNumber ?? null,
  issuedBy: issue.issuedBy ?? null,
  entry: issue.entry,
});

function surveysOf(certificate: Certificate, view: View): SurveySummary[] {
  const windows = [...pastWindows(certificate, view.read(recordedSince)), ...certificate.windows];
  return certificate.surveys.map(({ survey, completedOn, surveyedBy, port, entry }) => ({
    survey,
    completedOn,
    late: windows.some(({ doneBy, closesOn }) => doneBy?.entry === entry && completedOn > closesOn),
    surveyedBy: surveyedBy ?? null,
    port: port ?? null,
    entry,
  }));
}

/** Every certificate that she holds or needs, with all the windows of its term. */
export const certificatesSection = derived((view): CertificateSummary[] =>
  view.read(certificateValidity).map(({ subject, status }) => {
    const name = subject ?? '';
    const held = view.read(papersOnBoard).find((each) => each.subject === name);
    const expiring = view.read(certificates).find((each) => each.subject === name);
    const surveyed = !held || isSurveyed(held.regime);
    const history = held ? [...held.history, held.paper].map(issueSummary) : [];
    const { term = null, issuedOn = null, certificateNumber = null, issuedBy = null } = history.at(-1) ?? {};
    return {
      certificate: name,
      name: nameOf('certificate', name),
      known: !held || held.kind !== undefined,
      surveyed,
      required: view.read(requiredCertificates).includes(name),
      status,
      term,
      issuedOn,
      expiresOn: expiring?.expiresOn ?? null,
      certificateNumber,
      issuedBy,
      company: held?.paper.company ?? null,
      windows: expiring?.windows.map((window) => summaryOf(window, view, surveyed)) ?? [],
      nextSurveys: expiring && surveyed ? kindsFor(surveyOwed(expiring, view)) : [],
      history,
      surveys: expiring ? surveysOf(expiring, view) : [],
    };
  }),
);
