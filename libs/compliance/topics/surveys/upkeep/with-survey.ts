import { addMonths, type Day } from '../../../engine/index.js';
import type { Certificate } from '../certificates/held.js';
import { MARGIN_MONTHS } from '../certificates/windows.js';
import { earlier, later } from '../days.js';

/** The ship's certificate of this kind, or the one that takes its place. */
export const safetyCertificate = (held: readonly Certificate[], kind: string): Certificate | undefined =>
  held.find((each) => [kind, 'cargo-ship-safety', 'passenger-safety'].includes(each.subject));

/**
 * Yearly work that is checked at a survey keeps to that survey's windows, so two in a row can be
 * up to eighteen months apart. Work from before the last renewal gets no such margin.
 */
export function yearlyDueBy(lastOn: Day, certificate: Certificate | undefined): Day {
  const inAYear = addMonths(lastOn, 12);
  if (!certificate?.cycle || certificate.cycle.issuedOn > addMonths(lastOn, MARGIN_MONTHS)) return inAYear;
  const closesOn = certificate.windows.find(({ opensOn }) => opensOn > lastOn)?.closesOn ?? inAYear;
  return later(inAYear, earlier(closesOn, addMonths(inAYear, 2 * MARGIN_MONTHS)));
}
