import type { Words } from '#events';
import { addMonths, type Day, type Finding, type View } from '../../../engine/index.js';
import { inFleet, particulars } from '../../../ship/index.js';
import { type Certificate, certificates } from '../certificates/held.js';
import { papersOnBoard, requiredCertificates } from '../certificates/on-board.js';
import { pastWindows } from '../certificates/other-terms.js';
import type { Term } from '../certificates/paper.js';
import type { BareWindow, Window } from '../certificates/windows.js';
import { earlier, type Period } from '../days.js';
import { deficiencies } from '../inspections/deficiencies.js';
import { deficiencyName, deficiencyOpen } from '../inspections/open-deficiency.js';
import { recordedSince } from '../overdue.js';
import { bottomInterval, bottomName } from '../upkeep/bottom.js';
import { retrofitDeadline } from '../upkeep/retrofits.js';
import { serviceInterval, serviceName } from '../upkeep/services.js';
import { nameOf } from '../words.js';

/** All that her calendar is drawn from, for any span. It is small, plain JSON, and changes only when a finding does. */
export interface Schedule {
  readonly name: string;
  /** If not, the lists are empty. */
  readonly inFleet: boolean;
  readonly papers: readonly ScheduledPaper[];
  readonly deadlines: readonly ScheduledDeadline[];
  /** The certificates that she needs, and has no record of. */
  readonly unrecorded: readonly string[];
}

export interface ScheduledPaper extends Pick<Certificate, 'subject' | 'kind'> {
  /** Those of its earlier terms, then its own. */
  readonly windows: readonly BareWindow[];
  /** The full term that later ones are taken to follow. */
  readonly term?: Term;
}

/** The next date of anything else that has one. */
export interface ScheduledDeadline extends Period, Pick<Finding, 'rule' | 'subject' | 'status'> {
  readonly kind: 'bottom' | 'service' | 'retrofit' | 'deficiency';
  readonly name: Words;
}

export function scheduleOf(view: View): Schedule {
  const { name } = view.read(particulars);
  if (!view.read(inFleet)) return { name, inFleet: false, papers: [], deadlines: [], unrecorded: [] };
  const held = view.read(papersOnBoard);
  return {
    name,
    inFleet: true,
    papers: view.read(certificates).map((certificate) => paperOf(certificate, view)),
    deadlines: deadlinesOf(view),
    unrecorded: view.read(requiredCertificates).filter((kind) => !held.some((each) => each.kind === kind)),
  };
}

function paperOf(certificate: Certificate, view: View): ScheduledPaper {
  const { subject, kind, cycle } = certificate;
  return {
    subject,
    kind,
    windows: [...pastWindows(certificate, view.read(recordedSince)), ...certificate.windows].map(bare),
    term: cycle && { issuedOn: cycle.issuedOn, expiresOn: cycle.expiresOn, entry: cycle.entry, at: cycle.at },
  };
}

const bareSurvey = (done: Window['doneBy']) => done && { survey: done.survey, completedOn: done.completedOn };

const bare = (window: Window): BareWindow => ({
  survey: window.survey,
  opensOn: window.opensOn,
  closesOn: window.closesOn,
  doneBy: bareSurvey(window.doneBy),
  vouchedBy: bareSurvey(window.vouchedBy),
  superseded: window.superseded || undefined,
  unrecorded: window.unrecorded,
});

function deadlineOf(
  kind: ScheduledDeadline['kind'],
  { rule, subject, status, deadline, values }: Finding,
  name: Words,
  since?: Day,
): ScheduledDeadline | [] {
  const { dueBy, opensOn } = values as { dueBy?: Day | null; opensOn?: Day };
  if (!deadline || !dueBy) return [];
  const period = { opensOn: earlier(opensOn ?? since ?? addMonths(dueBy, -6), dueBy), closesOn: dueBy };
  return { kind, rule, subject, status, name, ...period };
}

function deadlinesOf({ read }: View): ScheduledDeadline[] {
  const { open } = read(deficiencies);
  return [
    ...read(bottomInterval).flatMap((finding) => deadlineOf('bottom', finding, bottomName)),
    ...read(serviceInterval).flatMap((finding) => {
      const { service, unit } = finding.values as { service: string; unit: string | null };
      return deadlineOf('service', finding, serviceName({ service, unit: unit ?? undefined }));
    }),
    ...read(retrofitDeadline).flatMap((finding) =>
      deadlineOf('retrofit', finding, nameOf('carriedItem', finding.subject ?? '')),
    ),
    ...read(deficiencyOpen).flatMap((finding) => {
      const reference = finding.subject ?? '';
      const deficiency = open[reference];
      return deficiency
        ? deadlineOf('deficiency', finding, deficiencyName(reference, deficiency), deficiency.foundOn)
        : [];
    }),
  ];
}
