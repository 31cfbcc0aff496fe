import { catalogue, entriesOf, type Entry, inShipsTime, type LoggedEvent } from '#events';
import { type Page, type Params, useApi } from '../lib/api.js';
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
export function useLatest(vessel: string, filter: Params): Entry[] {
  const params = { order: 'newest-first', limit: 50, ...filter };
  const { data } = useApi<Page<LoggedEvent>>(`/vessels/${vessel}/events`, params, 30_000);
  return entriesOf(data?.items ?? []).reverse();
}

/** So that a slip of the finger is seen, and put right, on the spot. */
export function Latest({ vessel }: { vessel: string }) {
  useDevice();
  const unsent = new Set(unsentFor(useSession()).map(({ event }) => event.id));
  // A ship's instruments may log all day, and would crowd out the rest.
  const others = useLatest(vessel, { exceptType: ['position.reported', 'door-sensor.panel-reported'] });
  const position = useLatest(vessel, { type: 'position.reported', limit: 5 }).slice(0, 1);
  const entries = [...others, ...position].sort(inShipsTime).reverse().slice(0, SHOWN);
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
