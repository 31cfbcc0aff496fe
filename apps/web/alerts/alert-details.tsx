import type { AlertChangeKind, AlertDetail } from '#api';
import { useSession } from '../lib/session.js';
import { useVessels } from '../lib/fleet.js';
import { call, useAction, useApi } from '../lib/api.js';
import { deadlineText, timeText } from '../lib/format.js';
import { LIVE_MS } from '../lib/live.js';
import { Go } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { Actions } from '../ui/actions.js';
import { Evidence } from '../ui/evidence.js';
import { Message, RuleName } from '../ui/findings.js';
import { Field, Form, textIn } from '../ui/form.js';
import { Figures } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { tabOfTopic } from '../vessel/tabs.js';

export const changeNames: Record<AlertChangeKind, string> = {
  raised: t('Raised', '已发出'),
  escalated: t('Escalated', '已升级'),
  acknowledged: t('Acknowledged', '已确认'),
  resolved: t('Resolved', '已解决'),
  withdrawn: t('Withdrawn', '已撤回'),
  lowered: t('Lowered', '已降级'),
  corrected: t('Shortened by a correction', '经更正缩短'),
  reopened: t('Reopened', '已重开'),
};

/** An alert keeps what people were told. What would settle it is asked of the finding as it stands now. */
function WhatSettles({ alert: { vessel, rule, subject } }: { alert: AlertDetail }) {
  const report = useApi<ShipReport>(`/vessels/${vessel}/compliance`, {}, LIVE_MS).data;
  const finding = report?.findings.find((one) => one.rule === rule && one.subject === subject);
  return finding && <Actions vessel={vessel} finding={finding} className="primary" />;
}

export function AlertDetails({ id }: { id: string }) {
  const { may } = useSession();
  const { nameOf } = useVessels();
  const query = useApi<AlertDetail>(`/alerts/${encodeURIComponent(id)}`, {}, LIVE_MS);
  const acknowledge = useAction((note: string) =>
    call('POST', `/alerts/${id}/acknowledge`, note.trim() ? { note } : {}),
  );
  return (
    <Loaded query={query}>
      {(alert) => (
        <>
          <Go className="narrow-only" to="/alerts">
            ← {t('All alerts', '全部警报')}
          </Go>
          <div className="row">
            <Badge status={alert.status} />
            <span className="tag">{changeNames[alert.state]}</span>
            <Go to={`/vessels/${alert.vessel}/${tabOfTopic(alert.topic)}`}>{nameOf(alert.vessel)}</Go>
          </div>
          <h2 className="large">
            <RuleName of={alert} />
          </h2>
          <p className="lead">
            <Message of={alert} />
          </p>
          {!alert.until && alert.state !== 'withdrawn' && <WhatSettles alert={alert} />}
          {alert.state === 'withdrawn' && (
            <p className="notice">
              {t('Later entries show that this never happened.', '后续记录表明此事并未发生。')}
            </p>
          )}
          <Figures
            items={[
              [t('Regulation', '条款'), alert.citation],
              [t('Since', '开始'), timeText(alert.breaches.at(-1)?.since ?? alert.since)],
              ...(alert.until ? [[t('Until', '结束'), timeText(alert.until)] as const] : []),
              ...(alert.deadline && alert.status === 'due'
                ? [[t('Due by', '期限'), deadlineText(alert.deadline)] as const]
                : []),
            ]}
          />
          {may('acknowledge') && !alert.acknowledgement && alert.state !== 'withdrawn' && (
            <Form
              action={acknowledge}
              submit={t('Acknowledge', '确认')}
              read={(values) => textIn(values, 'note')}
            >
              <Field label={t('Note: what is being done', '备注：处理措施')}>
                <textarea name="note" rows={2} maxLength={2000} />
              </Field>
            </Form>
          )}
          {alert.evidence.length > 0 && (
            <div>
              <h3>{t('Evidence', '依据')}</h3>
              <Evidence vessel={alert.vessel} ids={alert.evidence} />
            </div>
          )}
          <div>
            <h3>{t('History', '经过')}</h3>
            <ul className="list evidence">
              {alert.history.map(({ change, at, by, note }, index) => (
                <li key={index} className="entry">
                  <time>{timeText(at)}</time>
                  <div>
                    <strong>{changeNames[change]}</strong> {by}
                    {note && <p>“{note}”</p>}
                  </div>
                </li>
              ))}
            </ul>
          </div>
        </>
      )}
    </Loaded>
  );
}
