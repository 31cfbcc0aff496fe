import type { HoldView, KeyView, RestoreView } from '#api';
import { DAY } from '#compliance';
import { type Page, useApi } from '../lib/api.js';
import { timeText } from '../lib/format.js';
import { Go } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';

/** Long enough for a ship with a poor link to see it. */
const RESTORE_SHOWN_MS = 14 * DAY;
const SELDOM_MS = 60_000;

function Restored() {
  const [latest] = useApi<Page<RestoreView>>('/restores').data?.items ?? [];
  if (!latest || Date.now() - Date.parse(latest.at) > RESTORE_SHOWN_MS) return null;
  const [at, from] = [timeText(latest.at), timeText(latest.backupMadeAt)];
  return (
    <p className="banner">
      <strong>{t('Restored from a backup.', '已从备份恢复。')}</strong>{' '}
      {t(
        `What was recorded between ${from} and ${at} is missing until it is sent again.`,
        `${from} 至 ${at} 之间录入的内容已丢失，需重新发送。`,
      )}
    </p>
  );
}

function Held() {
  if (!useApi<HoldView>('/delivery-hold', {}, SELDOM_MS).data?.held) return null;
  return (
    <p className="banner row spread">
      <strong>
        {t(
          'Email and webhooks are held: nobody is being told of alerts.',
          '邮件和 Webhook 已暂停，警报不会通知任何人。',
        )}
      </strong>
      <Go to="/settings/deliveries">{t('Deliveries', '发送记录')}</Go>
    </p>
  );
}

function Unsigned() {
  const keys = useApi<Page<KeyView>>('/keys', {}, SELDOM_MS).data?.items;
  if (!keys || keys[0]?.held) return null;
  return (
    <p className="banner">
      <strong>{t('The signing key is missing.', '签名密钥缺失。')}</strong>{' '}
      {t(
        "No audit pack or checkpoint can be made. The server's log says what to do.",
        '无法生成审计包或检查点。处理方法见服务器日志。',
      )}
    </p>
  );
}

/** What is wrong with the installation itself, for those whom it concerns. */
export function InstallationBanners() {
  const { may } = useSession();
  return (
    <>
      <Restored />
      {may('share') && <Held />}
      {may('manage') && <Unsigned />}
    </>
  );
}
