import { useState } from 'react';
import { useSession } from '../lib/session.js';
import { urlOf } from '../lib/api.js';
import { figure, timeText } from '../lib/format.js';
import { useAtMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { RecordDialog } from '../record/record-dialog.js';
import { PageHead, Tabs } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { Mark, worstFirst } from '../ui/status.js';
import { Certificates } from './certificates.js';
import { Damage } from './damage/damage.js';
import { DoorsAndDrills } from './doors-and-drills.js';
import { Fuel } from './fuel.js';
import { Log } from './log/log.js';
import { Overview } from './overview.js';
import { ShareDialog } from './share-dialog.js';
import { Stability } from './stability/stability.js';
import { vesselTabs } from './tabs.js';

const parts = {
  certificates: Certificates,
  doors: DoorsAndDrills,
  fuel: Fuel,
  stability: Stability,
  damage: Damage,
  log: Log,
};

function whereSheIs({ atSea, departure, arrival }: ShipReport['ship']['voyage']): string {
  if (atSea && departure)
    return t(
      `At sea from ${departure.port} since ${timeText(departure.at)}`,
      `${timeText(departure.at)} 自 ${departure.port} 开航`,
    );
  return arrival
    ? t(`In ${arrival.port} since ${timeText(arrival.at)}`, `${timeText(arrival.at)} 抵达 ${arrival.port}`)
    : t('In port', '在港');
}

export default function VesselPage({ vessel, tab = 'overview' }: { vessel: string; tab?: string }) {
  const { may, role } = useSession();
  const [dialog, setDialog] = useState<'record' | 'share'>();
  const query = useAtMoment<ShipReport>(`/vessels/${encodeURIComponent(vessel)}/compliance`);
  const Part = Object.hasOwn(parts, tab) ? parts[tab as keyof typeof parts] : Overview;
  const close = () => setDialog(undefined);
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
          whereSheIs(voyage),
        ];
        return (
          <>
            <PageHead title={name} about={about.join(' · ')}>
              {may('share') && <button onClick={() => setDialog('share')}>{t('Share', '分享')}</button>}
              <a
                className={role === 'inspector' ? 'button primary' : 'button'}
                href={urlOf(`/vessels/${vessel}/audit-pack`)}
                download
              >
                {t('Audit pack', '审计包')}
              </a>
              {may('record') && (
                <button className="primary" onClick={() => setDialog('record')}>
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
            <Part report={report} />
            {dialog === 'record' && <RecordDialog report={report} onClose={close} />}
            {dialog === 'share' && <ShareDialog vessel={vessel} onClose={close} />}
          </>
        );
      }}
    </Loaded>
  );
}
