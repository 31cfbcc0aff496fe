import { type ComponentType, lazy, Suspense, useEffect, useState } from 'react';
import { Redirect } from 'wouter';
import { useApi } from '../lib/api.js';
import { keeping } from '../lib/device.js';
import { useOpenEntry } from '../lib/entries.js';
import { LIVE_MS } from '../lib/live.js';
import { Go } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { isCrew, ownShipOf, useSession } from '../lib/session.js';
import { whereSheIs } from '../lib/voyage.js';
import { t } from '../lib/words.js';
import { keepShip } from '../offline/keep-ship.js';
import { Dialog } from '../ui/dialog.js';
import { Findings } from '../ui/findings.js';
import { PageHead, Panel } from '../ui/panel.js';
import { Loaded, Loading } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Latest } from './latest.js';
import { ThisDevice } from './this-device.js';
import './bridge.css';

type Form = ComponentType<{ report: ShipReport; onSaved: () => void }>;

const form = (title: string, load: () => Promise<Form>) => ({
  title,
  Form: lazy(async () => ({ default: await load() })),
});

const forms = {
  noon: form(t('Noon report', '正午报告'), async () => (await import('./noon-report.js')).NoonReport),
  drill: form(t('Drill', '演习'), async () => (await import('./drill.js')).Drill),
  crew: form(t('Crew list', '船员名单'), async () => (await import('./crew-list.js')).CrewList),
  bunkering: form(t('Bunkering', '加油'), async () => (await import('./bunkering.js')).Bunkering),
  changeover: form(t('Changeover', '换油'), async () => (await import('./changeover.js')).Changeover),
};

const DepartureSheet = lazy(async () => ({ default: (await import('./departure-sheet.js')).DepartureSheet }));

/** The ship's own home page. With no vessel named, it is the one that this device keeps. */
export default function BridgePage({ vessel, sheet }: { vessel?: string; sheet?: string }) {
  const { may, ...session } = useSession();
  const hers = keeping()?.vessel ?? ownShipOf(session);
  if (!vessel) return <Redirect to={hers ? `/on-board/${hers}` : '/'} replace />;
  if (!may('record')) return <Redirect to={`/vessels/${vessel}`} replace />;
  return <Bridge key={vessel} vessel={vessel} sheet={sheet} />;
}

function Bridge({ vessel, sheet }: { vessel: string; sheet?: string }) {
  const { may, ...session } = useSession();
  const query = useApi<ShipReport>(`/vessels/${encodeURIComponent(vessel)}/compliance`, {}, LIVE_MS);
  const found = query.isSuccess;
  useEffect(() => void (found && isCrew(session) && !keeping() && keepShip(vessel, session)), [found]);
  return (
    <Loaded query={query}>
      {(report) => (
        <div className="bridge stack">
          <PageHead title={report.ship.name} about={whereSheIs(report.ship.voyage)}>
            {sheet ? (
              <Go className="button" to={`/on-board/${vessel}`}>
                {t('Back', '返回')}
              </Go>
            ) : (
              <Go className="button" to={`/vessels/${vessel}`}>
                {t('Her whole record', '全部记录')}
              </Go>
            )}
          </PageHead>
          <Suspense fallback={<Loading />}>
            {sheet ? <DepartureSheet report={report} /> : <Home report={report} />}
          </Suspense>
        </div>
      )}
    </Loaded>
  );
}

function Home({ report }: { report: ShipReport }) {
  const { vessel, status, ship } = report;
  const { atSea, departure } = ship.voyage;
  const openEntry = useOpenEntry();
  const [chosen, setChosen] = useState<(typeof forms)[keyof typeof forms]>();
  const close = () => setChosen(undefined);
  // A destination may be any words, such as "for orders".
  const port = /^[A-Z]{2}[A-Z0-9]{3}$/.test(departure?.destination ?? '')
    ? departure?.destination
    : undefined;
  return (
    <>
      <div className="jobs">
        <Go className={atSea ? 'button' : 'button primary'} to={`/on-board/${vessel}/departure`}>
          {atSea ? t('Doors', '门的开关') : t('Before sailing', '开航前检查')}
        </Go>
        <button onClick={() => openEntry({ vessel, type: 'voyage.arrived', data: atSea ? { port } : {} })}>
          {t('Arrival', '抵港')}
        </button>
        {Object.values(forms).map((one) => (
          <button
            key={one.title}
            className={atSea && one === forms.noon ? 'primary' : undefined}
            onClick={() => setChosen(one)}
          >
            {one.title}
          </button>
        ))}
        <button onClick={() => openEntry({ vessel })}>{t('Something else', '其他事件')}</button>
      </div>
      <div className="columns uneven">
        <Panel title={t('What she needs', '待处理事项')} tools={status && <Badge status={status} />}>
          <Findings vessel={vessel} findings={report.findings} />
        </Panel>
        <div className="stack">
          <Latest vessel={vessel} />
          <ThisDevice vessel={vessel} />
        </div>
      </div>
      {chosen && (
        <Dialog wide title={chosen.title} onClose={close}>
          <Suspense fallback={<Loading />}>
            <chosen.Form report={report} onSaved={close} />
          </Suspense>
        </Dialog>
      )}
    </>
  );
}
