import { timeText } from '../lib/format.js';
import { type ShipReport, useRules } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { RuleName } from '../ui/findings.js';
import { Panel } from '../ui/panel.js';
import { AsideMark } from '../ui/status.js';

/** What Plimsoll does not vouch for, on the company's word. */
export function SetAside({ report }: { report: ShipReport }) {
  const { topics } = useRules();
  if (report.setAside.length === 0) return null;
  return (
    <Panel title={t('Not checked here', '不在本系统核查')}>
      <ul className="list">
        {report.setAside.map(({ entry, topic, rule, subject, as, reason, since }) => (
          <li key={entry} className="finding">
            <AsideMark name={label(as)} />
            <div>
              {rule ? (
                <RuleName of={{ rule, subject: subject ?? null }} />
              ) : (
                <>
                  <strong>{topics.find(({ id }) => id === topic)?.title ?? topic}</strong>
                  {subject && <span className="subject">{subject}</span>}
                </>
              )}
              <p>
                {label(as)}: {reason}
              </p>
              <p className="quiet small">{timeText(since)}</p>
            </div>
            <div className="when">
              <Act
                vessel={report.vessel}
                action={{ type: 'rule.resumed', data: { topic, rule, subject } }}
                className="link"
              >
                {t('Track here again', '恢复跟踪')}
              </Act>
            </div>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
