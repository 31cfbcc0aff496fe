import type { Checkpoint } from '#ledger';
import { FAINT, Sheets } from '../../../platform/pdf/sheets.js';
import { type Dossier, LATE_AFTER_HOURS } from '../dossier.js';
import { fuel } from './fuel.js';
import { operations } from './operations.js';
import { papers } from './papers.js';
import { record } from './record.js';
import { statusWords } from './section.js';
import { standing } from './standing.js';
import { label, time } from './wording.js';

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
    `${/^\d/.test(report.vessel) ? 'IMO ' : ''}${report.vessel} · ${label(ship.type, 'type')} · flag ${ship.flag} · ${ship.grossTonnage} GT · keel laid ${ship.keelLaidOn} · record kept from ${ship.recordStartsAt.slice(0, 10)}`,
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
