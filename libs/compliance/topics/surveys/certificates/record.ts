import { type Entry, paperNamed } from '#events';
import { type ByName, fold, lookup, without } from '../../../engine/index.js';
import { byCompletion, isPostdated } from '../days.js';
import { called, granted } from './extension.js';
import { type CertificateRecord, issued, type Paper, type Survey } from './paper.js';

type Records = ByName<CertificateRecord>;

const SURVEYS_KEPT = 40;

const keyOf = (name: string) => paperNamed(name).certificate.toLowerCase();

function change(
  records: Records,
  name: string,
  to: (record: CertificateRecord) => CertificateRecord,
): Records {
  const { certificate, kind, surveyed } = paperNamed(name);
  const blank = { subject: surveyed ? certificate : name, kind, history: [], surveys: [] };
  const key = keyOf(name);
  return { ...records, [key]: to(lookup(records, key) ?? blank) };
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

function call(records: Records, entry: Entry<'voyage.arrived' | 'voyage.departed'>): Records {
  let changed = records;
  for (const [key, record] of Object.entries(records)) {
    const { paper } = record;
    const expiresOn = paper?.expiresOn;
    if (!paper || !expiresOn) continue;
    const extensions = paper.extensions.map((each) => called(each, entry, expiresOn));
    if (extensions.some((each, index) => each !== paper.extensions[index]))
      changed = { ...changed, [key]: { ...record, paper: { ...paper, extensions } } };
  }
  return changed;
}

function surveyed(record: CertificateRecord, { id, at, data }: Entry<'survey.completed'>): CertificateRecord {
  const { survey, completedOn, newAnniversaryOn, surveyedBy, port } = data;
  const same = (other: Survey) => other.survey === survey && other.completedOn === completedOn;
  const first = record.surveys.find(same);
  const logged = {
    survey,
    completedOn,
    entry: first?.entry ?? id,
    at,
    newAnniversaryOn: newAnniversaryOn ?? first?.newAnniversaryOn,
    surveyedBy: surveyedBy ?? first?.surveyedBy,
    port: port ?? first?.port,
  };
  const surveys = [...record.surveys.filter((other) => !same(other)), logged].sort(byCompletion);
  const needsPaper = !['initial', 'renewal', 'additional'].includes(survey);
  const orphan = needsPaper && !record.paper ? id : record.orphan;
  return { ...record, surveys: surveys.slice(-SURVEYS_KEPT), orphan };
}

export const certificateRecords = fold<Records>({
  name: 'certificates',
  initial: {},
  on: {
    'certificate.issued': (records, entry, before) =>
      change(records, entry.data.certificate, (record) => issued(record, entry, before)),

    'certificate.extended': (records, entry, before) =>
      changePaper(records, entry, (paper) =>
        // Otherwise it was for the certificate before this one.
        paper.expiresOn && entry.data.until > paper.expiresOn
          ? { ...paper, extensions: granted(paper.extensions, entry, before) }
          : paper,
      ),

    'certificate.withdrawn': (records, entry) =>
      entry.data.noLongerNeeded
        ? without(records, keyOf(entry.data.certificate))
        : changePaper(records, entry, (paper) => ({
            ...paper,
            withdrawn: paper.withdrawn ?? { entry: entry.id, at: entry.at },
          })),

    'survey.completed': (records, entry) =>
      isPostdated(entry)
        ? records
        : change(records, entry.data.certificate, (record) => surveyed(record, entry)),

    'voyage.arrived': call,
    'voyage.departed': call,
  },
});
