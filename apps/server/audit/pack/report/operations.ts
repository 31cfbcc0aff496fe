import { worstOf } from '#compliance';
import { type Dossier, Latest } from '../dossier.js';
import { column, ENTRY, listed, type Section, statusWords, WHEN } from './section.js';
import { details, label, provenance, time } from './wording.js';

export function operations(dossier: Dossier): Section[] {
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
