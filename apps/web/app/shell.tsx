import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { AlertView } from '#api';
import { type Page, useApi } from '../lib/api.js';
import { LIVE_MS } from '../lib/live.js';
import { Go } from '../lib/moment.js';
import { preview } from '../lib/preview.js';
import { t } from '../lib/words.js';
import { LinkLine } from '../offline/link-line.js';
import { SignOut } from '../offline/sign-out.js';
import { EntryHost } from '../record/entry-host.js';
import { Fallback } from '../ui/states.js';
import { Brand, LanguageSwitch } from './brand.js';
import { ownShipOf, useSession } from '../lib/session.js';
import { Following } from './following.js';
import { InstallationBanners } from './installation-banners.js';
import { PreviewBanner } from './preview-banner.js';
import { TimeBanner, TimeTravel } from './time-travel.js';

export function Shell({ children }: { children: ReactNode }) {
  const session = useSession();
  const { displayName, role, may, demo } = session;
  const [path] = useLocation();
  const unseen = useApi<Page<AlertView>>('/alerts', { state: 'unseen', limit: 20 }, LIVE_MS).data;
  const staff = role !== 'inspector';
  const home = ownShipOf(session) ? t('On board', '船上主页') : t('Fleet', '船队');
  const pages = [
    { to: '/', title: staff ? home : t('Vessel', '船舶'), shown: true },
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
          {!preview && <SignOut />}
        </div>
      </header>
      <main id="main" tabIndex={-1}>
        <TimeBanner />
        <Following />
        <InstallationBanners />
        {preview ? <PreviewBanner /> : <LinkLine />}
        <Fallback resetOn={path}>
          <EntryHost>{children}</EntryHost>
        </Fallback>
      </main>
    </>
  );
}
