import { deadlineText, NONE, relativeText, timeText } from '../lib/format.js';
import { Go, useMoment } from '../lib/moment.js';
import { useRules } from '../lib/report.js';
import { label, messageOf, t } from '../lib/words.js';
import { AsideMark, Badge, Mark, statusNames } from '../ui/status.js';
import { tabOfTopic } from '../vessel/tabs.js';
import type { VesselSummary } from '../lib/fleet.js';

const shortTitles: Record<string, string> = {
  surveys: t('Surveys', '检验'),
  doors: t('Doors', '水密门'),
  drills: t('Drills', '演习'),
  air: t('Air', '排放'),
  stability: t('Stability', '稳性'),
  lashing: t('Lashing', '系固'),
  subdivision: t('Damage', '破损'),
  log: t('Log', '记录'),
};

function whereabouts({ atSea, port, destination, status }: VesselSummary): string {
  if (status === null) return t('Left the fleet', '已退出船队');
  if (!atSea) return port ? t(`In ${port}`, `在 ${port}`) : t('In port', '在港');
  return destination ? `${port} → ${destination}` : t(`At sea from ${port}`, `自 ${port} 开航`);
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
      {others > 0 && (
        <span className="tag" title={t(`${others} more`, `另有 ${others} 项`)}>
          +{others}
        </span>
      )}
      {unknown > 0 && <span className="tag">{t(`+${unknown} unknown`, `+${unknown} 项不明`)}</span>}
    </div>
  );
}

export function FleetTable({ ships }: { ships: readonly VesselSummary[] }) {
  const { topics: all, titleOf, subjectOf } = useRules();
  const { now } = useMoment();
  const topics = all
    .filter(({ id }) => ships.some((ship) => ship.topics[id] ?? ship.setAside?.[id]))
    .map(({ id, title }) => ({ id, title: shortTitles[id] ?? title }));
  return (
    <table className="fleet">
      <thead>
        <tr>
          <th>{t('Ship', '船舶')}</th>
          <th>{t('Needs', '待处理')}</th>
          {topics.map(({ id, title }) => (
            <th key={id} className="topic">
              {title}
            </th>
          ))}
          <th>{t('Next deadline', '最近期限')}</th>
          <th className="number">{t('Last report', '最后报告')}</th>
        </tr>
      </thead>
      <tbody>
        {ships.map((ship) => {
          const { vessel, name, nextDeadline: next, lastReportAt } = ship;
          return (
            <tr key={vessel} className={ship.status ?? undefined}>
              <th scope="row">
                <Go to={`/vessels/${vessel}`}>{name}</Go>
                <small className="quiet">
                  {vessel} · {whereabouts(ship)}
                </small>
              </th>
              <td className="main">
                <Needs ship={ship} />
              </td>
              {topics.map(({ id, title }) => {
                const status = ship.topics[id];
                const aside = ship.setAside?.[id];
                return (
                  <td key={id} className={`topic ${status ?? aside ?? 'absent'}`} data-title={title}>
                    {status ? (
                      <Go to={`/vessels/${vessel}/${tabOfTopic(id)}`} tabIndex={-1}>
                        <Mark status={status} name={`${title}: ${statusNames[status]}`} />
                      </Go>
                    ) : aside ? (
                      <AsideMark name={`${title}: ${label(aside)}`} />
                    ) : (
                      <span className="quiet">{NONE}</span>
                    )}
                  </td>
                );
              })}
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
        })}
      </tbody>
    </table>
  );
}
