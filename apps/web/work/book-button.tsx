import { lazy, Suspense, useState } from 'react';
import type { WorkView } from '#api';
import { type Page, useApi } from '../lib/api.js';
import type { Bookable } from '../lib/booking.js';
import { Go, useMoment } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { addressOf, warningOf, whenAndWhere } from './words.js';

const BookDialog = lazy(() => import('./book-dialog.js'));

/** What takes a surveyor, a yard or a technician. */
const BOOKABLE =
  /^(survey\.(window|bottom)|certificate\.validity|service\.interval|retrofit\.deadline|deficiency\.open|door\.fault|equipment\.working|drill\.defect|stability\.lightship)$/;

/** Books the work that a finding needs, or says what is booked for it. */
export function BookButton(props: Bookable) {
  const { may } = useSession();
  const { live } = useMoment();
  const { rule, status } = props.finding;
  return live && may('record') && status !== 'unknown' && BOOKABLE.test(rule) && <Booking {...props} />;
}

function Booking({ vessel, finding: { rule, subject } }: Bookable) {
  const { may } = useSession();
  const [open, setOpen] = useState(false);
  const works = useApi<Page<WorkView>>('/planned-work', { vessel }).data?.items;
  const work = works?.findLast(({ findings }) =>
    findings.some((it) => it.rule === rule && it.subject === subject),
  );
  const warning = work && warningOf(work);
  return (
    <>
      {work && (
        <Go to={addressOf(work)}>
          {t('Booked:', '已预约：')} {whenAndWhere(work)}
          {warning && <strong> · {warning}</strong>}
        </Go>
      )}
      {works && !work && may('share') && (
        <button type="button" className="act" onClick={() => setOpen(true)}>
          {t('Book', '预约')}
        </button>
      )}
      {open && (
        <Suspense>
          <BookDialog vessel={vessel} about={{ rule, subject }} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
