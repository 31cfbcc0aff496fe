import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { PageHead, Tabs } from '../ui/panel.js';
import { AccessLog } from './access-log.js';
import { Account } from './account.js';
import { Areas } from './areas.js';
import { Deliveries } from './deliveries.js';
import { Feeds } from './feeds.js';
import { Invitations } from './invitations.js';
import { Policy } from './policy.js';
import { Subscriptions, Webhooks } from './subscriptions.js';
import { Tokens } from './tokens.js';
import { Users } from './users.js';

const sections = [
  { id: 'subscriptions', title: t('Email', '邮件订阅'), needs: 'share', Section: Subscriptions },
  { id: 'webhooks', title: t('Webhooks', 'Webhook'), needs: 'administer', Section: Webhooks },
  { id: 'deliveries', title: t('Deliveries', '发送记录'), needs: 'share', Section: Deliveries },
  { id: 'feeds', title: t('Calendar feeds', '日历订阅'), needs: 'share', Section: Feeds },
  { id: 'policy', title: t('Policy', '公司规定'), needs: 'manage', Section: Policy },
  { id: 'areas', title: t('Areas', '控制区'), needs: 'manage', Section: Areas },
  { id: 'invitations', title: t('Invite', '邀请'), needs: 'manage', Section: Invitations },
  { id: 'users', title: t('Users', '用户'), needs: 'administer', Section: Users },
  { id: 'tokens', title: t('Tokens', '令牌'), needs: 'administer', Section: Tokens },
  { id: 'access', title: t('Access log', '访问记录'), needs: 'administer', Section: AccessLog },
  { id: 'account', title: t('Account', '账户'), needs: 'read', Section: Account },
] as const;

export default function SettingsPage({ tab }: { tab?: string }) {
  const { may } = useSession();
  const open = sections.filter(({ needs }) => may(needs));
  const { id, Section } = open.find((section) => section.id === tab) ?? open[0]!;
  return (
    <>
      <PageHead title={t('Settings', '设置')} />
      <Tabs
        name={t('Settings', '设置')}
        current={id}
        tabs={open.map((section) => ({ ...section, to: `/settings/${section.id}` }))}
      />
      <Section />
    </>
  );
}
