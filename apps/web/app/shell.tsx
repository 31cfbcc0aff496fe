import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { AlertView } from '#api';
import { call, LIVE_MS, type Page, useApi } from '../lib/api.js';
import { Go } from '../lib/moment.js';
import { t } from '../lib/words.js';
import { EntryHost } from '../record/entry-host.js';
import { Unsent } from '../record/unsent.js';
import { Fallback } from '../ui/states.js';
import { Brand, LanguageSwitch } from './brand.js';
import { useSession } from '../lib/session.js';
import { InstallationBanners } from './installation-banners.js';
import { TimeBanner, TimeTravel } from './time-travel.js';

const signOut = () => void call('DELETE', '/session').then(() => location.assign('/'));

export function Shell({ children }: { children: ReactNode }) {
  const { displayName, role, may, demo } = useSession();
  const [path] = useLocation();
  const unseen = useApi<Page<AlertView>>('/alerts', { state: 'unseen', limit: 20 }, LIVE_MS).data;
  const staff = role !== 'inspector';
  const pages = [
    { to: '/', title: staff ? t('Fleet', '船队') : t('Vessel', '船舶'), shown: true },
    { to: '/alerts', title: t('Alerts', '警报'), shown: true },
    { to: '/calendar', title: t('Calendar', '日历'), shown: true },
    { to: '/import', title: t('Import', '导入'), shown: may('record') },
    { to: '/settings', title: t('Settings', '设置'), shown: staff },
  ].filter(({ shown }) => shown);
  const current = pages.findLast(({ to }) => path.startsWith(to));
  return (
    <>
      <a className="skip" href="#main">
        {t('Skip to content', '跳至正文')}
      </a>
      <header className="bar">
        <Go to="/">
          <Brand />
        </Go>
        <nav aria-label={t('Main', '主导航')}>
          {pages.map(({ to, title }) => (
            <Go key={to} to={to} aria-current={to === current?.to ? 'page' : undefined}>
              {title}
              {to === '/alerts' && !!unseen?.items.length && (
                <span className="count">
                  {unseen.items.length}
                  {unseen.next && '+'}
                </span>
              )}
            </Go>
          ))}
        </nav>
        <div className="tools">
          <TimeTravel />
          <LanguageSwitch />
          <span className="wide-only">{demo ? t('Demo', '演示') : displayName}</span>
          <button className="link" onClick={signOut}>
            {t('Sign out', '退出')}
          </button>
        </div>
      </header>
      <main id="main" tabIndex={-1}>
        <TimeBanner />
        <InstallationBanners />
        <Unsent />
        <Fallback resetOn={path}>
          <EntryHost>{children}</EntryHost>
        </Fallback>
      </main>
    </>
  );
}
