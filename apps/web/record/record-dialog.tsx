import { useState } from 'react';
import { permissionToRecord } from '#api';
import { catalogue, type EventType } from '#events';
import { useApi } from '../lib/api.js';
import type { Wanted } from '../lib/entries.js';
import { useSession } from '../lib/session.js';
import type { ShipReport } from '../lib/report.js';
import { say, t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Options } from '../ui/form.js';
import { useDraft } from './draft.js';
import { EntryForm, useTimeField } from './entry-form.js';
import { commonest, eventChoices } from './event-choices.js';
import { SchemaFields } from './schema-fields.js';

const titleOf = (type: EventType) => say(catalogue[type].title);

export default function RecordDialog({ wanted, onClose }: { wanted: Wanted; onClose: () => void }) {
  const report = useApi<ShipReport>(`/vessels/${wanted.vessel}/compliance`).data;
  const { may } = useSession();
  const [type, setType] = useState<EventType | ''>(wanted.type ?? '');
  const groups = eventChoices.map(({ title, types }) => ({
    title,
    types: types.filter((one) => may(permissionToRecord(one))),
  }));
  if (!report) return null;
  return (
    <Dialog
      wide
      title={t(`Record for ${report.ship.name}`, `为 ${report.ship.name} 记录事件`)}
      onClose={onClose}
    >
      <div className="stack">
        <Field label={t('What happened', '事件类型')}>
          <select value={type} onChange={({ target }) => setType(target.value as EventType)}>
            <option value="" />
            {groups.map(
              ({ title, types }) =>
                types.length > 0 && (
                  <optgroup key={title} label={title}>
                    <Options of={types.map((one) => [one, titleOf(one)])} />
                  </optgroup>
                ),
            )}
          </select>
        </Field>
        {type ? (
          <NewEntry
            key={type}
            type={type}
            data={type === wanted.type ? wanted.data : undefined}
            report={report}
            onSaved={onClose}
          />
        ) : (
          <div className="tiles">
            {commonest.map((one) => (
              <button key={one} onClick={() => setType(one)}>
                {titleOf(one)}
              </button>
            ))}
          </div>
        )}
      </div>
    </Dialog>
  );
}

function NewEntry({
  type,
  data,
  report,
  onSaved,
}: {
  type: EventType;
  data?: object;
  report: ShipReport;
  onSaved: () => void;
}) {
  const { entry, recordStartsAt, service, voyage, position, policy, ...particulars } = report.ship;
  const draft = useDraft(type, { ...(type === 'vessel.registered' && particulars), ...data });
  const { field, occurredAt } = useTimeField(Date.now());
  return (
    <EntryForm event={{ vessel: report.vessel, type, occurredAt, data: draft.data }} onSaved={onSaved}>
      {(showFaults) => (
        <>
          <div className="fields">{field}</div>
          <SchemaFields draft={draft} report={report} showFaults={showFaults} />
        </>
      )}
    </EntryForm>
  );
}
