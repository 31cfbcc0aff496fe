import { useState } from 'react';
import { type EventType, paperNamed } from '#events';
import { timeText } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { useDraft } from './draft.js';
import { EntryForm } from './entry-form.js';
import { datedBy, futureFault, timeOfPaper } from './paper-date.js';
import { ScanField, useHolderField } from './paper-fields.js';
import { SchemaFields } from './schema-fields.js';
import { useTimeField } from './time-field.js';

export interface EntryProps {
  report: ShipReport;
  data?: object;
  before?: string;
  onSaved: () => void;
}

const WITH_SCAN =
  /^(certificate|survey|inspection|bottom|service\.completed|deficiency|fuel\.delivered|fuel\.sample|engine\.registered)/;

export function NewEntry({ type, data, before, report, onSaved }: EntryProps & { type: EventType }) {
  const { entry, recordStartsAt, service, voyage, position, policy, ...particulars } = report.ship;
  const [openedAt] = useState(Date.now);
  const [scan, setScan] = useState<File>();
  const [timed, setTimed] = useState(!datedBy[type]);
  const draft = useDraft(type, { ...(type === 'vessel.registered' && particulars), ...data });
  const { certificate, completedOn } = draft.data;
  // An inspection's hour matters, since she may not sail after it. Its day is a start.
  const noon = Date.parse(`${String(completedOn)}T12:00:00Z`);
  const time = useTimeField(report, before ? Date.parse(before) - 1000 : noon < openedAt ? noon : openedAt);
  const company = useHolderField(report);
  const ofCompany = typeof certificate === 'string' && paperNamed(certificate).ofCompany;

  const dateField = datedBy[type] ?? 'completedOn';
  const day = draft.data[dateField];
  const future = futureFault(day);
  const faults = future ? [...draft.faults, { field: dateField, message: future }] : draft.faults;
  const event = {
    vessel: report.vessel,
    type,
    occurredAt: timed ? time.occurredAt : timeOfPaper(day, report, openedAt),
    data: draft.data,
    scan,
    holder: ofCompany ? company.holder : undefined,
  };
  return (
    <EntryForm event={future || (timed && time.doubted) ? undefined : event} onSaved={onSaved}>
      {(showFaults) => (
        <>
          {before && (
            <p className="notice">
              {t(
                `If this entry was forgotten, it belongs before ${timeText(before)}. Change the time below to when it really happened.`,
                `如属漏记，其时间应在 ${timeText(before)} 之前。请将下方时间改为实际发生的时间。`,
              )}
            </p>
          )}
          {timed && time.field}
          <SchemaFields draft={{ ...draft, faults }} report={report} showFaults={showFaults} />
          {ofCompany && company.field}
          {WITH_SCAN.test(type) && <ScanField onChange={setScan} />}
          {!timed && (
            <p className="quiet small">
              {t('It counts from its own date, not from today.', '自其本身的日期起生效，而非录入之日。')}{' '}
              <button type="button" className="link" onClick={() => setTimed(true)}>
                {t('Give another time', '另行指定时间')}
              </button>
            </p>
          )}
        </>
      )}
    </EntryForm>
  );
}
