import { useState } from 'react';
import { t } from '../lib/words.js';
import { checked, shapeOf } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import type { EntryProps } from '../record/new-entry.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';

const type = 'fuel.delivered';

/** Every delivery note of one bunkering. A second grade comes from the same supplier in the same port. */
export function Bunkering({ report, onSaved }: EntryProps) {
  const { atSea, arrival } = report.ship.voyage;
  const [openedAt] = useState(Date.now);
  const time = useTimeField(report, openedAt);
  const [notes, setNotes] = useState<unknown[]>([{ port: atSea ? undefined : arrival?.port }]);
  const drafts = notes.map((typed, index) => ({
    type: 'fuel.delivered' as const,
    shape: shapeOf(type),
    typed,
    setTyped: (next: unknown) => setNotes((all) => all.with(index, next)),
    ...checked(type, typed),
  }));
  const { port, supplier } = drafts[0]!.data;
  const entries = drafts.map(({ data }) => ({
    vessel: report.vessel,
    type,
    occurredAt: time.occurredAt,
    data,
  }));
  return (
    <EntryForm
      event={time.doubted ? undefined : entries}
      onSaved={onSaved}
      tools={
        <>
          <button type="button" onClick={() => setNotes([...notes, { port, supplier }])}>
            {t('Add another note', '添加交付单')}
          </button>
          {notes.length > 1 && (
            <button type="button" className="link" onClick={() => setNotes(notes.slice(0, -1))}>
              {t('Remove the last', '删除最后一份')}
            </button>
          )}
        </>
      }
    >
      {(showFaults) => (
        <>
          {time.field}
          {drafts.map((draft, index) => (
            <fieldset key={index}>
              <legend>{t(`Delivery note ${index + 1}`, `燃油交付单 ${index + 1}`)}</legend>
              <SchemaFields draft={draft} report={report} showFaults={showFaults} />
            </fieldset>
          ))}
        </>
      )}
    </EntryForm>
  );
}
