import { lazy, Suspense, useState } from 'react';
import type { VoyageOrStay } from '#compliance';
import type { Page } from '../../lib/api.js';
import { figure, NONE, timeText } from '../../lib/format.js';
import { useAtMoment } from '../../lib/moment.js';
import { say, t } from '../../lib/words.js';
import { Dialog } from '../../ui/dialog.js';
import { Panel } from '../../ui/panel.js';
import { Loaded, Loading } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { BOOK_MS } from '../books/parts.js';
import { fuelText, miles } from './bill.js';

const Details = lazy(() => import('./voyage-details.js'));

const nameOf = ({ kind, from, to }: VoyageOrStay) =>
  kind === 'voyage' ? `${from ?? '?'} → ${to ?? '?'}` : t(`In ${to ?? 'port'}`, `在港 ${to ?? ''}`);

const orNone = (value: number | null, digits = 0) => (value ? figure(value, digits) : NONE);

const Remarks = ({ gaps, breaches, portOfCall, kind, unreportedNm }: VoyageOrStay) => (
  <>
    {breaches.length > 0 && (
      <strong className="fault">{t(`Breaches: ${breaches.length}`, `不符合项：${breaches.length}`)}</strong>
    )}
    {gaps.map(({ gap, message }) => (
      <small key={gap} className="fault">
        {say(message)}
      </small>
    ))}
    {kind === 'stay' && !portOfCall && <small className="quiet">{t('No port of call', '非挂靠港')}</small>}
    {unreportedNm >= 1 && (
      <small className="quiet">
        {t(
          `${miles(unreportedNm)} more since her last report`,
          `最近一次报告后又航行 ${miles(unreportedNm)}`,
        )}
      </small>
    )}
  </>
);

export function VoyageList({ vessel, year }: { vessel: string; year: string }) {
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const [opened, open] = useState<VoyageOrStay>();
  const params = { year, limit: 50, cursor: cursors.at(-1) };
  const query = useAtMoment<Page<VoyageOrStay>>(`/vessels/${vessel}/voyages`, params, BOOK_MS);
  const title = t('Voyages and stays, latest first', '航次与停留，由近及远');
  const next = query.data?.next;
  const tools = (
    <>
      {cursors.length > 0 && (
        <button onClick={() => setCursors(cursors.slice(0, -1))}>{t('Later', '较近')}</button>
      )}
      {next && <button onClick={() => setCursors([...cursors, next])}>{t('Earlier', '更早')}</button>}
    </>
  );
  const name = (leg: VoyageOrStay) => (
    <>
      <button className="link" onClick={() => open(leg)}>
        {nameOf(leg)}
      </button>
      <small className="quiet">{timeText(leg.since)}</small>
    </>
  );
  const burnt = ({ fuel }: VoyageOrStay) =>
    fuel.length === 0
      ? NONE
      : fuel.map((each) => <div key={fuelText(each)}>{`${figure(each.massT, 1)} ${fuelText(each)}`}</div>);
  const inAreas = ({ controlAreas }: VoyageOrStay) =>
    controlAreas.length === 0
      ? NONE
      : controlAreas.map((each) => <div key={each.area}>{`${figure(each.hours, 0)} ${say(each.name)}`}</div>);
  return (
    <Panel title={title} tools={tools}>
      <Loaded query={query}>
        {({ items }) => (
          <Table
            name={title}
            empty={t(`No voyage is on record for ${year}`, `${year} 年没有航次记录`)}
            rows={items}
            columns={[
              [t('Voyage or stay', '航次或停留'), name, 'nowrap'],
              [t('Hours', '小时'), ({ hours }) => figure(hours, 1), 'number'],
              [t('Miles', '海里'), ({ distanceNm }) => orNone(distanceNm), 'number'],
              [t('Fuel (t)', '燃料（吨）'), burnt, 'nowrap'],
              [t('CO₂ (t)', 'CO₂（吨）'), ({ co2T }) => orNone(co2T), 'number'],
              [t('EU allowances', '欧盟配额'), ({ euAllowances }) => orNone(euAllowances), 'number'],
              [t('UK allowances', '英国配额'), ({ ukAllowances }) => orNone(ukAllowances), 'number'],
              [t('Hours in control areas', '控制区内小时数'), inAreas, 'nowrap'],
              [t('Remarks', '备注'), (leg) => <Remarks {...leg} />, 'wordy leg-remarks'],
            ]}
          />
        )}
      </Loaded>
      {opened && (
        <Dialog title={nameOf(opened)} wide onClose={() => open(undefined)}>
          <Suspense fallback={<Loading />}>
            <Details vessel={vessel} leg={opened} />
          </Suspense>
        </Dialog>
      )}
    </Panel>
  );
}
