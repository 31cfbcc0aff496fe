import type { SubscriptionView, Weekday } from '#api';
import { call, useAction } from '../lib/api.js';
import { Go } from '../lib/moment.js';
import { useRules } from '../lib/report.js';
import { language, t } from '../lib/words.js';
import { Confirm, Field, Form, Options, Secret, textIn } from '../ui/form.js';
import { NoMail } from '../ui/no-mail.js';
import { Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { checkedIn, Checks, ShipChecks, ShipNames } from './grant-fields.js';
import { Listing } from './listing.js';

const severities = {
  due: t('Everything due or in breach', '全部待办和违规'),
  breach: t('Breaches only', '仅违规'),
  unacknowledged: t('Only unacknowledged breaches', '仅未确认的违规'),
};
const cadences = { immediate: t('At once', '即时'), daily: t('In a daily digest', '每日汇总') };

const weeklyOn: Record<Weekday, string> = {
  monday: t('Mondays', '每周一'),
  tuesday: t('Tuesdays', '每周二'),
  wednesday: t('Wednesdays', '每周三'),
  thursday: t('Thursdays', '每周四'),
  friday: t('Fridays', '每周五'),
  saturday: t('Saturdays', '每周六'),
  sunday: t('Sundays', '每周日'),
};
const REPORT_ONLY = t('Only the weekly report', '仅周报');

function termsText({ severity, cadence, escalateAfterHours, weeklyReportOn }: SubscriptionView): string {
  if (
    weeklyReportOn &&
    severity === 'unacknowledged' &&
    escalateAfterHours === null &&
    cadence === 'immediate'
  )
    return REPORT_ONLY;
  return `${severities[severity]} · ${cadences[cadence]}`;
}

function WeeklyReport({ id, email, weeklyReportOn }: SubscriptionView) {
  const change = useAction((day: string) =>
    call('PATCH', `/subscriptions/${id}`, { weeklyReportOn: day || null }),
  );
  return (
    <>
      <select
        aria-label={t(`Day of the report to ${email}`, `${email} 的周报发送日`)}
        value={change.isPending ? change.variables : (weeklyReportOn ?? '')}
        onChange={({ target }) => change.mutate(target.value)}
      >
        <option value="">{t('No weekly report', '不发送周报')}</option>
        <Options
          of={Object.entries(weeklyOn).map(([day, name]) => [day, t(`Report on ${name}`, `${name}发送周报`)])}
        />
      </select>
      <Trouble error={change.error} />
    </>
  );
}

function termsIn(values: FormData) {
  const weeklyReportOn = textIn(values, 'weeklyReportOn') || null;
  if (textIn(values, 'severity') === 'none') {
    const vessels = checkedIn(values, 'vessels');
    return {
      severity: 'unacknowledged',
      escalateAfterHours: null,
      weeklyReportOn: weeklyReportOn ?? 'monday',
      vessels,
      language,
    };
  }
  return {
    weeklyReportOn,
    severity: textIn(values, 'severity'),
    cadence: textIn(values, 'cadence'),
    reminderDays: textIn(values, 'reminderDays').match(/\d+/g)?.map(Number) ?? [],
    escalateAfterHours: Number(textIn(values, 'escalateAfterHours')) || null,
    vessels: checkedIn(values, 'vessels'),
    topics: checkedIn(values, 'topics'),
    language,
  };
}

function Channel({
  route,
  title,
  address: [name, addressTitle],
}: {
  route: string;
  title: string;
  address: readonly ['email' | 'url', string];
}) {
  const { topics } = useRules();
  const add = useAction((subscription: object) => call<{ secret?: string }>('POST', route, subscription));
  const end = useAction((id: string) => call('DELETE', `${route}/${id}`));
  const test = useAction((id: string) => call('POST', `${route}/${id}/test`));
  return (
    <div className="columns">
      <Listing<SubscriptionView>
        title={title}
        route={route}
        empty={t('Nobody is being told anything yet', '尚无订阅')}
        columns={[
          [
            addressTitle,
            (row) => (
              <>
                <strong>{row[name]}</strong>
                {!row.active && (
                  <span className="tag">
                    {row.goneAt ? t('Receiver gone', '接收方已失效') : t('Owner disabled', '所有者已停用')}
                  </span>
                )}
                <small className="quiet">{termsText(row)}</small>
                {name === 'email' && <WeeklyReport {...row} />}
              </>
            ),
          ],
          [t('Ships', '船舶'), ({ vessels }) => <ShipNames vessels={vessels} />],
          [
            '',
            ({ id }) => (
              <>
                <button className="link" onClick={() => test.mutate(id)}>
                  {t('Test', '测试')}
                </button>{' '}
                · <Confirm onConfirm={() => end.mutate(id)}>{t('End', '取消')}</Confirm>
              </>
            ),
            'number',
          ],
        ]}
      >
        <Trouble error={end.error ?? test.error} />
        {test.isSuccess && (
          <p className="notice" role="status">
            {t('A test message is in the outbox:', '测试消息已进入发件箱：')}{' '}
            <Go to="/settings/deliveries">{t('follow it', '查看进度')}</Go>
          </p>
        )}
      </Listing>
      <Panel title={t('Add one', '添加')}>
        <Form
          action={add}
          submit={t('Subscribe', '订阅')}
          read={(values) => ({ [name]: textIn(values, name), ...termsIn(values) })}
        >
          <Field label={addressTitle}>
            <input name={name} type={name} required />
          </Field>
          <Field label={t('What', '内容')}>
            <select name="severity">
              <Options of={Object.entries(severities)} />
              {name === 'email' && <option value="none">{REPORT_ONLY}</option>}
            </select>
          </Field>
          <Field label={t('When', '频率')}>
            <select name="cadence">
              <Options of={Object.entries(cadences)} />
            </select>
          </Field>
          {name === 'email' && (
            <Field label={t('Weekly report', '周报')}>
              <select name="weeklyReportOn" defaultValue="monday">
                <Options of={[['', t('None', '不发送')], ...Object.entries(weeklyOn)]} />
              </select>
            </Field>
          )}
          <Field label={t('Remind, days before a last day', '最后期限前的提醒天数')}>
            <input name="reminderDays" defaultValue="60, 30, 7, 1" />
          </Field>
          <Field label={t('Escalate after, hours unacknowledged', '未确认多少小时后升级')}>
            <input name="escalateAfterHours" type="number" min={0} max={720} defaultValue={24} />
          </Field>
          <Checks
            name="topics"
            title={t('Topics (tick none for all)', '主题（不选表示全部）')}
            options={topics.map(({ id, title }) => [id, title])}
          />
          <ShipChecks />
        </Form>
        <Secret what={t('The signing secret', '签名密钥')} value={add.data?.secret} />
      </Panel>
    </div>
  );
}

export const Subscriptions = () => (
  <>
    <NoMail>
      {t('Alerts, reminders and reports wait until it has one.', '警报、提醒和周报将等待至设置完成。')}
    </NoMail>
    <Channel
      route="/subscriptions"
      title={t('Email subscriptions', '邮件订阅')}
      address={['email', t('Email address', '邮箱')]}
    />
  </>
);

export const Webhooks = () => (
  <Channel route="/webhooks" title={t('Webhooks', 'Webhook')} address={['url', t('Address', '地址')]} />
);
