import { type FormEvent, useState } from 'react';
import { useSearchParams } from 'wouter';
import { fromField, timeText, toField } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/form.js';

export function TimeTravel() {
  const [open, setOpen] = useState(false);
  const [, setSearch] = useSearchParams();
  const { moment, live } = useMoment();
  const go = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const chosen = [...new FormData(event.currentTarget)].filter(([, value]) => value);
    setSearch(chosen.map(([name, value]) => [name, fromField(value as string)]));
    setOpen(false);
  };
  return (
    <>
      <button
        className={live ? 'clock' : 'clock away'}
        onClick={() => setOpen(true)}
        aria-label={t('Live or past: choose a time', '实时或回溯：选择时间')}
      >
        {live ? t('Live', '实时') : t('Not live', '非实时')}
      </button>
      {open && (
        <Dialog title={t('Go to another time', '查看其他时间')} onClose={() => setOpen(false)}>
          <form className="stack" onSubmit={go}>
            <Field
              label={t('As at (UTC)', '船上时间（UTC）')}
              hint={t('The ship’s time, past or future. Empty for now.', '可为过去或将来；留空表示现在。')}
            >
              <input
                type="datetime-local"
                step={1}
                name="at"
                defaultValue={moment.at && toField(moment.at)}
              />
            </Field>
            <Field
              label={t('As known at (UTC)', '获知时间（UTC）')}
              hint={t('Leaves out whatever was reported or corrected later.', '不计此后报告或更正的内容。')}
            >
              <input
                type="datetime-local"
                step={1}
                name="knownAt"
                defaultValue={moment.knownAt && toField(moment.knownAt)}
              />
            </Field>
            <div className="row">
              <button className="primary">{t('Show', '查看')}</button>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}

export function TimeBanner() {
  const [, setSearch] = useSearchParams();
  const {
    moment: { at, knownAt },
    live,
  } = useMoment();
  if (live) return null;
  return (
    <p className="banner row spread" role="status">
      <span>
        <strong>{t('Not live.', '非实时。')}</strong>{' '}
        {at && t(`As at ${timeText(at)}. `, `船上时间 ${timeText(at)}。`)}
        {knownAt && t(`As known at ${timeText(knownAt)}.`, `获知时间 ${timeText(knownAt)}。`)}
      </span>
      <button onClick={() => setSearch([])}>{t('Back to now', '回到现在')}</button>
    </p>
  );
}
