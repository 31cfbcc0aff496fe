import { useQuery } from '@tanstack/react-query';
import { lazy, Suspense } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { ApiError, call } from '../lib/api.js';
import { BookControl } from '../lib/booking.js';
import { t } from '../lib/words.js';
import { Empty, Loaded, Loading } from '../ui/states.js';
import { ownShipOf, Session, type SessionView } from '../lib/session.js';
import { BookButton } from '../work/book-button.js';
import { Shell } from './shell.js';
import { SignIn } from './sign-in.js';

const FleetPage = lazy(() => import('../fleet/fleet-page.js'));
const AlertsPage = lazy(() => import('../alerts/alerts-page.js'));
const VesselPage = lazy(() => import('../vessel/vessel-page.js'));
const TakeoverPage = lazy(() => import('../takeover/takeover-page.js'));
const MatrixPage = lazy(() => import('../certificates/matrix-page.js'));
const PortStatePage = lazy(() => import('../port-state/fleet-page.js'));
const BridgePage = lazy(() => import('../bridge/bridge-page.js'));
const CalendarPage = lazy(() => import('../calendar/calendar-page.js'));
const WorkPage = lazy(() => import('../work/work-page.js'));
const Welcome = lazy(() => import('./welcome.js'));
const SharedReport = lazy(() => import('./shared-report.js'));
const ImportPage = lazy(() => import('../imports/import-page.js'));
const RegisterPage = lazy(() => import('../record/register-page.js'));
const SettingsPage = lazy(() => import('../settings/settings-page.js'));

/** An inspector's link carries its secret in the fragment, which must not stay in the address bar. */
let linkToken = new URLSearchParams(location.hash.slice(1)).get('token');
const cameByLink = linkToken !== null;
if (cameByLink) history.replaceState(null, '', location.pathname + location.search);

async function whoIsHere(): Promise<SessionView | null> {
  try {
    const session = await (linkToken
      ? call<SessionView>('POST', '/session', { token: linkToken })
      : call<SessionView>('GET', '/session'));
    linkToken = null;
    return session;
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    linkToken = null;
    return null;
  }
}

export function App() {
  const query = useQuery<SessionView | null, ApiError>({
    queryKey: ['session', 'who'],
    queryFn: whoIsHere,
    refetchOnWindowFocus: false,
  });
  if (location.pathname === '/welcome')
    return (
      <Suspense>
        <Welcome />
      </Suspense>
    );
  if (query.data === null) return <SignIn linkExpired={cameByLink} />;
  if (!query.data)
    return (
      <main>
        <Loaded query={query}>{() => null}</Loaded>
      </main>
    );
  const { role, vessels, scope } = query.data;
  if (scope && scope.extent !== 'record')
    return (
      <Suspense>
        <SharedReport session={query.data} />
      </Suspense>
    );
  const own = ownShipOf(query.data);
  const home = role === 'inspector' ? `/vessels/${vessels?.[0]}` : own && `/on-board/${own}`;
  return (
    <Session value={query.data}>
      <BookControl value={BookButton}>
        <Shell>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/">{home ? <Redirect to={home} replace /> : <FleetPage />}</Route>
              <Route path="/on-board/:vessel?/:sheet?">
                {({ vessel, sheet }) => <BridgePage vessel={vessel} sheet={sheet} />}
              </Route>
              <Route path="/alerts/:id?">{({ id }) => <AlertsPage id={id} />}</Route>
              <Route path="/vessels/:vessel/take-over/:step?">
                {({ vessel, step }) => <TakeoverPage key={vessel} vessel={vessel} step={step} />}
              </Route>
              <Route path="/certificates">
                <MatrixPage />
              </Route>
              <Route path="/vessels/:vessel/:tab?">
                {({ vessel, tab }) => <VesselPage key={vessel} vessel={vessel} tab={tab} />}
              </Route>
              <Route path="/port-state">
                <PortStatePage />
              </Route>
              <Route path="/calendar">
                <CalendarPage />
              </Route>
              <Route path="/calendar/work/:id?">{({ id }) => <WorkPage id={id} />}</Route>
              <Route path="/import">
                <ImportPage />
              </Route>
              <Route path="/register">
                <RegisterPage />
              </Route>
              <Route path="/settings/:tab?">{({ tab }) => <SettingsPage tab={tab} />}</Route>
              <Route>
                <Empty title={t('There is no such page', '页面不存在')} />
              </Route>
            </Switch>
          </Suspense>
        </Shell>
      </BookControl>
    </Session>
  );
}
