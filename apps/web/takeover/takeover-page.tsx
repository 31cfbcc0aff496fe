import { type ComponentType, useState } from 'react';
import { useLocation } from 'wouter';
import { useApi } from '../lib/api.js';
import { LIVE_MS } from '../lib/live.js';
import { Go } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { PageHead, Tabs } from '../ui/panel.js';
import { Empty, Loaded, Loading } from '../ui/states.js';
import { Particulars } from '../vessel/particulars.js';
import { CertificatesStep } from './certificates-step.js';
import { ElsewhereStep } from './elsewhere-step.js';
import { LastDoneStep } from './last-done-step.js';
import { OnBoardStep } from './on-board-step.js';
import type { StepProps } from './step.js';
import './takeover.css';
import { TodayStep } from './today-step.js';

const ParticularsStep = ({ report, onDone }: StepProps) => (
  <div className="stack">
    <Particulars report={report} />
    <div>
      <button className="primary" onClick={onDone}>
        {t('Go on', '继续')}
      </button>
    </div>
  </div>
);

const steps: readonly { id: string; title: string; Step: ComponentType<StepProps> }[] = [
  { id: 'particulars', title: t('Particulars', '船舶资料'), Step: ParticularsStep },
  { id: 'certificates', title: t('Certificates', '证书'), Step: CertificatesStep },
  { id: 'last-done', title: t('Drills and services', '演习与检修'), Step: LastDoneStep },
  { id: 'on-board', title: t('Equipment and engines', '设备与柴油机'), Step: OnBoardStep },
  { id: 'today', title: t('Position and fuel', '船位与燃油'), Step: TodayStep },
  { id: 'elsewhere', title: t('Handled elsewhere', '另行管理'), Step: ElsewhereStep },
];

/** It keeps no progress of its own: each step asks for what her findings still lack, so it can be left and resumed. */
export default function TakeoverPage({ vessel, step = 'certificates' }: { vessel: string; step?: string }) {
  const { may } = useSession();
  const [, navigate] = useLocation();
  const query = useApi<ShipReport>(`/vessels/${encodeURIComponent(vessel)}/compliance`, {}, LIVE_MS);
  const place = Math.max(
    0,
    steps.findIndex(({ id }) => id === step),
  );
  const current = steps[place]!.id;
  // A step that was left unsaved keeps what was typed in it.
  const [begun, setBegun] = useState<readonly string[]>([]);
  if (!begun.includes(current)) setBegun([...begun, current]);
  const home = `/vessels/${vessel}`;
  const next = steps[place + 1];
  function goOn() {
    // The next step lists what is still lacking, so it must see what this one saved.
    void query.refetch().then(() => {
      navigate(next ? `${home}/take-over/${next.id}` : home);
      setBegun((all) => all.filter((id) => id !== current));
      scrollTo(0, 0);
    });
  }
  if (!may('manage'))
    return <Empty title={t('A superintendent takes a ship over', '接船须由机务主管办理')} />;
  if (query.data && !query.isFetchedAfterMount) return <Loading />;
  return (
    <Loaded query={query}>
      {(report) => (
        <>
          <PageHead
            title={report.ship.name}
            about={t(
              'Taking her over. What you leave blank stays unknown, and can be added later.',
              '接船登记。留空的内容将显示为不明，可日后补录。',
            )}
          >
            <Go className="button" to={home}>
              {t('Finish later', '稍后继续')}
            </Go>
          </PageHead>
          <Tabs
            name={t('Steps', '步骤')}
            current={current}
            tabs={steps.map(({ id, title }, index) => ({
              id,
              to: `${home}/take-over/${id}`,
              title: (
                <>
                  <span className="step">{index + 1}</span>
                  {title}
                </>
              ),
            }))}
          />
          {steps.map(
            ({ id, Step }) =>
              begun.includes(id) && (
                <div key={id} className="panel takeover" hidden={id !== current}>
                  <Step report={report} onDone={goOn} />
                </div>
              ),
          )}
        </>
      )}
    </Loaded>
  );
}
