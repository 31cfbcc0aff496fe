import type { DataOf, Entry, Instant } from '#events';
import { type ByName, type Day, dayOf, fold, lookup, without } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { byCompletion, type Completed, completionOf } from '../days.js';
import { regimeOf } from './regimes.js';

export type SurveyKind = DataOf<'survey.completed'>['survey'];
export type Ground = DataOf<'certificate.extended'>['ground'];

export interface Survey extends Completed {
  readonly survey: SurveyKind;
  readonly newAnniversaryOn?: Day;
}

export interface Extension {
  readonly ground: Ground;
  readonly until: Day;
  readonly entry: string;
  readonly surveyPort?: string;
  /** The arrival at the port of survey, and the departure from it. */
  readonly arrival?: string;
  readonly departure?: { readonly entry: string; readonly at: Instant };
}

/** The document on board. */
export interface Paper extends DataOf<'certificate.issued'> {
  readonly entry: string;
  readonly at: Instant;
  /** The latest on each ground. */
  readonly extensions: readonly Extension[];
  readonly voided?: {
    readonly reason: 'flag-changed' | 'withdrawn';
    readonly entry: string;
    readonly at: Instant;
  };
}

export interface Term {
  readonly issuedOn: Day;
  readonly expiresOn: Day;
  readonly entry: string;
}

/** A full term. It outlasts a reissue with the same expiry date, and a short-term certificate in between. */
export interface Cycle extends Term {
  /** The terms before it, oldest first. */
  readonly past: readonly Term[];
  readonly specialCircumstances?: boolean;
}

export interface CertificateRecord {
  readonly paper?: Paper;
  readonly cycle?: Cycle;
  /** By date of completion. They may be logged before the certificate that they belong to. */
  readonly surveys: readonly Survey[];
  /** An entry that needs a certificate, while there is none. */
  readonly orphan?: string;
}

type Records = ByName<CertificateRecord>;

const TERMS_KEPT = 5;
const SURVEYS_KEPT = 40;

function change(
  records: Records,
  kind: string,
  to: (record: CertificateRecord) => CertificateRecord,
): Records {
  return { ...records, [kind]: to(lookup(records, kind) ?? { surveys: [] }) };
}

function changePaper(
  records: Records,
  { id, data }: Entry<'certificate.extended' | 'certificate.withdrawn'>,
  to: (paper: Paper) => Paper,
) {
  return change(records, data.certificate, (record) =>
    record.paper ? { ...record, paper: to(record.paper) } : { ...record, orphan: id },
  );
}

function changeEveryPaper(records: Records, to: (paper: Paper) => Paper): Records {
  let changed = records;
  for (const [kind, record] of Object.entries(records)) {
    const paper = record.paper && to(record.paper);
    if (paper !== record.paper) changed = { ...changed, [kind]: { ...record, paper } };
  }
  return changed;
}

const changeVoyageExtensions = (records: Records, to: (extension: Extension) => Extension) =>
  changeEveryPaper(records, (paper) => {
    const extensions = paper.extensions.map((each) =>
      each.ground === 'voyage-to-survey-port' ? to(each) : each,
    );
    return extensions.some((each, index) => each !== paper.extensions[index])
      ? { ...paper, extensions }
      : paper;
  });

export const isFullTerm = ({ term }: DataOf<'certificate.issued'>): boolean =>
  (term ?? 'full-term') === 'full-term';

function issue(record: CertificateRecord, { id, at, data }: Entry<'certificate.issued'>): CertificateRecord {
  const { paper: held, cycle, surveys } = record;
  const { issuedOn, expiresOn, specialCircumstances } = data;
  // A superseded certificate, typed in after the one that replaced it.
  if (held && issuedOn < held.issuedOn) return record;
  // Nor does reporting a dead certificate again revive it.
  if (held?.voided && issuedOn === held.issuedOn && issuedOn < dayOf(held.voided.at)) return record;
  const sameDates = held?.expiresOn === expiresOn && held.voided?.reason !== 'flag-changed';
  const paper = { ...data, entry: id, at, extensions: sameDates ? held.extensions : [] };
  if (data.term === 'interim') return { paper, surveys };
  if (!isFullTerm(data) || cycle?.expiresOn === expiresOn) return { paper, cycle, surveys };
  const past = cycle ? [...cycle.past] : [];
  // One issued on the same day corrects the last, and does not follow it.
  if (cycle && cycle.issuedOn < issuedOn)
    past.push({ issuedOn: cycle.issuedOn, expiresOn: cycle.expiresOn, entry: cycle.entry });
  return {
    paper,
    cycle: { issuedOn, expiresOn, entry: id, past: past.slice(-TERMS_KEPT), specialCircumstances },
    surveys,
  };
}

export const certificateRecords = fold<Records>({
  name: 'certificates',
  initial: {},
  on: {
    'certificate.issued': (records, entry) =>
      change(records, entry.data.certificate, (record) => issue(record, entry)),

    'certificate.extended': (records, entry) =>
      changePaper(records, entry, (paper) => {
        const { certificate, ...extension } = entry.data;
        // It was for the certificate before this one.
        if (extension.until <= paper.expiresOn) return paper;
        const others = paper.extensions.filter(({ ground }) => ground !== extension.ground);
        return { ...paper, extensions: [...others, { ...extension, entry: entry.id }] };
      }),

    'certificate.withdrawn': (records, entry) =>
      entry.data.noLongerNeeded
        ? without(records, entry.data.certificate)
        : changePaper(records, entry, (paper) => ({
            ...paper,
            voided: paper.voided ?? { reason: 'withdrawn', entry: entry.id, at: entry.at },
          })),

    'survey.completed': (records, entry) => {
      const { certificate, survey, newAnniversaryOn } = entry.data;
      const { completedOn, entry: id } = completionOf(entry);
      if (survey === 'additional') return records;
      return change(records, certificate, (record) => {
        const same = (other: Survey) => other.survey === survey && other.completedOn === completedOn;
        const first = record.surveys.find(same);
        const logged = {
          survey,
          completedOn,
          entry: first?.entry ?? id,
          newAnniversaryOn: newAnniversaryOn ?? first?.newAnniversaryOn,
        };
        const surveys = [...record.surveys.filter((other) => !same(other)), logged].sort(byCompletion);
        const leadsToIssue = survey === 'initial' || survey === 'renewal';
        const orphan = record.paper || leadsToIssue ? record.orphan : id;
        return { ...record, surveys: surveys.slice(-SURVEYS_KEPT), orphan };
      });
    },

    'vessel.flag-changed': (records, { id, at, data }, before) => {
      if (before.read(particulars).flag === data.flag) return records;
      // One issued at the very instant of the change is the new flag's, whichever was sent first.
      return changeEveryPaper(records, (paper) =>
        paper.voided || paper.at === at || regimeOf(paper.certificate).private
          ? paper
          : { ...paper, voided: { reason: 'flag-changed', entry: id, at } },
      );
    },

    'voyage.arrived': (records, { id, data }) =>
      changeVoyageExtensions(records, (extension) =>
        extension.surveyPort === data.port && !extension.arrival ? { ...extension, arrival: id } : extension,
      ),

    'voyage.departed': (records, { id, at }) =>
      changeVoyageExtensions(records, (extension) =>
        extension.arrival && !extension.departure
          ? { ...extension, departure: { entry: id, at } }
          : extension,
      ),
  },
});
