import type { RecordedEvent } from '#events';
import { type Page, useApi } from '../lib/api.js';
import { useMoment } from '../lib/moment.js';
import { LogEntry } from './log-entry.js';
import { Loaded } from './states.js';

const MAX_SHOWN = 50;

/** The events behind a finding, with any corrections of them. */
export function Evidence({ vessel, ids }: { vessel: string; ids: readonly string[] }) {
  const { knownAt } = useMoment().moment;
  const query = useApi<Page<RecordedEvent>>(`/vessels/${vessel}/events`, {
    id: ids.slice(0, MAX_SHOWN),
    knownAt,
  });
  return (
    <Loaded query={query}>
      {({ items }) => (
        <ul className="list evidence">
          {items
            .toSorted((a, b) => Date.parse(a.occurredAt) - Date.parse(b.occurredAt))
            .map((event) => (
              <LogEntry key={event.id} event={event} among={items} />
            ))}
        </ul>
      )}
    </Loaded>
  );
}
