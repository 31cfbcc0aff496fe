import { lazy, Suspense, useState } from 'react';
import { useMoment } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { ReportsButton } from '../reports/reports-button.js';
import { PageHead, Tabs } from '../ui/panel.js';

const BookDialog = lazy(() => import('./book-dialog.js'));

/** What the calendar and the list of planned work share. */
export function PlanningHead({ tab, vessel }: { tab: 'calendar' | 'work'; vessel?: string }) {
  const { may } = useSession();
  const { live } = useMoment();
  const [booking, setBooking] = useState(false);
  const tabs = [
    { id: 'calendar', to: '/calendar', title: t('Survey calendar', '检验日历') },
    { id: 'work', to: '/calendar/work', title: t('Planned work', '计划工作') },
  ];
  const about = {
    calendar: t(
      'Each window with its last day, and the fewest attendances that cover them all.',
      '各窗口及其截止日，以及可覆盖全部窗口的最少登轮次数。',
    ),
    work: t(
      'A booking settles nothing: only an entry in her log does.',
      '预约不等于完成，一切以船舶记录为准。',
    ),
  };
  return (
    <>
      <PageHead title={tabs.find(({ id }) => id === tab)!.title} about={about[tab]}>
        <ReportsButton vessel={vessel} />
        {may('share') && live && (
          <button className="primary" onClick={() => setBooking(true)}>
            {t('Book work', '预约工作')}
          </button>
        )}
      </PageHead>
      {may('record') && <Tabs name={t('Planning', '计划')} current={tab} tabs={tabs} />}
      {booking && (
        <Suspense>
          <BookDialog vessel={vessel} onClose={() => setBooking(false)} />
        </Suspense>
      )}
    </>
  );
}
