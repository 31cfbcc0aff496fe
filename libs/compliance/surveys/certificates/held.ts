import { certificateKinds } from '#events';
import { addDays, addMonths, type DanglingReference, type Day, derived, lookup } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { earlier, later } from '../days.js';
import {
  certificateRecords,
  type Cycle,
  type Extension,
  type Ground,
  isFullTerm,
  type Paper,
  type Survey,
} from './record.js';
import { type Regime, regimeOf, regimes } from './regimes.js';
import { leadsToIssue, MARGIN_MONTHS, periodicWindows, renewalWindow, type Window } from './windows.js';

/** A certificate on record, with its surveys worked out. */
export interface Certificate {
  readonly kind: string;
  readonly regime: Regime;
  readonly paper: Paper;
  readonly cycle?: Cycle;
  readonly surveys: readonly Survey[];
  /** With any extension. */
  readonly expiresOn: Day;
  /** The extension that sets `expiresOn`. */
  readonly extension?: Extension;
  /** In order, ending with `last`. */
  readonly windows: readonly Window[];
  /** The survey that leads to the next certificate. */
  readonly last: Window;
  /** The first that is still to be done, or else `last`. */
  readonly next: Window;
}

const extensionMonths: Readonly<Record<Ground, number>> = {
  'awaiting-certificate': 5,
  'voyage-to-survey-port': 3,
  'short-voyage': 1,
  'interim-prolonged': 6,
};

/** Each ground counts from the date on the certificate, so extensions do not add up. */
export function extensionLimit(paper: Paper, ground: Ground): Day {
  const interimSmc = paper.certificate === 'smc' && paper.term === 'interim';
  const allowed = ground === 'interim-prolonged' ? interimSmc : paper.term !== 'interim';
  return addMonths(paper.expiresOn, allowed ? extensionMonths[ground] : 0);
}

/** A survey dated a day after the issue is the same attendance, seen from another time zone. */
export const lastDayOfIssue = (issuedOn: Day): Day => addDays(issuedOn, 1);

function certificateOf(
  kind: string,
  paper: Paper,
  cycle: Cycle | undefined,
  surveys: readonly Survey[],
): Certificate {
  const regime = regimeOf(kind);
  let expiresOn = paper.expiresOn;
  let extension: Extension | undefined;
  for (const each of paper.extensions) {
    const until = earlier(each.until, extensionLimit(paper, each.ground));
    if (until > expiresOn) [expiresOn, extension] = [until, each];
  }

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
  const renewing = isFullTerm(paper) || !cycle || addMonths(cycle.expiresOn, -MARGIN_MONTHS) <= expiresOn;
  const survey = paper.term === 'interim' ? 'initial' : renewing ? 'renewal' : 'additional';
  const last: Window = { survey, opensOn, closesOn: expiresOn, doneBy };

  const periodic = cycle ? periodicWindows(regime.pattern, cycle, paper.issuedOn, surveys) : [];
  const windows = [...periodic.filter((window) => isFullTerm(paper) || window.opensOn <= expiresOn), last];
  const next =
    windows.find((window) => !window.doneBy && !window.superseded && window.closesOn <= expiresOn) ?? last;
  return { kind, regime, paper, cycle, surveys, expiresOn, extension, windows, last, next };
}

const order = (kind: string) => Object.keys(regimes).indexOf(kind) >>> 0;

export const certificates = derived((view): readonly Certificate[] =>
  Object.entries(view.read(certificateRecords))
    .flatMap(([kind, { paper, cycle, surveys }]) => (paper ? certificateOf(kind, paper, cycle, surveys) : []))
    .sort((a, b) => order(a.kind) - order(b.kind) || (a.kind < b.kind ? -1 : 1)),
);

/** The certificates that her type, tonnage and trade call for. */
export const requiredCertificates = derived(({ read, begun }): readonly string[] => {
  const ship = read(particulars);
  const records = read(certificateRecords);
  return certificateKinds.filter((kind) => {
    const { requiredOf, requiredFrom, replacedBy } = regimes[kind];
    if (!requiredOf?.(ship) || replacedBy?.some((other) => lookup(records, other)?.paper)) return false;
    return requiredFrom === undefined || begun(requiredFrom);
  });
});

export const unknownCertificates = derived(({ read }): DanglingReference[] =>
  Object.entries(read(certificateRecords)).flatMap(([name, { orphan }]) =>
    orphan === undefined
      ? []
      : {
          name,
          kind: { en: 'certificate', zh: '证书' },
          explainedBy: 'certificate.issued' as const,
          evidence: [orphan],
        },
  ),
);
