import { type Language, speaking } from '#events';
import { writeArrangement } from './arrangement-pages.js';
import { writeCases } from './case-pages.js';
import type { ReportContent } from './content.js';
import { Sheets } from '../../../platform/pdf/sheets.js';
import { writeResults } from './summary-pages.js';

/** In the order of appendix 1 of the guidance on SOLAS II-1: results, what they rest on, then every case. */
export async function writeReport(content: ReportContent, language: Language): Promise<Buffer> {
  const { name } = content.particulars;
  const title = speaking(language)(`${name}: subdivision and damage stability`, `${name}：分舱与破损稳性`);
  const sheets = new Sheets(title, language);
  await writeResults(sheets, content);
  await writeArrangement(sheets, content);
  for (const condition of content.conditions) await writeCases(sheets, content, condition);
  return sheets.finish();
}
