import { useState } from 'react';
import { t } from '../lib/words.js';
import { checked, useDraft } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import type { EntryProps } from '../record/new-entry.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';
import { Choices } from '../ui/panel.js';

/** Its start, its end, or both, as the record book of regulation 14.6 wants them. */
export function Changeover({ report, onSaved }: EntryProps) {
  const changingTo = report.fuel?.changingTo?.bdn;
  const [openedAt] = useState(Date.now);
  const [part, setPart] = useState<'both' | 'start' | 'end'>(changingTo ? 'end' : 'both');
  const fuel = useDraft('fuel.changeover-completed', { toBdn: changingTo });
  const start = {
    draft: useDraft('fuel.changeover-started'),
    time: useTimeField(report, openedAt),
    title: t('Started', '开始'),
  };
  const end = {
    draft: useDraft('fuel.changeover-completed'),
    time: useTimeField(report, openedAt),
    title: t('Completed', '完成'),
  };
  const parts = { both: [start, end], start: [start], end: [end] }[part];
  const entries = parts.map(({ draft: { type, typed }, time: { occurredAt } }) => {
    const { data } = checked(type, { ...(fuel.typed as object), ...(typed as object) });
    return { vessel: report.vessel, type, occurredAt, data };
  });
  const isBackwards = part === 'both' && Date.parse(start.time.occurredAt) >= Date.parse(end.time.occurredAt);
  return (
    <EntryForm
      event={isBackwards || parts.some(({ time }) => time.doubted) ? undefined : entries}
      onSaved={onSaved}
    >
      {(showFaults) => (
        <>
          <Choices
            name={t('What to log', '记录内容')}
            value={part}
            onChange={setPart}
            options={[
              ['both', t('All of it', '全过程')],
              ['start', t('Its start', '仅开始')],
              ['end', t('Its end', '仅完成')],
            ]}
          />
          <SchemaFields
            draft={fuel}
            only={['toBdn', 'consumer', 'pilotBdn']}
            report={report}
            showFaults={showFaults}
          />
          {parts.map(({ draft, time, title }) => (
            <fieldset key={title}>
              <legend>{title}</legend>
              <div className="stack">
                {time.field}
                <SchemaFields
                  draft={draft}
                  only={['lat', 'lon', 'lowSulphurTanks']}
                  report={report}
                  showFaults={showFaults}
                />
              </div>
            </fieldset>
          ))}
          {showFaults && isBackwards && (
            <p className="fault">{t('It must start before it is completed.', '开始时间须早于完成时间。')}</p>
          )}
        </>
      )}
    </EntryForm>
  );
}
