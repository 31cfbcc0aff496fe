import { useState } from 'react';
import { entriesOf, type LoggedEvent } from '#events';
import { type Page, useApi } from '../lib/api.js';
import type { Wanted } from '../lib/entries.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { titleOfAction } from '../ui/actions.js';
import { Dialog } from '../ui/dialog.js';
import { Empty, Loaded } from '../ui/states.js';
import { CorrectDialog, type Correction } from './correct-dialog.js';
import { EventChooser } from './event-chooser.js';
import { type EntryProps, NewEntry } from './new-entry.js';
import { ResumeForm, SetAsideForm } from './set-aside-form.js';
import { VisitForm } from './visit-form.js';

interface Props {
  wanted: Wanted;
  onClose: () => void;
}

const useReport = (vessel: string) => useApi<ShipReport>(`/vessels/${encodeURIComponent(vessel)}/compliance`);

export default function RecordDialog(props: Props) {
  const { type } = props.wanted;
  return type === 'entry.amended' || type === 'entry.voided' ? (
    <Correct {...props} type={type} />
  ) : (
    <Record {...props} />
  );
}

/** A survey that is due is seldom the only one that the surveyor holds. */
const formFor = ({ type, data = {} }: Wanted) =>
  type === 'survey.completed' && Object.keys(data).sort().join() === 'certificate,survey' ? 'visit' : type;

function Record({ wanted, onClose }: Props) {
  const query = useReport(wanted.vessel);
  const [type, setType] = useState(formFor(wanted));
  const title = [type ? titleOfAction({ type }) : t('Record', '记录事件'), query.data?.ship.name];
  return (
    <Dialog wide title={title.filter(Boolean).join(' · ')} onClose={onClose}>
      {!type && <EventChooser onChoose={setType} />}
      {type && !wanted.type && (
        <p className="back">
          <button className="link" onClick={() => setType(undefined)}>
            ← {t('Something else', '其他事件')}
          </button>
        </p>
      )}
      {type && (
        <Loaded query={query}>
          {(report) => (
            <Form type={type} data={wanted.data} before={wanted.before} report={report} onSaved={onClose} />
          )}
        </Loaded>
      )}
    </Dialog>
  );
}

function Form({ type, ...props }: EntryProps & { type: NonNullable<Wanted['type']> }) {
  if (type === 'visit') return <VisitForm {...props} />;
  if (type === 'rule.set-aside') return <SetAsideForm {...props} />;
  return type === 'rule.resumed' ? <ResumeForm {...props} /> : <NewEntry type={type} {...props} />;
}

/** Opens the entry that a finding doubts, as it stands after its corrections. */
function Correct({ wanted: { vessel, data }, type, onClose }: Props & { type: Correction }) {
  const { target, data: proposed } = data as { target: string; data?: object };
  const report = useReport(vessel);
  const events = useApi<Page<LoggedEvent>>(`/vessels/${vessel}/events`, { id: target });
  // What was fetched for an earlier correction is not how the entry stands now.
  const entry =
    events.isFetchedAfterMount && entriesOf(events.data?.items ?? []).find(({ id }) => id === target);
  const [held, setHeld] = useState(entry);
  if (entry && !held) setHeld(entry);
  if (held && report.data)
    return (
      <CorrectDialog
        report={report.data}
        entry={held}
        proposed={{ type, data: proposed }}
        onClose={onClose}
      />
    );
  const error = events.error ?? report.error;
  if (!error && entry !== undefined) return null;
  return (
    <Dialog title={titleOfAction({ type })} onClose={onClose}>
      <Empty title={error?.message ?? t('That entry has been voided.', '该记录已作废。')} />
    </Dialog>
  );
}
