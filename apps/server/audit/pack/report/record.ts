import { type Dossier, Latest } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import { time, type Wording } from './wording.js';

export function record(
  { events, corrections, annotations, scanPaths }: Dossier,
  wording: Wording,
): Section[] {
  const { t, list, clauses, details, ENTRY } = wording;
  return [
    listed(
      t('Corrections', '更正'),
      [
        column(t('Recorded (UTC)', '录入（UTC）'), 70),
        column(t('By', '更正人'), 80),
        column(t('Why', '理由'), 130),
        column(t('Original', '原记录')),
        column(t('Correction', '更正后'), 220),
      ],
      corrections,
      (correction) => {
        const { target, reason, occurredAt, data } = correction.data as {
          target: string;
          reason: string;
          data?: object;
          occurredAt?: string;
        };
        const was = events.get(target);
        const change = clauses(
          correction.type === 'entry.voided' && t('VOIDED', '已作废'),
          occurredAt && wording.named(t('Time', '时间'), time(occurredAt)),
          data && details(was?.type ?? correction.type, data),
        );
        const original =
          was &&
          clauses(
            list(`#${was.sequence} ${wording.titleOf(was.type)}`, time(was.occurredAt), was.recordedBy),
            details(was.type, was.data),
          );
        const { recordedAt, recordedBy, sequence } = correction;
        return [[time(recordedAt), recordedBy, reason, original ?? target, `#${sequence} ${change}`]];
      },
    ),
    listed(
      t('Scans', '扫描件'),
      [column(t('Name', '文件名'), 200), column(t('File in the audit pack', '审计包中的文件')), ENTRY],
      Latest.of(annotations.attachments),
      ({ data }) => [
        [
          data.fileName,
          scanPaths.get(data.sha256) ?? t('NEVER UPLOADED', '从未上传'),
          wording.provenance(data.target),
        ],
      ],
    ),
  ];
}
