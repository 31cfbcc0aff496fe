import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { LogbookClosing, LogbookVoyage } from '#compliance';
import { type ApiError, call, type Page } from '../../lib/api.js';
import { NONE, timeText } from '../../lib/format.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { label, t } from '../../lib/words.js';
import { Panel } from '../../ui/panel.js';
import { Empty, Loaded } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { Flag, NotApproved } from './parts.js';

const isUnshut = ({ state }: LogbookClosing) => state === 'open' || state === 'unknown';

function titleOf({ departure, arrival }: LogbookVoyage): string {
  if (!departure)
    return arrival
      ? t(`To ${arrival.port}, with no departure logged`, `抵达 ${arrival.port}，未记录开航`)
      : t('In port', '在港');
  return arrival
    ? t(`${departure.port} to ${arrival.port}`, `${departure.port} 至 ${arrival.port}`)
    : t(`From ${departure.port}, with no arrival logged`, `自 ${departure.port} 开航，未记录抵港`);
}

function Closings({ closings }: { closings: readonly LogbookClosing[] }) {
  const shut = closings.filter((each) => !isUnshut(each)).length;
  const title = t(
    `Doors on sailing: ${shut} of ${closings.length} logged shut`,
    `开航时的门：${closings.length} 扇中 ${shut} 扇记录为关闭`,
  );
  return (
    <details open={shut < closings.length}>
      <summary>{title}</summary>
      <Table
        name={title}
        rows={closings.toSorted((a, b) => Number(isUnshut(b)) - Number(isUnshut(a)))}
        columns={[
          [t('Door', '门'), ({ door }) => door],
          [
            t('Closed', '关闭时间'),
            ({ state, closedAt }) =>
              state === 'open' ? (
                <Flag>{t('Open', '开启')}</Flag>
              ) : state === 'unknown' || !closedAt ? (
                <Flag>{t('Not known', '不明')}</Flag>
              ) : (
                timeText(closedAt)
              ),
            'nowrap',
          ],
          [t('Kind', '类型'), ({ kind }) => label(kind, 'kind')],
          [t('Regulation', '依据'), ({ citation }) => citation, 'quiet'],
        ]}
      />
    </details>
  );
}

function Voyage({ voyage }: { voyage: LogbookVoyage }) {
  const { departure, arrival, closings, lines } = voyage;
  const times = [
    departure && t(`Sailed ${timeText(departure.at)}`, `${timeText(departure.at)} 开航`),
    arrival && t(`Arrived ${timeText(arrival.at)}`, `${timeText(arrival.at)} 抵港`),
  ];
  return (
    <div className="stack">
      <p className="quiet">{times.filter(Boolean).join(' · ')}</p>
      {closings.length > 0 && <Closings closings={closings} />}
      <Table
        name={t('Entries', '记录')}
        empty={t('No door, drill or test was logged', '没有门、演习或试验的记录')}
        rows={lines}
        columns={[
          [
            t('When', '时间'),
            ({ at, atSea }) => (
              <>
                {timeText(at)}
                <small className="quiet">{atSea ? t('At sea', '航行中') : t('In port', '在港')}</small>
              </>
            ),
            'nowrap',
          ],
          [
            t('Entry', '内容'),
            ({ text, textZh, citation }) => (
              <>
                {t(text, textZh)}
                <small className="quiet">{citation ?? NONE}</small>
              </>
            ),
          ],
        ]}
      />
    </div>
  );
}

/** One voyage at a time, the latest first, as one turns back through a book. */
export default function Logbook({ report: { vessel } }: { report: ShipReport }) {
  const { moment } = useMoment();
  const [cursors, setCursors] = useState<string[]>([]);
  const [route, params] = [`/vessels/${vessel}/logbook`, { ...moment, limit: 1, cursor: cursors.at(-1) }];
  const query = useQuery<Page<LogbookVoyage>, ApiError>({
    queryKey: [route, params],
    queryFn: () => call('GET', route, undefined, params),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query}>
      {({ items: [voyage], next }) => {
        if (!voyage)
          return <Empty title={t('No voyage, door or drill is on record', '没有航次、门或演习的记录')} />;
        const tools = (
          <>
            <button
              disabled={!next || query.isPlaceholderData}
              onClick={() => setCursors([...cursors, next!])}
            >
              {t('Earlier', '上一航次')}
            </button>
            <button disabled={cursors.length === 0} onClick={() => setCursors(cursors.slice(0, -1))}>
              {t('Later', '下一航次')}
            </button>
          </>
        );
        return (
          <>
            <Panel title={titleOf(voyage)} tools={tools}>
              <Voyage key={voyage.number} voyage={voyage} />
            </Panel>
            <NotApproved />
          </>
        );
      }}
    </Loaded>
  );
}
