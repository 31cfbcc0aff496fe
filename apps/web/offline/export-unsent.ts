import type { Kept } from '../record/outbox.js';

/** One event a line, each with its id, so that the office can import the file and the device still send them. */
export function exportUnsent(unsent: readonly Kept[]): void {
  const lines = unsent.map(({ event }) => `${JSON.stringify(event)}\n`);
  const link = document.createElement('a');
  const time = new Date().toISOString().slice(0, 16).replace(':', '');
  link.href = URL.createObjectURL(new Blob(lines, { type: 'application/x-ndjson' }));
  link.download = `unsent-${unsent[0]?.event.vessel}-${time}Z.jsonl`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
