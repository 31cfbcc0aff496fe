import { useState } from 'react';
import { catalogue, type Entry } from '#events';
import type { ShipReport } from '../lib/report.js';
import { say, t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/form.js';
import { Choices } from '../ui/panel.js';
import { useDraft } from './draft.js';
import { EntryForm } from './entry-form.js';
import { canBeTyped } from './event-choices.js';
import { SchemaFields } from './schema-fields.js';
import { useTimeField } from './time-field.js';

export type Correction = 'entry.amended' | 'entry.voided';

export function CorrectDialog({
  report,
  entry,
  proposed,
  onClose,
}: {
  report: ShipReport;
  entry: Entry;
  /** What a finding suggests. */
  proposed?: { type: Correction; data?: object };
  onClose: () => void;
}) {
  const [type, setType] = useState(proposed?.type ?? 'entry.amended');
  const [reason, setReason] = useState('');
  const [madeAt] = useState(() => new Date().toISOString());
  const draft = useDraft(entry.type, proposed?.data ?? entry.data);
  const { field, occurredAt, doubted } = useTimeField(report, entry.at, entry.offsetMinutes ?? 0);
  const amending = type === 'entry.amended';

  // Only what was touched is amended: the field shows no fractions of a second, and must not round them away.
  const moved = Math.floor(entry.at / 1000) !== Date.parse(occurredAt) / 1000;
  const change = { ...(moved && { occurredAt }), ...(draft.typed !== entry.data && { data: draft.data }) };
  const event = {
    vessel: report.vessel,
    type,
    occurredAt: madeAt,
    data: { target: entry.id, reason, ...(amending && change) },
  };
  return (
    <Dialog wide title={`${t('Correct', '更正')}: ${say(catalogue[entry.type].title)}`} onClose={onClose}>
      <EntryForm
        event={amending && (draft.faults.length > 0 || doubted) ? undefined : event}
        onSaved={onClose}
      >
        {(showFaults) => (
          <>
            <p className="quiet">
              {t(
                'The original stays in the log, with your name and reason beside it.',
                '原记录将保留，并注明更正人和原因。',
              )}
            </p>
            {entry.type !== 'vessel.registered' && (
              <Choices
                name={t('Kind of correction', '更正方式')}
                value={type}
                onChange={setType}
                options={[
                  ['entry.amended', t('It was written wrongly', '内容有误')],
                  ['entry.voided', t('It never happened', '并未发生')],
                ]}
              />
            )}
            {amending && field}
            {amending && canBeTyped(entry.type) && (
              <SchemaFields draft={draft} report={report} showFaults={showFaults} />
            )}
            <Field label={t('Why it is being corrected', '更正原因')}>
              <input required value={reason} onChange={({ target }) => setReason(target.value)} />
            </Field>
          </>
        )}
      </EntryForm>
    </Dialog>
  );
}
