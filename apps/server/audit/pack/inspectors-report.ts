import { actionCodeName, type CertificateSummary, rulebook, type Status, worstOf } from '#compliance';
import type { Checkpoint } from '#ledger';
import { type Column, FAINT, Sheets } from '../../pdf/sheets.js';
import { type Dossier, LATE_AFTER_HOURS, Latest } from './dossier.js';
import { details, label, provenance, time, titleOf } from './wording.js';

const statusWords: Record<Status, string> = {
  breach: 'BREACH',
  due: 'DUE',
  unknown: 'NOT KNOWN',
  ok: 'In order',
};
const column = (heading: string, width?: number): Column => [heading, width, 'left'];
const [WHEN, ENTRY] = [column('When (UTC)', 70), column('Entry', 125)];
const ruleName = (id: string, subject: string | null) =>
  (rulebook.rules.find((rule) => rule.id === id)?.title.en ?? id) +
  (subject ? `: ${label(subject, 'certificate')}` : '');

/** What is wrong comes first; then the records, in the order of an inspection. */
export async function writeInspectorsReport(
  dossier: Dossier,
  checkpoint: Checkpoint,
  fingerprint: string,
): Promise<Buffer> {
  const { ship, report } = dossier;
  const sheets = new Sheets(`Audit pack of ${report.vessel}, ${time(report.at)} UTC`);
  sheets.heading(ship.name, 20);
  sheets.paragraph(
    `${/^\d/.test(report.vessel) ? 'IMO ' : ''}${report.vessel} · ${label(ship.type, 'type')} · flag ${ship.flag} · ${ship.grossTonnage} GT · keel laid ${ship.keelLaidOn}`,
  );
  const counts = Object.entries(statusWords).map(
    ([status, word]) =>
      `${word.toLowerCase()} ${report.findings.filter((finding) => finding.status === status).length}`,
  );
  sheets.heading(
    `At ${time(report.at)} UTC: ${report.status ? counts.join(' · ') : 'no longer in the fleet'}`,
  );
  sheets.paragraph(
    `To check this pack, run "plimsoll verify PACK --key KEY" with a key that you got by another way. It covers ${checkpoint.size} events, with root hash ${checkpoint.root.toString('base64')}, signed by key ${fingerprint}. That shows that the record is as it was signed, not that it is true. This is not a flag-approved record book.`,
    FAINT,
  );
  sheets.paragraph(
    `#12 is line 12 of events.jsonl. LATE: recorded more than ${LATE_AFTER_HOURS} hours after the event. CORRECTED: see Corrections. Only entries marked "verified" stand verified by the master.`,
    FAINT,
  );
  for (const { title, columns, rows, shown } of [standing, papers, operations, fuel, record].flatMap((part) =>
    part(dossier),
  )) {
    const cut = shown && shown.total > shown.items.length;
    sheets.heading(cut ? `${title} (latest ${shown.items.length} of ${shown.total})` : title);
    if (rows.length > 0) await sheets.table(columns, rows);
    else sheets.paragraph('None on record.', FAINT);
  }
  return sheets.finish();
}

interface Listing<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

interface Section {
  readonly title: string;
  readonly columns: Column[];
  readonly rows: string[][];
  readonly shown?: Listing<unknown>;
}

function listed<Item>(
  title: string,
  columns: Column[],
  shown: Listing<Item>,
  rowsOf: (item: Item) => string[][],
): Section {
  return { title, columns, shown, rows: shown.items.flatMap(rowsOf) };
}

function standing({ report, responses }: Dossier): Section[] {
  return [
    {
      title: 'Open matters',
      columns: [
        column('Status', 55),
        column('Requirement', 170),
        column('Finding'),
        column('Regulation', 150),
      ],
      rows: (['breach', 'due', 'unknown'] as const)
        .flatMap((status) => report.findings.filter((finding) => finding.status === status))
        .map(({ status, rule, subject, message, citation }) => [
          statusWords[status],
          ruleName(rule, subject),
          message,
          citation,
        ]),
    },
    listed(
      'Breaches, and what was done',
      [column('From (UTC)', 70), column('Until', 70), column('Requirement', 280), column('Response')],
      Latest.of(report.breaches),
      ({ rule, subject, since, until }) => {
        const began = new Date(since);
        const response = responses.find(
          (each) =>
            each.rule === rule &&
            each.subject === subject &&
            each.since <= began &&
            (!each.until || each.until > began),
        );
        const said = response ? `Acknowledged by ${response.by}. ${response.note ?? ''}` : 'Not acknowledged';
        return [[time(since), until ? time(until) : 'STILL OPEN', ruleName(rule, subject), said]];
      },
    ),
  ];
}

function papers(dossier: Dossier): Section[] {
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
      rows: certificates.map(({ status, name, issuedOn, expiresOn, windows }) => [
        statusWords[status],
        name.en,
        issuedOn ?? 'no record',
        expiresOn ?? '',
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

function operations(dossier: Dossier): Section[] {
  return [
    listed(
      'Drills, by kind',
      [WHEN, column('Drill', 170), column('Details'), ENTRY],
      dossier.drills,
      ({ at, id, data: { kind, ...rest } }) => [
        [time(at), label(kind, 'kind'), details(rest), provenance(dossier, id)],
      ],
    ),
    listed(
      'Doors, by voyage',
      [WHEN, column('Voyage', 100), column('Doors'), ENTRY],
      dossier.voyages,
      ({ departure, arrival, closings, lines }) => {
        const unshut = closings.filter(({ state }) => state === 'open' || state === 'unknown');
        const summary = [
          closings.length > 0
            ? `${closings.length - unshut.length} of ${closings.length} logged shut on sailing`
            : 'No doors are registered',
          ...unshut.map(({ door, state }) => `${door} ${state === 'open' ? 'OPEN' : 'NOT LOGGED'}`),
        ];
        const atSea = Latest.of(lines.filter((line) => line.atSea && line.type.startsWith('door.')));
        const left = atSea.total - atSea.items.length;
        return [
          [
            time(departure!.at),
            `${departure!.port} to ${arrival?.port ?? '(no arrival)'}`,
            summary.join('; '),
            provenance(dossier, departure!.entry),
          ],
          ...(left > 0 ? [['', 'at sea', `${left} earlier entries are in events.jsonl`, '']] : []),
          ...atSea.items
            .toReversed()
            .map(({ at, text, entry }) => [time(at), 'at sea', text, provenance(dossier, entry)]),
        ];
      },
    ),
    listed(
      'Stability on departure',
      [
        WHEN,
        column('Port', 45),
        column('Status', 55),
        ['Displacement t', 65],
        ['Draught m', 50],
        ['GM m', 40],
        column('Remarks'),
      ],
      { items: dossier.departures, total: dossier.voyages.total },
      ({ at, port, findings, condition }) => {
        const status = worstOf(findings.map((finding) => finding.status));
        const figures = [
          condition?.displacementT?.toFixed(0),
          condition?.draughtM?.toFixed(2),
          condition?.gmM?.toFixed(2),
        ];
        const remarks = findings.filter((finding) => finding.status !== 'ok').map(({ message }) => message);
        return [
          [
            time(at),
            port,
            status ? statusWords[status] : 'Not assessed',
            ...figures.map((figure) => figure ?? ''),
            remarks.join(' '),
          ],
        ];
      },
    ),
  ];
}

function fuel(dossier: Dossier): Section[] {
  return [
    listed(
      'Fuel deliveries',
      [WHEN, column('Delivery note', 110), ['Mass t', 45], ['Sulphur %', 50], column('Details'), ENTRY],
      dossier.deliveries,
      ({ at, id, data: { bdn, massT, sulphurPercent, ...rest } }) => [
        [time(at), bdn, String(massT), String(sulphurPercent), details(rest), provenance(dossier, id)],
      ],
    ),
    listed(
      'Fuel changeovers',
      [
        column('Started', 70),
        column('Completed', 70),
        column('Position', 90),
        column('To fuel', 140),
        column('Remarks'),
        ENTRY,
      ],
      dossier.changeovers,
      ({ started, completed, toBdn, toSulphurPercent, overLimit, missing }) => {
        const { lat, lon, area, entry, lowSulphurTanks } = (completed ?? started)!;
        const remarks = [
          overLimit && 'OVER THE LIMIT',
          missing && `${missing === 'start' ? 'Start' : 'Tank volumes'} not logged`,
          area?.name.en,
          ...lowSulphurTanks.map(({ tank, volumeM3 }) => `${tank} ${volumeM3} m³`),
        ];
        return [
          [
            started ? time(started.at) : '',
            completed ? time(completed.at) : '',
            `${Math.abs(lat).toFixed(2)}°${lat < 0 ? 'S' : 'N'} ${Math.abs(lon).toFixed(2)}°${lon < 0 ? 'W' : 'E'}`,
            `${toBdn} (${toSulphurPercent ?? 'unknown'}% S)`,
            remarks.filter(Boolean).join('; '),
            provenance(dossier, entry),
          ],
        ];
      },
    ),
  ];
}

function record(dossier: Dossier): Section[] {
  const { events, corrections, annotations, scanPaths } = dossier;
  return [
    listed(
      'Corrections',
      [
        column('Recorded', 70),
        column('By', 80),
        column('Why', 130),
        column('Original'),
        column('Correction', 220),
      ],
      corrections,
      (correction) => {
        const { target, reason, ...change } = correction.data as {
          target: string;
          reason: string;
          data?: object;
          occurredAt?: string;
        };
        const was = events.get(target);
        const amended = [
          change.occurredAt && `Time ${time(change.occurredAt)}`,
          change.data && details(change.data),
        ];
        return [
          [
            time(correction.recordedAt),
            correction.recordedBy,
            reason,
            was
              ? `#${was.sequence} ${titleOf(was.type)}, ${time(was.occurredAt)}, by ${was.recordedBy}. ${details(was.data)}`
              : target,
            `#${correction.sequence} ${correction.type === 'entry.voided' ? 'VOIDED' : amended.filter(Boolean).join('. ')}`,
          ],
        ];
      },
    ),
    listed(
      'Scans',
      [column('Name', 200), column('File in this pack'), ENTRY],
      Latest.of(annotations.attachments),
      ({ data }) => [
        [data.fileName, scanPaths.get(data.sha256) ?? 'NEVER UPLOADED', provenance(dossier, data.target)],
      ],
    ),
  ];
}
