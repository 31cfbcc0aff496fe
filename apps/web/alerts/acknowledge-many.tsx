import { call, useAction } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Field, Form, textIn } from '../ui/form.js';

/** One note for the alerts that are ticked. */
export function AcknowledgeMany({ ids, onDone }: { ids: readonly string[]; onDone: () => void }) {
  const acknowledge = useAction(async (note: string) => {
    await call('POST', '/alerts/acknowledge', { ids, ...(note.trim() && { note }) });
    onDone();
  });
  return (
    <div className="many">
      <Form
        action={acknowledge}
        submit={t(`Acknowledge ${ids.length}`, `确认 ${ids.length} 条`)}
        read={(values) => textIn(values, 'note')}
      >
        <Field label={t('Note for them all', '统一备注')}>
          <textarea name="note" rows={1} maxLength={2000} />
        </Field>
      </Form>
    </div>
  );
}
