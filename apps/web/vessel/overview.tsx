import type { Readiness } from '#compliance';
import { deadlineText, NONE, relativeText, timeText } from '../lib/format.js';
import { Go, useAtMoment, useMoment } from '../lib/moment.js';
import { type ShipReport, useRules } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { messageOf, t } from '../lib/words.js';
import { Findings, RuleName } from '../ui/findings.js';
import { Panel } from '../ui/panel.js';
import { Empty, Loaded } from '../ui/states.js';
import { Badge, Mark } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { Particulars } from './particulars.js';
import { SetAside } from './set-aside.js';

const BREACHES_SHOWN = 12;
const DEADLINES_SHOWN = 8;

const verdicts = {
  ready: ['ok', t('Ready', '可以开航')],
  'not-ready': ['breach', t('Not ready', '不得开航')],
  unconfirmed: ['unknown', t('Not confirmed', '尚未确认')],
  'not-in-fleet': ['unknown', t('Not in the fleet', '不在船队')],
} as const;

function ReadinessToSail({ vessel }: { vessel: string }) {
  const query = useAtMoment<Readiness>(`/vessels/${vessel}/readiness`);
  const verdict = query.data && verdicts[query.data.verdict];
  return (
    <Panel
      title={t('Readiness to sail', '开航准备')}
      tools={verdict && <Badge status={verdict[0]}>{verdict[1]}</Badge>}
    >
      <Loaded query={query}>
        {(readiness) => (
          <>
            <p>{messageOf(readiness)}</p>
            {!readiness.atSea && readiness.blocking.length > 0 && (
              <>
                <h3>{t('If she sailed now', '若现在开航')}</h3>
                <Findings vessel={vessel} findings={readiness.blocking} />
              </>
            )}
            {!readiness.atSea && readiness.unconfirmed.length > 0 && (
              <details>
                <summary>
                  {t(
                    `${readiness.unconfirmed.length} to confirm`,
                    `${readiness.unconfirmed.length} 项待确认`,
                  )}
                </summary>
                <Findings vessel={vessel} findings={readiness.unconfirmed} />
              </details>
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function ComingUp({ report }: { report: ShipReport }) {
  const { now } = useMoment();
  const coming = report.findings
    .flatMap(({ deadline, ...finding }) =>
      deadline && finding.status === 'ok' ? { ...finding, deadline } : [],
    )
    .sort((a, b) => a.deadline.localeCompare(b.deadline));
  return (
    <Panel title={t('Coming up', '即将到期')}>
      <Table
        name={t('Next deadlines', '后续期限')}
        empty={t('No other deadline is known', '没有其他已知期限')}
        rows={coming.slice(0, DEADLINES_SHOWN)}
        columns={[
          [t('What', '事项'), (finding) => <RuleName of={finding} />],
          [t('By', '期限'), ({ deadline }) => deadlineText(deadline), 'nowrap'],
          ['', ({ deadline }) => relativeText(deadline, now), 'number quiet'],
        ]}
      />
    </Panel>
  );
}

export function Overview({ report }: { report: ShipReport }) {
  const { isRollUp } = useRules();
  const { may } = useSession();
  const { live } = useMoment();
  const breaches = report.breaches.filter(({ rule }) => !isRollUp(rule)).toReversed();
  return (
    <div className="columns uneven">
      <div className="stack">
        <Panel
          title={t('What she needs', '待处理事项')}
          tools={
            report.findings.some(({ status }) => status === 'unknown') &&
            live &&
            may('manage') && (
              <Go className="button act" to={`/vessels/${report.vessel}/take-over`}>
                {t('Fill the gaps step by step', '逐步补录')}
              </Go>
            )
          }
        >
          {report.status === 'ok' && (
            <p className="notice ok">
              <Mark status="ok" name={null} />{' '}
              {report.setAside.length > 0
                ? t('Nothing, in all that is checked here.', '在本系统核查的范围内，无待处理事项。')
                : t('Nothing. Every rule that applies to her is met.', '无。所有适用规则均已满足。')}
            </p>
          )}
          <Findings vessel={report.vessel} findings={report.findings} />
        </Panel>
        <ComingUp report={report} />
      </div>
      <div className="stack">
        <ReadinessToSail vessel={report.vessel} />
        <SetAside report={report} />
        <Panel title={t('Breaches on record', '违规记录')}>
          {breaches.length === 0 && <Empty title={t('None', '无')} />}
          <ul className="list">
            {breaches.slice(0, BREACHES_SHOWN).map((breach, index) => (
              <li key={index} className="finding">
                <Mark status="breach" />
                <div>
                  <RuleName of={breach} />
                  <p className="quiet small">
                    {timeText(breach.since)} {NONE}{' '}
                    {breach.until ? timeText(breach.until) : t('still in breach', '仍在持续')}
                  </p>
                </div>
              </li>
            ))}
          </ul>
          {breaches.length > BREACHES_SHOWN && (
            <p className="quiet small">
              {t(`The audit pack lists all ${breaches.length}.`, `审计包列有全部 ${breaches.length} 项。`)}
            </p>
          )}
        </Panel>
        <Panel title={t('Particulars', '船舶资料')}>
          <Particulars report={report} />
        </Panel>
      </div>
    </div>
  );
}
