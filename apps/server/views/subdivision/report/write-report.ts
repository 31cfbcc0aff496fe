import { writeCases } from './case-pages.js';
import type { ReportContent } from './content.js';
import { Sheets } from '../../../platform/pdf/sheets.js';
import { writeArrangement, writeResults } from './summary-pages.js';

/** In the order of appendix 1 of the guidance on SOLAS II-1: results, what they rest on, then every case. */
export async function writeReport(content: ReportContent): Promise<Buffer> {
  const sheets = new Sheets(`${content.particulars.name}: subdivision and damage stability`);
  await writeResults(sheets, content);
  await writeArrangement(sheets, content);
  for (const condition of content.conditions) await writeCases(sheets, content, condition);
  return sheets.finish();
}
