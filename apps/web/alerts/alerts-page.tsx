import { useState } from 'react';
import type { AlertView } from '#api';
import { useVessels } from '../lib/fleet.js';
import { type Page, urlOf } from '../lib/api.js';
import { relativeText } from '../lib/format.js';
import { Go, useAtMoment, useMoment } from '../lib/moment.js';
import { useRules } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { RuleName } from '../ui/findings.js';
import { Choices, PageHead } from '../ui/panel.js';
import { ShipSelect } from '../ui/ship-choice.js';
import { Empty, Loaded } from '../ui/states.js';
import { Mark } from '../ui/status.js';
import { AcknowledgeMany } from './acknowledge-many.js';
import { AlertDetails, changeNames } from './alert-details.js';

const PAGE = 100;
const MAX_LISTED = 1000;

/** What is still going on comes before what is over, and a breach before what is only due. */
const urgency = ({ until, state, status }: AlertView) =>
  until || state === 'withdrawn' ? 2 : Number(status === 'due');

export default function AlertsPage({ id }: { id?: string }) {
  const { moment, live, now } = useMoment();
  const { nameOf } = useVessels();
  const { titleOf, subjectOf } = useRules();
  const [state, setState] = useState<'unseen' | 'open' | ''>('unseen');
  const [vessel, setVessel] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const filter = { state: live ? state : '', vessel };
  const query = useAtMoment<Page<AlertView>>('/alerts', { ...filter, limit });
  const { may } = useSession();
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const unseen =
    live && may('acknowledge')
      ? (query.data?.items ?? [])
          .filter((alert) => !alert.acknowledgement && alert.state !== 'withdrawn')
          .map(({ id }) => id)
      : [];
  // Only what is in sight is acknowledged.
  const chosen = unseen.filter((one) => ticked.includes(one));
  const tick = (one: string, on: boolean) =>
    setTicked(on ? [...chosen, one] : chosen.filter((other) => other !== one));
  return (
    <>
      <PageHead
        title={t('Alerts', '警报')}
        about={
          live
            ? t(
                'One for each spell of trouble, however many reports fall in it.',
                '每个问题一条，不论其间有多少次报告。',
              )
            : t(
                'Those that were running at that time, as they stand today.',
                '当时尚未结束的警报，按其现状显示。',
              )
        }
      >
        <a className="button" href={urlOf('/alerts', { ...moment, ...filter, format: 'xlsx' })} download>
          {t('Export', '导出')}
        </a>
      </PageHead>
      <div className="row spread">
        {live && (
          <Choices
            name={t('Which alerts', '警报范围')}
            value={state}
            onChange={setState}
            options={[
              ['unseen', t('To acknowledge', '待确认')],
              ['open', t('Still open', '未结束')],
              ['', t('All', '全部')],
            ]}
          />
        )}
        <ShipSelect aria-label={t('Ship', '船舶')} value={vessel} onChange={setVessel} orAll />
      </div>
      <div className={id ? 'inbox reading' : 'inbox'}>
        <div className="panel flush">
          <Loaded query={query}>
            {({ items, next }) => (
              <>
                {items.length === 0 && (
                  <Empty title={t('No alerts here', '没有警报')}>
                    <p>
                      {t(
                        'Missing evidence raises none: the fleet page shows what is unknown.',
                        '缺少记录不会触发警报，请在船队页查看不明事项。',
                      )}
                    </p>
                  </Empty>
                )}
                {unseen.length > 1 && (
                  <label className="tick-all">
                    <input
                      type="checkbox"
                      checked={chosen.length === unseen.length}
                      onChange={({ target }) => setTicked(target.checked ? unseen : [])}
                    />
                    {t(`Tick all ${unseen.length}`, `全选 ${unseen.length} 条`)}
                  </label>
                )}
                <ul className="list">
                  {items
                    .toSorted((a, b) => urgency(a) - urgency(b))
                    .map((alert) => (
                      <li key={alert.id}>
                        {unseen.length > 1 && unseen.includes(alert.id) && (
                          <input
                            type="checkbox"
                            aria-label={`${nameOf(alert.vessel)}: ${titleOf(alert.rule)} ${subjectOf(alert) ?? ''}`}
                            checked={chosen.includes(alert.id)}
                            onChange={({ target }) => tick(alert.id, target.checked)}
                          />
                        )}
                        <Go
                          className={urgency(alert) === 2 ? 'alert over' : 'alert'}
                          to={`/alerts/${alert.id}`}
                          aria-current={alert.id === id ? 'true' : undefined}
                        >
                          <Mark status={alert.status} />
                          <span>
                            <span className="ship-name">{nameOf(alert.vessel)}</span>
                            <span className="clamp">
                              <RuleName of={alert} />
                            </span>
                          </span>
                          <span className="when">
                            {relativeText(alert.breaches.at(-1)?.since ?? alert.since, now)}
                            <small className="quiet">{changeNames[alert.state]}</small>
                          </span>
                        </Go>
                      </li>
                    ))}
                </ul>
                {next && limit < MAX_LISTED && (
                  <button className="more" onClick={() => setLimit(limit + PAGE)}>
                    {t('Show older', '显示更早的')}
                  </button>
                )}
                {chosen.length > 0 && <AcknowledgeMany ids={chosen} onDone={() => setTicked([])} />}
              </>
            )}
          </Loaded>
        </div>
        <div className="panel stack details">
          {id ? (
            <AlertDetails key={id} id={id} />
          ) : (
            <Empty title={t('Choose an alert', '请选择一条警报')}>
              <p>
                {t(
                  'It opens on its reason, its regulation and the entries that prove it.',
                  '可查看原因、所依据的条款和相关记录。',
                )}
              </p>
            </Empty>
          )}
        </div>
      </div>
    </>
  );
}
