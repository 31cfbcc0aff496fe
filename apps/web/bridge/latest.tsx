import { catalogue, entriesOf, type Entry, type LoggedEvent } from '#events';
import { type Page, useApi } from '../lib/api.js';
import { useDevice } from '../lib/device.js';
import { timeText } from '../lib/format.js';
import { useSession } from '../lib/session.js';
import { say, t } from '../lib/words.js';
import { unsentFor } from '../record/outbox.js';
import { Act } from '../ui/actions.js';
import { Data } from '../ui/log-entry.js';
import { Panel } from '../ui/panel.js';

const SHOWN = 6;

/** The entries last recorded, as they stand, the latest by ship's time first. */
export function useLatest(vessel: string, type?: readonly string[]): Entry[] {
  const { data } = useApi<Page<LoggedEvent>>(
    `/vessels/${vessel}/events`,
    { order: 'newest-first', limit: 50, type },
    30_000,
  );
  return entriesOf(data?.items ?? []).reverse();
}

/** So that a slip of the finger is seen, and put right, on the spot. */
export function Latest({ vessel }: { vessel: string }) {
  useDevice();
  const unsent = new Set(unsentFor(useSession()).map(({ event }) => event.id));
  const entries = useLatest(vessel).slice(0, SHOWN);
  return (
    <Panel title={t('Last logged', '最近记录')}>
      <ul className="list latest">
        {entries.map(({ id, type, at, data }) => (
          <li key={id}>
            <div>
              <strong>{say(catalogue[type].title)}</strong>
              {unsent.has(id) && <span className="tag">{t('Waiting', '待发送')}</span>}
              <Data type={type} data={data} />
              <time className="quiet small">{timeText(at)}</time>
            </div>
            <Act vessel={vessel} action={{ type: 'entry.amended', data: { target: id } }} className="link">
              {t('Correct', '更正')}
            </Act>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
