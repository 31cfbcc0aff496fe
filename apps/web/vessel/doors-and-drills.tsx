import { deadlineText, relativeText, timeText } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { type ShipReport, useRules } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Panel } from '../ui/panel.js';
import { Empty } from '../ui/states.js';
import { Badge, Mark, worstFirst } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { TopicFindings } from './topic-findings.js';

export const doorStates = {
  open: t('Open', '开启'),
  closed: t('Closed', '关闭'),
  locked: t('Locked', '已锁紧'),
  unknown: t('Not logged', '无记录'),
};

/** The subject of a company's own drill is `other/<name>`. */
function drillOf(subject: string) {
  const [kind, ...name] = subject.split('/');
  return { kind, ...(name.length > 0 && { name: name.join('/') }) };
}

export function DoorsAndDrills({ report }: { report: ShipReport }) {
  const { now } = useMoment();
  const { subjectOf } = useRules();
  const { vessel } = report;
  const doors = report.doors ?? [];
  const findings = report.findings.toSorted(worstFirst);
  return (
    <>
      <Panel
        title={
          report.ship.voyage.atSea
            ? t('Doors: she is at sea', '水密门：航行中')
            : t('Doors: she is in port, where they may be open', '水密门：在港，允许开启')
        }
        tools={
          <Act vessel={vessel} action={{ type: 'door.registered', data: {} }} className="link">
            {t('Add a door', '登记水密门')}
          </Act>
        }
      >
        {doors.length === 0 && <Empty title={t('No door is registered', '尚未登记水密门')} />}
        <ul className="tiles">
          {doors.map(({ door, kind, state, since }) => {
            const found =
              findings.find(({ topic, subject }) => topic === 'doors' && subject === door)?.status ??
              'unknown';
            const status = state === 'unknown' && found === 'ok' ? 'unknown' : found;
            return (
              <li key={door} className={`tile ${status}`}>
                <div className="row spread">
                  <b>{doorStates[state]}</b>
                  <Mark status={status} />
                </div>
                <span>{door}</span>
                <small className="quiet" title={since ? timeText(since) : undefined}>
                  {label(kind, 'kind')}
                  <br />
                  {since && relativeText(since, now)}
                </small>
                <div className="row actions">
                  {state !== 'closed' && state !== 'locked' && (
                    <Act vessel={vessel} action={{ type: 'door.closed', data: { door } }}>
                      {t('Log closed', '记录关闭')}
                    </Act>
                  )}
                  {state !== 'open' && (
                    <Act vessel={vessel} action={{ type: 'door.opened', data: { door } }}>
                      {t('Log opened', '记录开启')}
                    </Act>
                  )}
                </div>
              </li>
            );
          })}
        </ul>
      </Panel>
      <div className="columns">
        <Panel title={t('Drill schedule', '演习安排')}>
          <Table
            name={t('Drills', '演习')}
            empty={t('No drill is required of her', '无需演习')}
            rows={findings.filter(({ rule }) => rule === 'drill.interval')}
            columns={[
              [t('Drill', '演习'), subjectOf],
              [t('Status', '状态'), ({ status }) => <Badge status={status} />],
              [
                t('Next due by', '下次期限'),
                ({ deadline }) =>
                  deadline ? (
                    <>
                      {deadlineText(deadline)}
                      <small className="quiet">{relativeText(deadline, now)}</small>
                    </>
                  ) : (
                    t('None on record', '无记录')
                  ),
                'nowrap',
              ],
              [
                '',
                ({ subject }) => (
                  <Act vessel={vessel} action={{ type: 'drill.held', data: drillOf(subject!) }}>
                    {t('Log', '记录')}
                  </Act>
                ),
                'number',
              ],
            ]}
          />
        </Panel>
        <div className="stack">
          <TopicFindings report={report} topic="doors" />
          <TopicFindings report={report} topic="drills" />
          <TopicFindings report={report} topic="sailing" />
        </div>
      </div>
    </>
  );
}
