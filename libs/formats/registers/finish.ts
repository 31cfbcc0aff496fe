import { faultOf, type ImportFault, type Reading } from '../reading.js';
import type { Draft } from './draft.js';
import { entriesOf, readingsOf } from './entries.js';
import type { Entry } from './kinds/index.js';

/** The events of some drafts, or why they have none, in the order of their rows. */
export function* finish(drafts: readonly (Draft | ImportFault)[]): Generator<Reading> {
  const entries = new Map<Entry, Draft>();
  const results = drafts.flatMap((draft): (Entry | Reading)[] => {
    if (!('line' in draft)) return [{ fault: draft }];
    if (draft.faults.length > 0) return draft.faults.map((fault) => ({ fault }));
    return orFault(draft, () => entriesOf(draft).map((entry) => (entries.set(entry, draft), entry)));
  });
  for (const kind of new Set([...entries.values()].map(({ mapping }) => mapping.kind))) {
    kind?.together?.([...entries.keys()].filter((entry) => entries.get(entry)!.mapping.kind === kind));
  }
  for (const result of results) {
    if (!('line' in result)) yield result;
    else yield* orFault(entries.get(result)!, () => readingsOf(result, entries.get(result)!));
  }
}

function orFault<Value>({ line }: Draft, make: () => Value[]): (Value | Reading)[] {
  try {
    return make();
  } catch (error) {
    const fault = faultOf(error, line.table.placeOf(line.row));
    // A wrong option is no fault of one row.
    if (fault.option === 'set' && !fault.remedy) throw error;
    return [{ fault }];
  }
}
