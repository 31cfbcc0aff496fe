import { useState } from 'react';
import { t } from '../lib/words.js';
import { useDraft } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import type { EntryProps } from '../record/new-entry.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';
import { NamesField, namesIn, Ticks } from './names.js';

/** A drill, with those who took part ticked off the crew list. Nobody is ticked until the officer says so. */
export function Drill({ report, onSaved }: EntryProps) {
  const names = report.crew?.names ?? [];
  const [openedAt] = useState(Date.now);
  const time = useTimeField(report, openedAt);
  const draft = useDraft('drill.held');
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const [others, setOthers] = useState('');
  const attended = [...new Set([...ticked, ...namesIn(others)])];
  const data = { ...draft.data, ...(attended.length > 0 && { attended }) };
  const event = { vessel: report.vessel, type: draft.type, occurredAt: time.occurredAt, data };
  const everybody = ticked.length === names.length;
  return (
    <EntryForm event={time.doubted ? undefined : event} onSaved={onSaved}>
      {(showFaults) => (
        <>
          {time.field}
          <SchemaFields
            draft={draft}
            only={draft.data.kind === 'other' || draft.data.name ? ['kind', 'name'] : ['kind']}
            showFaults={showFaults}
          />
          {names.length > 0 && (
            <fieldset>
              <legend>
                {t(
                  `Who took part: ${ticked.length} of ${names.length}`,
                  `参加人员：${ticked.length} / ${names.length}`,
                )}
              </legend>
              <button type="button" className="link" onClick={() => setTicked(everybody ? [] : names)}>
                {everybody ? t('Tick nobody', '全不选') : t('Tick everybody', '全选')}
              </button>
              <Ticks names={names} ticked={ticked} onChange={setTicked} />
            </fieldset>
          )}
          <NamesField
            title={
              names.length > 0
                ? t('Any not on the crew list, one to a line', '不在名单上的参加人员（每行一人）')
                : t('Who took part, one to a line (optional)', '参加人员（每行一人，选填）')
            }
            value={others}
            onChange={setOthers}
          />
          <SchemaFields draft={draft} only={['defects', 'remarks']} showFaults={showFaults} />
        </>
      )}
    </EntryForm>
  );
}
