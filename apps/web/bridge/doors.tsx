import type { DoorSummary, Status } from '#compliance';
import { timeText } from '../lib/format.js';
import type { ShipFinding, ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Choices, Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { Mark, worstFirst } from '../ui/status.js';
import { useLatest } from './latest.js';
import { useTap } from './tap.js';

const states = [
  ['open', t('Open', '开启')],
  ['closed', t('Closed', '关闭')],
  ['locked', t('Locked', '锁紧')],
] as const;

/** A tap logs what the officer sees, even if the log says so already: that is how a doubt is settled. */
export function Doors({ report, troubles }: { report: ShipReport; troubles?: readonly ShipFinding[] }) {
  const { tap, error } = useTap(report.vessel);
  const taps = useLatest(report.vessel, { type: ['door.opened', 'door.closed'] });
  const log = ({ door, state: was }: DoorSummary, state: DoorSummary['state']) => {
    if (state === 'open') tap('door.opened', { door });
    else if (state === 'locked') tap('door.closed', { door, locked: true });
    else tap('door.closed', { door, ...(was === 'locked' && { locked: false }) });
  };
  const statusOf = ({ door, state }: DoorSummary): Status | undefined => {
    const isAbout = ({ subject, actions }: ShipFinding) =>
      subject === door || actions.some(({ data }) => 'door' in data && data.door === door);
    const [worst] = troubles?.filter((one) => one.status !== 'ok' && isAbout(one)).sort(worstFirst) ?? [];
    return worst?.status ?? (troubles && state !== 'unknown' && state !== 'open' ? 'ok' : undefined);
  };
  if (!report.doors?.length) return null;
  return (
    <Panel title={t('Doors', '门与开口')}>
      <Trouble error={error} />
      <ul className="doors">
        {report.doors.map((one) => {
          const status = statusOf(one);
          // A tap that only confirms its state must be seen to have been logged.
          const tapped = taps.find(({ data }) => 'door' in data && data.door === one.door)?.at ?? 0;
          const seenAt = Math.max(tapped, one.since ? Date.parse(one.since) : 0);
          return (
            <li key={one.door} className={`tile ${status ?? ''}`}>
              <div className="row spread">
                <b>{one.door}</b>
                {status && <Mark status={status} />}
              </div>
              <small className="quiet one-line">
                {seenAt ? timeText(seenAt) : t('Not logged', '无记录')} · {label(one.kind, 'kind')}
              </small>
              <Choices
                name={one.door}
                value={one.state}
                options={states}
                onChange={(state) => log(one, state)}
              />
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
