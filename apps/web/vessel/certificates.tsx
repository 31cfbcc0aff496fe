import { useState } from 'react';
import type { SurveyPlan } from '#compliance';
import { Register } from '../certificates/register.js';
import { DAY } from '../lib/format.js';
import { useAtMoment, useMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Choices, Panel } from '../ui/panel.js';
import { Empty, Loaded } from '../ui/states.js';
import { Mark } from '../ui/status.js';
import { TimeBars } from '../ui/time-bars.js';
import { TopicFindings } from './topic-findings.js';

const YEAR = 365.25 * DAY;

export function Certificates({ report }: { report: ShipReport }) {
  const { now } = useMoment();
  const { vessel } = report;
  const [view, setView] = useState<'register' | 'timeline'>('register');
  const certificates = report.certificates ?? [];
  // Five years that end just after the last expiry, and always hold today.
  const lastExpiry = Math.max(
    now + YEAR,
    ...certificates.map(({ expiresOn }) => Date.parse(expiresOn ?? '') || 0),
  );
  const to = Math.min(lastExpiry, now + 5 * YEAR) + 30 * DAY;
  const from = Math.min(to - 5.2 * YEAR, now - 30 * DAY);
  const rows = certificates.map(({ certificate, name, status, term, issuedOn, expiresOn, windows }) => ({
    key: certificate,
    head: (
      <>
        <Mark status={status} />
        <span>{say(name)}</span>
        <span className="when">
          {expiresOn ?? (term ? t('no expiry', '长期有效') : t('not on record', '无记录'))}
        </span>
      </>
    ),
    bars: [
      ...(issuedOn && expiresOn
        ? [{ opensOn: issuedOn, closesOn: expiresOn, state: 'term', title: say(name) }]
        : []),
      ...windows
        .filter(({ state, closesOn }) => state !== 'superseded' && Date.parse(closesOn) > from)
        .map((window) => ({ ...window, title: say(window.name) })),
    ],
  }));
  return (
    <>
      <Panel
        title={t('Her certificates', '本船证书')}
        tools={
          <>
            <Act vessel={vessel} action={{ type: 'visit', data: {} }} />
            <Act vessel={vessel} action={{ type: 'certificate.issued', data: {} }} />
            <Choices
              name={t('Show', '显示')}
              value={view}
              onChange={setView}
              options={[
                ['register', t('Register', '台账')],
                ['timeline', t('Five years', '五年时间轴')],
              ]}
            />
          </>
        }
      >
        {view === 'register' ? (
          <Register vessel={vessel} />
        ) : (
          <TimeBars name={t('Five-year timeline', '五年时间轴')} from={from} to={to} now={now} rows={rows} />
        )}
      </Panel>
      <div className="columns">
        <TopicFindings report={report} topic="surveys" />
        <Attendances vessel={report.vessel} />
      </div>
    </>
  );
}

function Attendances({ vessel }: { vessel: string }) {
  const query = useAtMoment<SurveyPlan>(`/vessels/${vessel}/survey-plan`, {}, 60_000);
  return (
    <Panel title={t('The fewest attendances, with checklists', '最少登轮安排及检查清单')}>
      <Loaded query={query}>
        {({ attendances }) =>
          attendances.length === 0 ? (
            <Empty title={t('Nothing falls due in the coming year', '未来一年内没有到期项目')} />
          ) : (
            attendances.map(({ opensOn, closesOn, items }) => (
              <div key={opensOn}>
                <h3>{t(`Any day from ${opensOn} to ${closesOn}`, `${opensOn} 至 ${closesOn} 的任意一天`)}</h3>
                <ul className="list">
                  {items.map(({ key, name, checklist }) => (
                    <li key={key} className="checklist">
                      {checklist.length === 0 ? (
                        say(name)
                      ) : (
                        <details>
                          <summary>{say(name)}</summary>
                          <ul>
                            {checklist.map(({ text, citation }, index) => (
                              <li key={index}>
                                {say(text)} <small className="quiet">{citation}</small>
                              </li>
                            ))}
                          </ul>
                        </details>
                      )}
                    </li>
                  ))}
                </ul>
              </div>
            ))
          )
        }
      </Loaded>
    </Panel>
  );
}
