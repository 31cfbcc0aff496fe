import { geoPath } from 'd3-geo';
import type { FixView } from '#api';
import type { Page } from '../lib/api.js';
import { figure, NONE, timeText } from '../lib/format.js';
import { useAtMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Figures, Panel } from '../ui/panel.js';
import { SeaChart } from '../ui/sea-chart.js';
import { Empty, Loaded } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { TopicFindings } from './topic-findings.js';

export function Fuel({ report }: { report: ShipReport }) {
  const { fuel, iapp } = report;
  return (
    <div className="columns">
      <div className="stack">
        {fuel && (
          <Panel
            title={t('Fuel', '燃油')}
            tools={
              iapp && (
                <>
                  IAPP <Badge status={iapp.status} />
                </>
              )
            }
          >
            <Figures
              items={[
                [t('Sulphur in use', '在用燃油硫含量'), figure(fuel.inUse?.sulphurPercent, 2, '%')],
                [t('Limit here', '当前限值'), figure(fuel.limitPercent, 2, '%')],
                [
                  t('Control area', '控制区'),
                  fuel.area
                    ? say(fuel.area.name)
                    : fuel.limitPercent === null || fuel.nearArea
                      ? t('Unknown', '不明')
                      : t('None', '无'),
                ],
                ...(fuel.changingTo ? [[t('Changing to', '正在换用'), fuel.changingTo.bdn] as const] : []),
              ]}
            />
            <Table
              name={t('Fuel on board', '船上燃油')}
              empty={t('No fuel is on record', '无燃油记录')}
              rows={fuel.onBoard}
              columns={[
                [
                  t('Delivery note', '交付单'),
                  ({ bdn, inUse, product }) => (
                    <>
                      <strong>{bdn}</strong>
                      {inUse && <span className="tag">{t('In use', '在用')}</span>}
                      <small className="quiet">{product}</small>
                    </>
                  ),
                ],
                [t('Delivered', '交付日期'), ({ deliveredOn }) => deliveredOn ?? NONE, 'nowrap'],
                [t('Sulphur', '硫含量'), ({ sulphurPercent }) => figure(sulphurPercent, 2, '%'), 'number'],
                [t('Left', '余量'), ({ remainingT }) => figure(remainingT, 0, 't'), 'number'],
                [
                  '',
                  ({ bdn, inUse }) =>
                    !inUse && (
                      <Act
                        vessel={report.vessel}
                        action={{ type: 'fuel.changeover-completed', data: { toBdn: bdn } }}
                      >
                        {t('Changed to', '已换用')}
                      </Act>
                    ),
                  'number',
                ],
              ]}
            />
            <div className="row actions">
              {['fuel.delivered', 'fuel.consumed', 'fuel.sounded'].map((type) => (
                <Act key={type} vessel={report.vessel} action={{ type, data: {} }} />
              ))}
            </div>
          </Panel>
        )}
        <TopicFindings report={report} topic="air" />
      </div>
      <Track report={report} />
    </div>
  );
}

function Track({ report: { vessel, breaches, ship } }: { report: ShipReport }) {
  const query = useAtMoment<Page<FixView>>(`/vessels/${vessel}/track`, {}, 30_000);
  const periods = breaches.filter(({ rule }) => rule === 'sulphur.in-use' || rule === 'nox.limit');
  return (
    <Panel
      title={t('Track over 30 days', '30 天航迹')}
      tools={
        <small className="quiet">
          <i className="swatch breach" /> {t('Thick: over a sulphur or NOx limit', '粗线：硫或氮氧化物超标')}
        </small>
      }
    >
      <Loaded query={query}>
        {({ items: fixes }) => {
          const last = fixes.at(-1);
          if (!last) return <Empty title={t('No position in these days', '此期间没有船位')} />;
          return (
            <SeaChart
              name={t(`Track of ${ship.name}`, `${ship.name} 的航迹`)}
              places={fixes}
              areasRoute={`/vessels/${vessel}/areas`}
              height={480}
            >
              {(projection) => {
                const line = (some: readonly FixView[]) =>
                  // The last fix twice, so that a lone one still shows as a dot.
                  geoPath(projection)({
                    type: 'LineString',
                    coordinates: [...some, ...some.slice(-1)].map(({ lon, lat }) => [lon, lat]),
                  }) ?? '';
                const [x, y] = projection([last.lon, last.lat]) ?? [0, 0];
                return (
                  <>
                    <path className="track" d={line(fixes)} />
                    {periods.map(({ since, until }, index) => (
                      <path
                        key={index}
                        className="track breach"
                        d={line(fixes.filter(({ at }) => at >= since && at <= (until ?? at)))}
                      />
                    ))}
                    <g className="ship" transform={`translate(${x},${y})`}>
                      <circle r={5} />
                      <text x={10} y={16}>
                        {timeText(last.at)}
                      </text>
                    </g>
                  </>
                );
              }}
            </SeaChart>
          );
        }}
      </Loaded>
    </Panel>
  );
}
