import { useState } from 'react';
import { type Params, urlOf } from '../lib/api.js';
import { Go, useMoment } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { language, t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Options } from '../ui/form.js';

const Links = ({ route, params, name }: { route: string; params: Params; name: string }) =>
  (['pdf', 'xlsx'] as const).map((format) => (
    <a
      key={format}
      className="button"
      href={urlOf(route, { ...params, format, language })}
      aria-label={`${name}, ${format.toUpperCase()}`}
      download
    >
      {format.toUpperCase()}
    </a>
  ));

/** The reports for people, and the other ways to have the same sent. */
export function ReportsButton({ vessel }: { vessel?: string }) {
  const { may } = useSession();
  const { moment, live } = useMoment();
  const [open, setOpen] = useState(false);
  const [days, setDays] = useState('90');
  if (!may('record')) return null;
  const [status, due] = [t('Fleet status', '船队状态'), t('What falls due', '到期事项')];
  return (
    <>
      <button onClick={() => setOpen(true)}>{t('Reports', '报告')}</button>
      {open && (
        <Dialog title={t('Reports', '报告')} onClose={() => setOpen(false)}>
          <div className="stack">
            {!live && (
              <p className="notice">
                {t('These two reports are always of today.', '这两份报告始终反映当前情况。')}
              </p>
            )}
            <div className="row spread">
              <strong>{status}</strong>
              <div className="row">
                <Links route="/reports/fleet-status" params={{ vessel }} name={status} />
              </div>
            </div>
            <div className="row spread">
              <strong>{due}</strong>
              <div className="row">
                <select
                  aria-label={t('Period', '时段')}
                  value={days}
                  onChange={({ target }) => setDays(target.value)}
                >
                  <Options of={['30', '90', '180', '365'].map((n) => [n, t(`${n} days`, `${n} 天内`)])} />
                </select>
                <Links route="/reports/falling-due" params={{ vessel, days }} name={due} />
              </div>
            </div>
            <p className="row small">
              {may('share') && (
                <>
                  <Go to="/settings/subscriptions">{t('Both by email, weekly', '每周邮件发送')}</Go>·
                  <Go to="/settings/feeds">{t('In your own calendar', '订阅到日历')}</Go>·
                </>
              )}
              <a href={urlOf('/vessels', { ...moment, format: 'xlsx' })} download>
                {t('Raw data', '原始数据')}
              </a>
            </p>
          </div>
        </Dialog>
      )}
    </>
  );
}
