import type { DeliveryView, HoldView } from '#api';
import { useVessels } from '../lib/fleet.js';
import { call, useAction, useApi } from '../lib/api.js';
import { timeText } from '../lib/format.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { Confirm } from '../ui/form.js';
import { Trouble } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Listing } from './listing.js';

const states = {
  sent: <Badge status="ok">{t('Sent', '已发送')}</Badge>,
  pending: <Badge status="due">{t('Waiting', '等待中')}</Badge>,
  dead: <Badge status="breach">{t('Given up', '已放弃')}</Badge>,
  dropped: <span className="tag">{t('No longer needed', '已无需发送')}</span>,
};

const kinds = {
  notices: t('Notices', '通知'),
  digest: t('Digest', '每日汇总'),
  report: t('Weekly report', '周报'),
  test: t('Test', '测试'),
  failure: t('A message given up on', '未送达的消息'),
};

/** Deliveries belong to no one ship, so nothing tells of them. */
const ASK_MS = 10_000;

const waits = {
  smtp: t('No mail server is set (SMTP_URL).', '尚未设置邮件服务器（SMTP_URL）。'),
  release: t('All deliveries are held.', '所有发送均已暂停。'),
};

function Hold() {
  const { may } = useSession();
  const hold = useApi<HoldView>('/delivery-hold', {}, ASK_MS).data;
  const release = useAction(() => call('DELETE', '/delivery-hold'));
  if (!hold?.since) return null;
  return (
    <>
      <p className="banner row spread">
        <span>
          <strong>
            {t(`Held since ${timeText(hold.since)}.`, `自 ${timeText(hold.since)} 起暂停发送。`)}
          </strong>{' '}
          {hold.reason}
        </span>
        {may('administer') ? (
          <Confirm onConfirm={() => release.mutate()}>{t('Release deliveries', '恢复发送')}</Confirm>
        ) : (
          t('An administrator can release them.', '管理员可恢复发送。')
        )}
      </p>
      <Trouble error={release.error} />
    </>
  );
}

export function Deliveries() {
  const { nameOf } = useVessels();
  const retry = useAction((id: string) => call('POST', `/deliveries/${id}/retry`));
  return (
    <Listing<DeliveryView>
      title={t('Deliveries', '发送记录')}
      route="/deliveries"
      everyMs={ASK_MS}
      empty={t('Nothing has been sent yet', '尚未发送任何消息')}
      columns={[
        [t('Made', '生成时间'), ({ createdAt }) => timeText(createdAt), 'nowrap'],
        [t('To', '收件方'), ({ to }) => to],
        [t('About', '内容'), ({ vessel, type }) => (vessel ? nameOf(vessel) : kinds[type])],
        [
          t('State', '状态'),
          ({ state, waitingFor, attempts }) => (
            <>
              {states[state]}
              <small className="quiet">{waitingFor ? waits[waitingFor] : attempts.at(-1)?.error}</small>
            </>
          ),
        ],
        [t('Tries', '尝试次数'), ({ attempts }) => attempts.length, 'number'],
        [
          '',
          ({ id, state, attempts }) =>
            (state === 'dead' || (state === 'pending' && attempts.length > 0)) && (
              <button className="link" onClick={() => retry.mutate(id)}>
                {t('Retry', '重试')}
              </button>
            ),
          'number',
        ],
      ]}
    >
      <Hold />
      <Trouble error={retry.error} />
    </Listing>
  );
}
