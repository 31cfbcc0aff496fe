import { geoPath } from 'd3-geo';
import type { VoyageOrStay } from '#compliance';
import type { DataOf } from '#events';
import { useApi } from '../../lib/api.js';
import { figure, NONE, timeText } from '../../lib/format.js';
import { useMoment } from '../../lib/moment.js';
import { type ShipReport, useRules } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { Figures } from '../../ui/panel.js';
import { SeaChart } from '../../ui/sea-chart.js';
import { Loaded } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { miles, tonnes } from './bill.js';

const reported = (results?: DataOf<'stability.reported'> | null) =>
  results && {
    ...results,
    draughtM: (results.draughtAftM + results.draughtForwardM) / 2,
    trimM: results.draughtForwardM - results.draughtAftM,
  };

function DepartureCondition({ vessel, at }: { vessel: string; at: string }) {
  const { knownAt } = useMoment().moment;
  const query = useApi<ShipReport>(`/vessels/${vessel}/compliance`, { at, knownAt });
  const metres = (value?: number | null) => figure(value, 2, t('m', '米'));
  return (
    <Loaded query={query}>
      {({ stability, loadingComputer }) => {
        const condition = stability?.gmM === undefined ? reported(loadingComputer?.results) : stability;
        if (!condition) return <p className="quiet">{t('None was on record.', '当时没有装载记录。')}</p>;
        return (
          <Figures
            items={[
              [t('Displacement', '排水量'), figure(condition.displacementT, 0, t('t', '吨'))],
              [t('Draught', '吃水'), metres(condition.draughtM)],
              [t('Trim', '纵倾'), metres(condition.trimM)],
              ['GM', metres(condition.gmM)],
            ]}
          />
        );
      }}
    </Loaded>
  );
}

export default function VoyageDetails({ vessel, leg }: { vessel: string; leg: VoyageOrStay }) {
  const { titleOf, subjectOf } = useRules();
  const { track } = leg;
  // The last fix twice, so that a lone one still shows as a dot.
  const coordinates = [...track, ...track.slice(-1)].map(({ lon, lat }) => [lon, lat]);
  return (
    <div className="stack">
      <Figures
        items={[
          [t('Since', '开始'), timeText(leg.since)],
          [t('Until', '结束'), leg.until ? timeText(leg.until) : NONE],
          [t('Distance', '航程'), miles(leg.distanceNm)],
          [t('Of which from her track', '其中按航迹计算'), miles(leg.trackNm)],
          [t('Fuel', '燃料'), tonnes(leg.fuelT, 1)],
          [t('EU share', '欧盟计入比例'), figure(leg.euShare * 100, 0, '%')],
        ]}
      />
      {track.length > 0 && (
        <SeaChart
          name={t('Track', '航迹')}
          places={track}
          areasRoute={`/vessels/${vessel}/areas`}
          height={300}
        >
          {(projection) => (
            <path className="track" d={geoPath(projection)({ type: 'LineString', coordinates }) ?? ''} />
          )}
        </SeaChart>
      )}
      {leg.kind === 'voyage' && (
        <div>
          <h3>{t('Departure condition', '开航装载状态')}</h3>
          <DepartureCondition vessel={vessel} at={leg.since} />
        </div>
      )}
      <Table
        name={t('Breaches', '不符合项')}
        rows={leg.breaches}
        columns={[
          [
            t('Breach', '不符合项'),
            (breach) => [titleOf(breach.rule), subjectOf(breach)].filter(Boolean).join(': '),
          ],
          [t('Since', '开始'), ({ since }) => timeText(since), 'nowrap'],
          [t('Until', '结束'), ({ until }) => (until ? timeText(until) : NONE), 'nowrap'],
        ]}
      />
    </div>
  );
}
