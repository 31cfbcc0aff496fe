import { useQuery } from '@tanstack/react-query';
import { call, FIXED } from '../lib/api.js';
import { t } from '../lib/words.js';

/** True until the server says otherwise. */
export const useCanMail = () =>
  useQuery({
    queryKey: [FIXED, '/mail-status'],
    queryFn: () => call<{ canSend: boolean }>('GET', '/mail-status'),
  }).data?.canSend ?? true;

/** Nobody must wait for an email that cannot come. */
export const NoMail = ({ children }: { children: string }) =>
  !useCanMail() && (
    <p className="banner" role="status">
      <strong>
        {t('No email can be sent: the server has no SMTP_URL.', '无法发送邮件：服务器未设置 SMTP_URL。')}
      </strong>{' '}
      {children}
    </p>
  );
