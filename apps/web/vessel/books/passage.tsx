import { geoPath } from 'd3-geo';
import type { AreaTransit, PassageSection } from '#compliance';
import { figure, NONE, timeText } from '../../lib/format.js';
import { Go, useAtMoment, useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { useSession } from '../../lib/session.js';
import { say, t } from '../../lib/words.js';
import { Act } from '../../ui/actions.js';
import { Figures, Panel } from '../../ui/panel.js';
import { SeaChart } from '../../ui/sea-chart.js';
import { Empty, Loaded } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { BOOK_MS, Flag, positionText } from './parts.js';

const crossing = (at: AreaTransit['entry'], otherwise: string) =>
  at ? (
    <>
      {timeText(at.at)}
      <small className="quiet">{positionText(at)}</small>
    </>
  ) : (
    otherwise
  );

function Area({ name, limitPercent, boundary, fuelInUseComplies, beginChangeoverBy }: AreaTransit) {
  const by = beginChangeoverBy && timeText(beginChangeoverBy);
  return (
    <>
      <strong>{say(name)}</strong> {figure(limitPercent, 2, '%')}
      <small>
        {fuelInUseComplies ? (
          t('The fuel in use complies', '在用燃油符合要求')
        ) : (
          <Flag>
            {(fuelInUseComplies === null
              ? t('The fuel in use is not known. ', '在用燃油不明。')
              : t('The fuel in use has too much sulphur. ', '在用燃油硫含量超限。')) +
              (by ? t(`Begin any changeover by ${by}`, `须不迟于 ${by} 开始转换`) : '')}
          </Flag>
        )}
      </small>
      {boundary === 'missing' && (
        <small className="quiet">
          {t(
            'Its boundary is not loaded: these are the waters near it',
            '未导入该区域边界，此处为其附近水域',
          )}
        </small>
      )}
    </>
  );
}

function Plan({ vessel, plan }: { vessel: string; plan: PassageSection }) {
  const { departsAt, arrivesAt, distanceNm, delayHours, flushingHours, flushingAssumed, track, waypoints } =
    plan;
  const areas = t('Emission control areas on the way', '沿途排放控制区');
  return (
    <div className="columns">
      <div className="stack">
        <Panel
          title={t('Passage plan', '航次计划')}
          tools={
            <Act vessel={vessel} action={{ type: 'passage.cancelled', data: {} }}>
              {t('Cancel the plan', '取消计划')}
            </Act>
          }
        >
          <Figures
            items={[
              [t('Departs', '开航'), timeText(departsAt)],
              [t('Arrives', '抵达'), timeText(arrivesAt)],
              [t('Distance', '航程'), figure(distanceNm, 0, t('nm', '海里'))],
              [t('Behind the plan', '较计划延误'), figure(delayHours, 1, t('h', '小时'))],
              [
                flushingAssumed ? t('Flushing (assumed)', '冲洗时间（假定）') : t('Flushing', '冲洗时间'),
                figure(flushingHours, 1, t('h', '小时')),
              ],
            ]}
          />
          <details>
            <summary>{t(`Waypoints (${waypoints.length})`, `航路点（${waypoints.length}）`)}</summary>
            <Table
              name={t('Waypoints', '航路点')}
              rows={waypoints}
              columns={[
                [t('Name', '名称'), ({ name }) => name ?? NONE],
                [t('Position', '位置'), positionText, 'nowrap'],
                [t('Planned for', '计划时间'), ({ at }) => (at ? timeText(at) : NONE), 'nowrap'],
              ]}
            />
          </details>
        </Panel>
        <Panel title={areas}>
          <Table
            name={areas}
            empty={t('It enters none that is known here', '不经过本系统已知的控制区')}
            rows={plan.areas}
            columns={[
              [t('Area and limit', '区域与限值'), (area) => <Area {...area} />, 'wordy'],
              [
                t('Enters', '进入'),
                ({ entry }) => crossing(entry, t('Starts inside', '起点在区内')),
                'nowrap',
              ],
              [t('Leaves', '离开'), ({ exit }) => crossing(exit, t('Ends inside', '终点在区内')), 'nowrap'],
            ]}
          />
          <Table
            name={t('Compliant fuel', '合规燃油')}
            rows={plan.reserves}
            columns={[
              [t('Fuel of at most', '硫含量不高于'), ({ limitPercent }) => figure(limitPercent, 2, '%')],
              [t('Needed', '需要'), ({ neededT }) => figure(neededT, 1, 't'), 'number'],
              [t('On board', '存量'), ({ onBoardT }) => figure(onBoardT, 1, 't'), 'number'],
              [
                t('Will it last?', '是否够用'),
                ({ willLast }) =>
                  willLast ? (
                    t('Yes', '够用')
                  ) : (
                    <Flag>
                      {willLast === null ? t('Her consumption is not known', '油耗不明') : t('No', '不够')}
                    </Flag>
                  ),
              ],
            ]}
          />
        </Panel>
      </div>
      <Panel title={t('Route (not for navigation)', '航线（不得用于航行）')}>
        <SeaChart
          name={t('Planned route', '计划航线')}
          places={track.map(([lon, lat]) => ({ lat, lon }))}
          areasRoute={`/vessels/${vessel}/areas`}
          height={420}
        >
          {(projection) => (
            <path
              className="track"
              d={
                geoPath(projection)({ type: 'LineString', coordinates: track.map((point) => [...point]) }) ??
                ''
              }
            />
          )}
        </SeaChart>
      </Panel>
    </div>
  );
}

export default function Passage({ report: { vessel } }: { report: ShipReport }) {
  const query = useAtMoment<PassageSection>(`/vessels/${vessel}/passage`, {}, BOOK_MS);
  const [{ may }, { live }] = [useSession(), useMoment()];
  if (query.error?.status !== 404)
    return <Loaded query={query}>{(plan) => <Plan vessel={vessel} plan={plan} />}</Loaded>;
  return (
    <Empty title={t('She is following no passage plan', '该船当前没有航次计划')}>
      {live && may('record') && (
        <Go className="button" to="/import">
          {t('Import a route (RTZ or GPX)', '导入航线（RTZ 或 GPX）')}
        </Go>
      )}
    </Empty>
  );
}
