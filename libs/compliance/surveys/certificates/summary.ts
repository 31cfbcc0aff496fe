import type { Words } from '#events';
import { type Day, derived, type Status, type View } from '../../engine/index.js';
import { statusIn } from '../days.js';
import { nameOf } from '../words.js';
import { certificates, requiredCertificates } from './held.js';
import { certificateValidity } from './validity.js';
import type { SurveyNeeded, Window } from './windows.js';

export const windowStates = [
  'done',
  'done-early',
  'done-late',
  'missed',
  'superseded',
  'open',
  'coming',
] as const;
export type WindowState = (typeof windowStates)[number];

export interface WindowSummary {
  readonly survey: SurveyNeeded;
  readonly name: Words;
  readonly opensOn: Day;
  readonly closesOn: Day;
  /** `superseded`: no survey is on record, but the certificate has since been issued again. */
  readonly state: WindowState;
  readonly completedOn: Day | null;
}

export interface CertificateSummary {
  readonly certificate: string;
  readonly name: Words;
  readonly required: boolean;
  readonly status: Status;
  /** These are null, and there are no windows, for a required certificate with no record. */
  readonly term: 'full-term' | 'interim' | 'short-term' | null;
  readonly issuedOn: Day | null;
  /** With any extension. */
  readonly expiresOn: Day | null;
  readonly certificateNumber: string | null;
  readonly issuedBy: string | null;
  readonly windows: readonly WindowSummary[];
}

function stateOf(window: Window, view: View): WindowState {
  const { doneBy, superseded, opensOn, closesOn } = window;
  if (doneBy)
    return doneBy.completedOn < opensOn ? 'done-early' : doneBy.completedOn > closesOn ? 'done-late' : 'done';
  if (superseded) return 'superseded';
  return ({ ok: 'coming', due: 'open', breach: 'missed' } as const)[statusIn(window, view)];
}

export function summaryOf(window: Window, view: View): WindowSummary {
  const { survey, opensOn, closesOn, doneBy } = window;
  const name = nameOf('survey', doneBy?.survey ?? survey);
  return {
    survey,
    name,
    opensOn,
    closesOn,
    state: stateOf(window, view),
    completedOn: doneBy?.completedOn ?? null,
  };
}

/** Every certificate that she holds or needs, with all the windows of its term. */
export const certificatesSection = derived((view): CertificateSummary[] =>
  view.read(certificateValidity).map(({ subject, status }) => {
    const kind = subject ?? '';
    const held = view.read(certificates).find((each) => each.kind === kind);
    return {
      certificate: kind,
      name: nameOf('certificate', kind),
      required: view.read(requiredCertificates).includes(kind),
      status,
      term: held ? (held.paper.term ?? 'full-term') : null,
      issuedOn: held?.paper.issuedOn ?? null,
      expiresOn: held?.expiresOn ?? null,
      certificateNumber: held?.paper.certificateNumber ?? null,
      issuedBy: held?.paper.issuedBy ?? null,
      windows: held?.windows.map((window) => summaryOf(window, view)) ?? [],
    };
  }),
);
