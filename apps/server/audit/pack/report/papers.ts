import { actionCodeName, type CertificateSummary } from '#compliance';
import type { Dossier } from '../dossier.js';
import { column, ENTRY, listed, type Section, statusWords, WHEN } from './section.js';
import { details, label, provenance, time, titleOf } from './wording.js';

export function papers(dossier: Dossier): Section[] {
  const certificates = (dossier.report.certificates ?? []) as CertificateSummary[];
  const events = (title: string, entries: Dossier['surveys' | 'closures']) =>
    listed<(typeof entries.items)[number]>(
      title,
      [WHEN, column('What', 130), column('Details'), ENTRY],
      entries,
      ({ at, type, data, id }) => [[time(at), titleOf(type), details(data), provenance(dossier, id)]],
    );
  return [
    {
      title: 'Certificates',
      columns: [
        column('Status', 55),
        column('Certificate', 250),
        column('Issued', 55),
        column('Expires', 55),
        column('Surveys'),
      ],
      rows: certificates.map(({ status, name, term, issuedOn, expiresOn, windows }) => [
        statusWords[status],
        name.en,
        issuedOn ?? (term ? 'not given' : 'no record'),
        expiresOn ?? (term ? 'no expiry' : ''),
        windows
          .map(
            ({ survey, state, completedOn, closesOn }) =>
              `${survey} ${state === 'missed' ? 'MISSED' : state} ${completedOn ?? `(by ${closesOn})`}`,
          )
          .join('; '),
      ]),
    },
    events('Surveys', dossier.surveys),
    listed(
      'Inspections',
      [WHEN, column('Inspection', 170), column('Deficiencies'), ENTRY],
      dossier.inspections,
      ({ at, data, id }) => [
        [
          time(at),
          [label(data.inspection, 'inspection'), data.port, data.authority, data.detained && 'DETAINED']
            .filter(Boolean)
            .join(', '),
          data.deficiencies?.length ? `${data.deficiencies.length} found` : 'None',
          provenance(dossier, id),
        ],
        ...(data.deficiencies ?? []).map(({ deficiency, description, actionCodes = [] }) => {
          const actions = actionCodes.map(
            (code) => `Action ${code}: ${actionCodeName(code)?.en ?? 'unlisted'}.`,
          );
          return ['', `Deficiency ${deficiency}`, [description, ...actions].join('\n'), ''];
        }),
      ],
    ),
    events('Deficiencies closed and detentions lifted', dossier.closures),
  ];
}
