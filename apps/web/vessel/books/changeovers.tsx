import type { Changeover } from '#compliance';
import type { Page } from '../../lib/api.js';
import { figure, NONE, timeText } from '../../lib/format.js';
import { useAtMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { label, say, t } from '../../lib/words.js';
import { Act } from '../../ui/actions.js';
import { Panel } from '../../ui/panel.js';
import { Loaded } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { BOOK_MS, Export, Flag, NotApproved, positionText } from './parts.js';

const Step = ({ step }: { step: Changeover['started'] }) =>
  step ? (
    <>
      {timeText(step.at)}
      <small className="quiet">{positionText(step)}</small>
      {step.area && <small className="quiet">{say(step.area.name)}</small>}
    </>
  ) : (
    NONE
  );

function Fuels({
  fromBdn,
  fromSulphurPercent,
  toBdn,
  toSulphurPercent,
  consumer,
  overLimit,
  missing,
}: Changeover) {
  return (
    <>
      <strong>
        {fromBdn && `${figure(fromSulphurPercent, 2, '%')} → `}
        {figure(toSulphurPercent, 2, '%')}
      </strong>
      <small className="quiet">
        {fromBdn && `${fromBdn} → `}
        {toBdn}
        {consumer && ` · ${label(consumer, 'consumer')}`}
      </small>
      {overLimit && <Flag>{t('Over the limit', '超过限值')}</Flag>}
      {missing === 'start' && <Flag>{t('Start not logged', '未记录开始')}</Flag>}
      {missing === 'lowSulphurTanks' && <Flag>{t('Tank volumes not logged', '未记录舱存量')}</Flag>}
    </>
  );
}

function tanksOf({ started, completed }: Changeover) {
  const tanks = [completed, started].find((step) => step?.lowSulphurTanks.length)?.lowSulphurTanks;
  return tanks?.map(({ tank, volumeM3 }) => `${tank} ${figure(volumeM3, 1, 'm³')}`).join(', ') ?? NONE;
}

export default function Changeovers({ report: { vessel } }: { report: ShipReport }) {
  const route = `/vessels/${vessel}/changeover-log`;
  const query = useAtMoment<Page<Changeover>>(route, {}, BOOK_MS);
  const title = t(
    'Fuel changeovers, latest first (MARPOL VI/14.6)',
    '燃油转换记录，由近及远（MARPOL VI/14.6）',
  );
  const tools = (
    <>
      <Act vessel={vessel} action={{ type: 'fuel.changeover-completed', data: {} }}>
        {t('Record a changeover', '记录燃油转换')}
      </Act>
      <Export route={route} />
    </>
  );
  return (
    <>
      <Panel title={title} tools={tools}>
        <Loaded query={query}>
          {({ items }) => (
            <Table
              name={title}
              empty={t('No changeover is on record', '没有燃油转换记录')}
              rows={items.toReversed()}
              columns={[
                [t('Sulphur and delivery note', '硫含量与交付单'), (each) => <Fuels {...each} />, 'nowrap'],
                [t('Started', '开始'), ({ started }) => <Step step={started} />, 'nowrap'],
                [t('Completed', '完成'), ({ completed }) => <Step step={completed} />, 'nowrap'],
                [t('Low-sulphur fuel in tanks', '低硫油舱存量'), tanksOf, 'wordy'],
              ]}
            />
          )}
        </Loaded>
      </Panel>
      <NotApproved />
    </>
  );
}
