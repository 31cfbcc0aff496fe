import { memo } from 'react';
import type { Words } from '#events';
import { deadlineText, NONE, relativeText, timeText } from '../lib/format.js';
import { Go, useMoment } from '../lib/moment.js';
import { useRules } from '../lib/report.js';
import { label, messageOf, say, t } from '../lib/words.js';
import { AsideMark, Badge, Mark, STATUSES } from '../ui/status.js';
import { tabOfTopic } from '../vessel/tabs.js';
import type { VesselSummary } from '../lib/fleet.js';
import { LongTable, type RowProps } from '../ui/long-table.js';

const shortTitles: Record<string, string> = {
  surveys: t('Surveys', '检验'),
  doors: t('Doors', '水密门'),
  drills: t('Drills', '演习'),
  air: t('Air', '排放'),
  stability: t('Stability', '稳性'),
  lashing: t('Lashing', '系固'),
  subdivision: t('Damage', '破损'),
  'port-state': t('PSC', '港口国'),
  log: t('Log', '记录'),
};

function whereabouts({ atSea, portName, destinationName, status }: VesselSummary): string | undefined {
  if (status === null) return t('Left the fleet', '已退出船队');
  const [port, destination] = [portName, destinationName].map((name?: Words) => name && say(name));
  if (!port) return atSea ? t('At sea', '航行中') : undefined;
  if (!atSea) return t(`In ${port}`, `在${port}`);
  return destination ? `${port} → ${destination}` : t(`At sea from ${port}`, `自${port}开航`);
}

function Needs({ ship: { worst, counts, status } }: { ship: VesselSummary }) {
  if (!worst)
    return status && <Badge status={status}>{status === 'ok' ? t('Nothing', '无') : undefined}</Badge>;
  const others = counts.breach + counts.due - 1;
  const unknown = counts.unknown - Number(worst.status === 'unknown');
  return (
    <div className="needs">
      <Badge status={worst.status} />
      <span className="clamp" title={messageOf(worst)}>
        {messageOf(worst)}
      </span>
      <span className="others">
        {others > 0 && (
          <span className="tag" title={t(`${others} more`, `另有 ${others} 项`)}>
            +{others}
          </span>
        )}
        {unknown > 0 && <span className="tag">{t(`+${unknown} unknown`, `+${unknown} 项不明`)}</span>}
      </span>
    </div>
  );
}

/** Only the topics that want attention, worst first, and then those that are not checked here. */
function Topics({ ship: { vessel, topics: statuses, setAside } }: { ship: VesselSummary }) {
  const topics = useRules().topics.map(({ id, title }) => ({ id, title: shortTitles[id] ?? title }));
  const troubled = STATUSES.filter((status) => status !== 'ok').flatMap((status) =>
    topics.filter(({ id }) => statuses[id] === status).map((topic) => ({ ...topic, status })),
  );
  return (
    <div>
      {troubled.map(({ id, title, status }) => (
        <Go key={id} to={`/vessels/${vessel}/${tabOfTopic(id)}`} tabIndex={-1}>
          <Mark status={status} />
          {title}
        </Go>
      ))}
      {topics.map(({ id, title }) => {
        const aside = !statuses[id] && setAside?.[id];
        return (
          aside && (
            <span key={id} className="quiet">
              <AsideMark name={label(aside)} />
              {title}
            </span>
          )
        );
      })}
    </div>
  );
}

const Line = memo(function Line({ ship, ...row }: { ship: VesselSummary } & RowProps) {
  const { titleOf, subjectOf } = useRules();
  const { now } = useMoment();
  const { vessel, name, nextDeadline: next, lastReportAt } = ship;
  return (
    <tr {...row} className={ship.status ?? undefined}>
      <th scope="row">
        <Go to={`/vessels/${vessel}`}>{name}</Go>
        <small className="quiet">{[vessel, whereabouts(ship)].filter(Boolean).join(' · ')}</small>
      </th>
      <td className="main">
        <Needs ship={ship} />
      </td>
      <td className="topics">
        <Topics ship={ship} />
      </td>
      <td className="deadline">
        {next?.deadline ? (
          <span title={deadlineText(next.deadline)}>
            {relativeText(next.deadline, now)}
            <small className="quiet">
              {subjectOf(next) === next.subject ? titleOf(next.rule) : subjectOf(next)}
            </small>
          </span>
        ) : (
          NONE
        )}
      </td>
      <td className="number last" title={lastReportAt ? timeText(lastReportAt) : undefined}>
        {lastReportAt ? relativeText(lastReportAt, now) : NONE}
        {ship.pending && <small className="quiet">{t('updating', '更新中')}</small>}
      </td>
    </tr>
  );
});

const vesselOf = ({ vessel }: VesselSummary) => vessel;

export const FleetTable = memo(function FleetTable({
  ships,
  listing,
}: {
  ships: readonly VesselSummary[];
  listing: string;
}) {
  const head = (
    <>
      <th>{t('Ship', '船舶')}</th>
      <th>{t('Needs', '待处理')}</th>
      <th>{t('Topics', '涉及主题')}</th>
      <th>{t('Next deadline', '最近期限')}</th>
      <th className="number">{t('Last report', '最后报告')}</th>
    </>
  );
  return (
    <LongTable
      name={t('Ships', '船舶')}
      className="fleet"
      head={head}
      rows={ships}
      keyOf={vesselOf}
      listing={listing}
    >
      {(ship, row) => <Line ship={ship} {...row} />}
    </LongTable>
  );
});
