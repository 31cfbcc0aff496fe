import { type Dossier, Latest } from '../dossier.js';
import { column, ENTRY, listed, type Section } from './section.js';
import { details, provenance, time, titleOf } from './wording.js';

export function record(dossier: Dossier): Section[] {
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
