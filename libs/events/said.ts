import type { z } from 'zod';
import type { Words } from './definition.js';

const fixed = new Map<string, string>();

/** A schema's message. Zod holds one text, so the Chinese waits here, under the English, for `faultsAgainst`. */
export function said(en: string, zh: string): string {
  fixed.set(en, zh);
  return en;
}

/** For a message that is worded as the data is checked. */
export const refuse = (context: z.RefinementCtx, path: PropertyKey[], { en, zh }: Words) =>
  context.addIssue({ code: 'custom', path, message: en, params: { zh } });

export const inChinese = (en: string): string | undefined => fixed.get(en);

/** The Chinese of an issue that `said` or `refuse` worded. */
export const chineseOf = (issue: z.core.$ZodIssue): string | undefined =>
  (issue.code === 'custom' ? (issue.params?.zh as string | undefined) : undefined) ??
  inChinese(issue.message);
