import type { EntryPage } from '#event-store';
import type { Entry } from '#events';

/** Late events and reports mostly fall near the end of a log, so snapshots stand closer there. */
export const ENTRIES_APART = { recent: 50, past: 250 };
const RECENT_ENTRIES = 200;

/** Cuts a page where snapshots should fall, never inside one instant. `unsaved` entries came before it. */
export function* snapshotSpans(
  { entries, last }: EntryPage,
  unsaved: number,
): Generator<{ entries: Entry[]; endsInSnapshot: boolean }> {
  let begin = 0;
  for (let end = 1; end <= entries.length; end++) {
    unsaved += 1;
    const apart = last && entries.length - end < RECENT_ENTRIES ? ENTRIES_APART.recent : ENTRIES_APART.past;
    if (unsaved < apart || entries[end]?.at === entries[end - 1]?.at) continue;
    yield { entries: entries.slice(begin, end), endsInSnapshot: true };
    begin = end;
    unsaved = 0;
  }
  if (begin < entries.length) yield { entries: entries.slice(begin), endsInSnapshot: false };
}
