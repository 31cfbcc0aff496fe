import { addMonths } from '../../../engine/index.js';
import { earlier, type Period } from '../days.js';

interface Item extends Period {
  readonly kind: string;
  readonly subject: string | null;
  readonly survey: string | null;
  readonly state: string;
}

/**
 * The certificates at whose renewal the hull is seen, and how long after it the bottom may fall due and still be
 * wanted with it. A docking serves a renewal if it was within the 15 months before (ESP Code 2.2), and the next
 * is due 36 months after that.
 */
const MONTHS_AFTER: Readonly<Record<string, number>> = {
  'safety-construction': 36 - 15,
  'cargo-ship-safety': 36 - 15,
  class: 36 - 15,
  // Hers is yearly, and so is her bottom inspection.
  'passenger-safety': 3,
};

export const mayNeedDock = (certificate: string | null, survey: string | null): boolean =>
  survey === 'renewal' && Object.hasOwn(MONTHS_AFTER, certificate ?? '');

const toCome = ({ state }: Item) => state === 'open' || state === 'coming';

/** The days on which a bottom inspection can be held together with the hull's renewal survey, if there are any. */
export function withRenewal(bottom: Item, items: readonly Item[]): Period | undefined {
  if (bottom.kind !== 'bottom' || !toCome(bottom)) return undefined;
  const renewal = items.find(
    (item) =>
      mayNeedDock(item.subject, item.survey) &&
      toCome(item) &&
      item.opensOn <= bottom.closesOn &&
      bottom.closesOn <= addMonths(item.closesOn, MONTHS_AFTER[item.subject!]!),
  );
  return renewal && { opensOn: renewal.opensOn, closesOn: earlier(renewal.closesOn, bottom.closesOn) };
}
