import { type ComponentType, lazy, Suspense, useState } from 'react';
import { useSession } from '../lib/session.js';
import { urlOf } from '../lib/api.js';
import { useOpenEntry } from '../lib/entries.js';
import { figure } from '../lib/format.js';
import { Go, useAtMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { usePortName, whereSheIs } from '../lib/voyage.js';
import { label, language, t } from '../lib/words.js';
import { PageHead, Tabs } from '../ui/panel.js';
import { Loaded, Loading } from '../ui/states.js';
import { Mark, worstFirst } from '../ui/status.js';
import { AuditPack } from './audit-pack.js';
import { Overview } from './overview.js';
import { vesselTabs } from './tabs.js';

type Part = ComponentType<{ report: ShipReport }>;

/** Each tab's script is fetched when it is opened. */
const part = (load: () => Promise<Part>) => lazy(async () => ({ default: await load() }));

const parts = {
  certificates: part(async () => (await import('./certificates.js')).Certificates),
  doors: part(async () => (await import('./doors-and-drills.js')).DoorsAndDrills),
  fuel: part(async () => (await import('./fuel.js')).Fuel),
  voyages: part(async () => (await import('./voyages/voyages.js')).Voyages),
  stability: part(async () => (await import('./stability/stability.js')).Stability),
  damage: part(async () => (await import('./damage/damage.js')).Damage),
  design: part(async () => (await import('../design/design.js')).Design),
  'port-state': part(async () => (await import('../port-state/port-state.js')).PortState),
  log: part(async () => (await import('./log/log.js')).Log),
};

const ShareDialog = lazy(async () => ({ default: (await import('./share-dialog.js')).ShareDialog }));

export default function VesselPage({ vessel, tab = 'overview' }: { vessel: string; tab?: string }) {
  const { may, role } = useSession();
  const [dialog, setDialog] = useState<'share'>();
  const openEntry = useOpenEntry();
  const query = useAtMoment<ShipReport>(`/vessels/${encodeURIComponent(vessel)}/compliance`);
  const Part = Object.hasOwn(parts, tab) ? parts[tab as keyof typeof parts] : Overview;
  const close = () => setDialog(undefined);
  const portName = usePortName(query.data?.ship.voyage);
  return (
    <Loaded query={query}>
      {(report) => {
        const { name, type, flag, grossTonnage, voyage } = report.ship;
        const tabs = vesselTabs.map(({ id, title, topics }) => {
          const [worst] = report.findings
            .filter(({ topic }) => topics.some((one) => one === topic))
            .sort(worstFirst);
          return {
            id,
            to: `/vessels/${vessel}/${id}`,
            title: (
              <>
                {title}
                {worst && worst.status !== 'ok' && <Mark status={worst.status} />}
              </>
            ),
          };
        });
        const about = [
          /^\d/.test(vessel) ? `IMO ${vessel}` : vessel,
          label(type),
          flag,
          figure(grossTonnage, 0, t('GT', '总吨')),
          whereSheIs(voyage, portName),
        ];
        return (
          <>
            <PageHead title={name} about={about.join(' · ')}>
              {may('record') && (
                <Go className="button" to={`/on-board/${vessel}`}>
                  {t('On board', '船上主页')}
                </Go>
              )}
              {may('share') && <button onClick={() => setDialog('share')}>{t('Share', '分享')}</button>}
              <a
                className={role === 'inspector' ? 'button primary' : 'button'}
                href={urlOf(`/vessels/${vessel}/report.pdf`, { language })}
                target="_blank"
                rel="noreferrer"
              >
                {t('Report', '检查报告')}
              </a>
              {role === 'inspector' && <AuditPack vessel={vessel} />}
              {may('record') && (
                <button className="primary" onClick={() => openEntry({ vessel })}>
                  {t('Record', '记录事件')}
                </button>
              )}
            </PageHead>
            {role === 'inspector' && (
              <p className="notice">
                {t(
                  'You can read this ship’s whole record, and change nothing. To check without trusting this server that it was never altered, download the audit pack and run',
                  '您可以查阅本船全部记录，但不能更改。如需独立验证记录未被改动，请下载审计包并运行',
                )}{' '}
                <code>plimsoll verify</code>
              </p>
            )}
            <Tabs name={name} current={tab} tabs={tabs} />
            <Suspense key={tab} fallback={<Loading />}>
              <Part report={report} />
            </Suspense>
            <Suspense>{dialog === 'share' && <ShareDialog vessel={vessel} onClose={close} />}</Suspense>
          </>
        );
      }}
    </Loaded>
  );
}
