import { lazy, Suspense, useDeferredValue, useMemo, useState } from 'react';
import type { Status } from '#compliance';
import { useSession } from '../lib/session.js';
import { Go } from '../lib/moment.js';
import { useRules } from '../lib/report.js';
import { t } from '../lib/words.js';
import { ReportsButton } from '../reports/reports-button.js';
import { Options } from '../ui/form.js';
import { Choices, PageHead, Panel } from '../ui/panel.js';
import { Empty, Loaded, Loading } from '../ui/states.js';
import { Mark, STATUSES, statusNames } from '../ui/status.js';
import { FleetTable } from './fleet-table.js';
import { useFleet, type VesselSummary } from '../lib/fleet.js';

const FleetChart = lazy(() => import('./fleet-chart.js'));

const searchedIn = ({ name, vessel, flag, port, destination, portName, destinationName }: VesselSummary) =>
  [
    name,
    vessel,
    flag,
    port,
    destination,
    portName?.en,
    portName?.zh,
    destinationName?.en,
    destinationName?.zh,
  ]
    .join(' ')
    .toLowerCase();

export default function FleetPage() {
  const query = useFleet();
  const { may } = useSession();
  return (
    <>
      <PageHead
        title={t('Fleet', '船队')}
        about={t('Worst first. Times are UTC.', '按严重程度排列。时间均为 UTC。')}
      >
        <Go className="button" to="/certificates">
          {t('Certificates', '证书')}
        </Go>
        {may('record') && (
          <Go className="button" to="/port-state">
            {t('Port state', '港口国监督')}
          </Go>
        )}
        <ReportsButton />
        {may('manage') && (
          <Go className="button" to="/register">
            {t('Register a ship', '登记船舶')}
          </Go>
        )}
      </PageHead>
      <Loaded query={query}>{(ships) => (ships.length > 0 ? <Fleet ships={ships} /> : <FirstShip />)}</Loaded>
    </>
  );
}

function Fleet({ ships }: { ships: readonly VesselSummary[] }) {
  const { topics } = useRules();
  const [search, setSearch] = useState('');
  const [status, setStatus] = useState<Status | 'all'>('all');
  const [topic, setTopic] = useState('');
  const sought = useDeferredValue(search.trim().toLowerCase());

  const texts = useMemo(() => ships.map(searchedIn), [ships]);
  const { shown, counts } = useMemo(() => {
    const statusOf = (ship: VesselSummary) => (topic ? ship.topics[topic] : ship.status);
    const found = ships.filter((ship, at) => texts[at]!.includes(sought) && (!topic || statusOf(ship)));
    const having = (one: Status | 'all') => found.filter((ship) => one === 'all' || statusOf(ship) === one);
    return {
      shown: having(status),
      counts: Object.fromEntries([...STATUSES, 'all' as const].map((one) => [one, having(one).length])),
    };
  }, [ships, texts, sought, status, topic]);

  return (
    <>
      <div className="row spread">
        <Choices
          name={t('Status', '状态')}
          value={status}
          onChange={setStatus}
          options={[
            [
              'all',
              <>
                {t('All', '全部')} <b>{counts.all}</b>
              </>,
            ],
            ...STATUSES.map(
              (one) =>
                [
                  one,
                  <>
                    <Mark status={one} name={null} />
                    {statusNames[one]} <b>{counts[one]}</b>
                  </>,
                ] as const,
            ),
          ]}
        />
        <div className="row filters">
          <select
            aria-label={t('Topic', '主题')}
            value={topic}
            onChange={(event) => setTopic(event.target.value)}
          >
            <Options
              of={[
                ['', t('Every topic', '全部主题')],
                ...topics.map(({ id, title }) => [id, title] as const),
              ]}
            />
          </select>
          <input
            type="search"
            aria-label={t('Search', '搜索')}
            placeholder={t('Ship or port', '船舶或港口')}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </div>
      </div>
      <div className="panel flush">
        {shown.length > 0 ? (
          <FleetTable ships={shown} listing={[sought, status, topic].join()} />
        ) : (
          <Empty title={t('No ship matches', '没有符合条件的船舶')} />
        )}
      </div>
      {ships.some(({ position }) => position) && (
        <Panel title={t('Last reported positions', '最后报告船位')}>
          <Suspense fallback={<Loading />}>
            <FleetChart ships={shown} />
          </Suspense>
        </Panel>
      )}
    </>
  );
}

function FirstShip() {
  const { may } = useSession();
  if (!may('manage')) return <Empty title={t('No ship has been given to you yet', '尚未向您分配船舶')} />;
  return (
    <div className="panel">
      <Empty title={t('Start with your first ship', '从第一艘船开始')}>
        <p>
          {t(
            'Register her, and Plimsoll asks for her certificates, last drills and services, step by step. It works out every survey window from those.',
            '登记船舶后，系统将逐步引导您录入证书、最近的演习和检修，并据此计算各检验窗口。',
          )}
        </p>
        <div className="row">
          <Go className="button primary" to="/register">
            {t('Register your first ship', '登记第一艘船')}
          </Go>
          <Go className="button" to="/import">
            {t('Import a spreadsheet', '导入表格')}
          </Go>
        </div>
      </Empty>
    </div>
  );
}
