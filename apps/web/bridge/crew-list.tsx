import { useState } from 'react';
import { t } from '../lib/words.js';
import { checked, shapeOf } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import type { EntryProps } from '../record/new-entry.js';
import { OneField } from '../record/one-field.js';
import { useTimeField } from '../record/time-field.js';
import { NamesField, namesIn, Ticks } from './names.js';

const type = 'crew.changed';

/** Who is aboard, and a change of crew, whose counts follow from the names. */
export function CrewList({ report, onSaved }: EntryProps) {
  const { names = [], count = null } = report.crew ?? {};
  const [openedAt] = useState(Date.now);
  const time = useTimeField(report, openedAt);
  const [leavers, setLeavers] = useState<readonly string[]>([]);
  const [joining, setJoining] = useState('');
  const [unlisted, setUnlisted] = useState('');
  const [total, setTotal] = useState<string>();
  const [joiners, alreadyAboard] = [namesIn(joining), namesIn(unlisted)];
  const before = Math.max(count ?? 0, new Set([...names, ...alreadyAboard]).size);
  const crew = total ?? String(before - leavers.length + joiners.length);
  const { data, faults } = checked(type, { joined: joiners.length, crew, joiners, leavers, alreadyAboard });
  const changesNothing = leavers.length + joiners.length + alreadyAboard.length === 0 && total === undefined;
  const event = { vessel: report.vessel, type, occurredAt: time.occurredAt, data };
  return (
    <EntryForm event={time.doubted || changesNothing ? undefined : event} onSaved={onSaved}>
      {(showFaults) => (
        <>
          {names.length > 0 && (
            <fieldset>
              <legend>
                {t(
                  `${names.length} on the list. Tick any who leave`,
                  `名单上共 ${names.length} 人，请勾选离船者`,
                )}
              </legend>
              <Ticks names={names} ticked={leavers} onChange={setLeavers} />
            </fieldset>
          )}
          <NamesField
            title={t('Joining, one to a line', '新上船船员（每行一人）')}
            value={joining}
            onChange={setJoining}
          />
          <NamesField
            title={t('Aboard already, but not on the list', '原已在船但不在名单上的船员')}
            hint={t(
              'Start the list here. These do not count as a change of crew.',
              '首次建立名单请填在此处，不计为船员更换。',
            )}
            value={unlisted}
            onChange={setUnlisted}
          />
          <div className="fields">
            <OneField
              type={type}
              name="crew"
              shape={shapeOf(type).properties!.crew!}
              required
              title={t('Crew afterwards', '更换后船员总数')}
              value={crew}
              fault={showFaults ? faults.find(({ field }) => field === 'crew')?.message : undefined}
              onChange={setTotal}
            />
          </div>
          {time.field}
        </>
      )}
    </EntryForm>
  );
}
