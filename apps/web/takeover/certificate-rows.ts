import { paperNamed } from '#events';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { futureFault, timeOfPaper } from '../record/paper-date.js';
import type { Holder } from '../record/use-file.js';
import { isFilled, type Made, made } from './step.js';

export interface Row {
  readonly certificate: string;
  /** It was added by hand, so its name can be chosen. */
  readonly added?: boolean;
  readonly cells: Readonly<Record<string, string>>;
  readonly scan?: File;
}

/** Their survey in mid-term is called periodical. */
const PERIODICAL = ['safety-equipment', 'safety-radio'];

/** A row's certificate and endorsements. Faults are named by the row's cells. */
export function entriesOfRow(
  { certificate, cells, scan }: Row,
  report: ShipReport,
  now: number,
  company?: Holder,
): Made[] {
  if (!isFilled({ ...cells, scan })) return [];
  const { annualOn, intermediateOn, ...paper } = cells;
  const named = paperNamed(certificate);
  const holder = named.ofCompany ? company : undefined;
  const endorsements = [
    {
      cell: 'intermediateOn',
      completedOn: intermediateOn,
      survey: PERIODICAL.includes(named.certificate) ? 'periodical' : 'intermediate',
    },
    {
      cell: 'annualOn',
      completedOn: annualOn === intermediateOn ? undefined : annualOn,
      survey: 'endorsement',
    },
  ].filter(({ completedOn }) => completedOn && named.surveyed);
  // It enters her record as last endorsed: the windows before that are vouched for, and were never missed.
  const lastDay = [paper.issuedOn, ...endorsements.map(({ completedOn }) => completedOn)]
    .filter(Boolean)
    .sort()
    .at(-1);
  const occurredAt = timeOfPaper(lastDay, report, now);
  const faultsOf = (field: string, day = '') => {
    const early = day !== '' && day < (paper.issuedOn ?? '') && t('is before its issue', '早于签发日期');
    const message = futureFault(day) ?? early;
    return message ? [{ field, message }] : [];
  };
  const issue = made('certificate.issued', occurredAt, { certificate, ...paper });
  return [
    { ...issue, faults: [...issue.faults, ...faultsOf('issuedOn', paper.issuedOn)], scan, holder },
    ...endorsements.map(({ cell, ...survey }) => {
      const entry = made('survey.completed', occurredAt, { certificate, ...survey });
      const faults = entry.faults.map((fault) => ({ ...fault, field: cell }));
      return { ...entry, faults: [...faults, ...faultsOf(cell, survey.completedOn)], holder };
    }),
  ];
}
