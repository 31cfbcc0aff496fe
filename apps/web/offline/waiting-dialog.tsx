import { useState } from 'react';
import { catalogue, entriesOf, type Entry, type EventType, type LoggedEvent } from '#events';
import { useApi } from '../lib/api.js';
import { useDevice } from '../lib/device.js';
import { timeText } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { say, t } from '../lib/words.js';
import { CorrectDialog } from '../record/correct-dialog.js';
import { useDraft } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import { discard, type Kept, tryAgain, unsentFor } from '../record/outbox.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';
import { Dialog } from '../ui/dialog.js';
import { Confirm } from '../ui/form.js';
import { Data } from '../ui/log-entry.js';
import { Empty, Loaded } from '../ui/states.js';
import { exportUnsent } from './export-unsent.js';

const titleOf = ({ type }: { type: string }) => say(catalogue[type as EventType].title);

/** The entries that the office has not had: to read, to correct, or to send some other way. */
export default function WaitingDialog({ onClose }: { onClose: () => void }) {
  const session = useSession();
  const { kept: ship, uncounted } = useDevice();
  const [correcting, setCorrecting] = useState<{ kept: Kept; entry: Entry }>();
  const unsent = unsentFor(session);
  const standingOf = (some: readonly Kept[]) =>
    entriesOf(some.map(({ event }, sequence) => ({ ...event, sequence }) as LoggedEvent));
  const standing = [
    ...standingOf(unsent.filter(({ refusal }) => !refusal)),
    ...unsent.flatMap((kept) => (kept.refusal ? standingOf([kept]) : [])),
  ];
  if (correcting) return <Correct {...correcting} onClose={() => setCorrecting(undefined)} />;
  return (
    <Dialog wide title={t('Not with the office yet', '尚未送达岸基的记录')} onClose={onClose}>
      {unsent.length === 0 ? (
        <Empty title={t('The office has them all', '岸基已全部收到')} />
      ) : (
        <div className="stack">
          <p className="quiet">
            {t(
              'They go by themselves when the server answers. If you can send a file sooner, the office can import it: nothing is then logged twice.',
              '连接恢复后将自动发送。如能先行传送文件，岸基可直接导入，不会重复记录。',
            )}
          </p>
          <div className="row">
            <button onClick={() => exportUnsent(unsent)}>{t('Save them to a file', '导出为文件')}</button>
          </div>
          <ul className="list">
            {unsent.toReversed().map((kept) => {
              const { event, owner, refusal } = kept;
              const entry = standing.find(({ id }) => id === event.id);
              const isMine = owner === session.name;
              const isVoid = !entry && !('target' in event.data);
              return (
                <li key={event.id} className="entry">
                  <time>{timeText(entry?.at ?? event.occurredAt)}</time>
                  <div>
                    <strong>{titleOf(event)}</strong>
                    {event.vessel !== ship?.vessel && <span className="tag">{event.vessel}</span>}
                    {isVoid && <span className="tag">{t('Void', '已作废')}</span>}
                    {uncounted?.includes(event.id) && (
                      <span className="tag">{t('Not counted', '未计入')}</span>
                    )}
                    <Data type={event.type} data={entry?.data ?? event.data} />
                    {!isMine && (
                      <p className="quiet small">
                        {t(`It goes when ${owner} signs in here.`, `待 ${owner} 在本设备登录后发送。`)}
                      </p>
                    )}
                    {refusal && (
                      <p className="fault">
                        {t('Refused:', '已被拒收：')} {refusal}
                      </p>
                    )}
                  </div>
                  {isMine && (
                    <div className="row">
                      {entry && (
                        <button className="link" onClick={() => setCorrecting({ kept, entry })}>
                          {t('Correct', '更正')}
                        </button>
                      )}
                      {refusal && (
                        <button className="link" onClick={() => tryAgain(kept)}>
                          {t('Send again', '重新发送')}
                        </button>
                      )}
                      {refusal && <Confirm onConfirm={() => discard([kept])}>{t('Discard', '丢弃')}</Confirm>}
                    </div>
                  )}
                </li>
              );
            })}
          </ul>
        </div>
      )}
    </Dialog>
  );
}

interface Correcting {
  kept: Kept;
  entry: Entry;
  onClose: () => void;
}

/** The office may have a waiting entry already, by a file or a lost answer, so only a refused one is rewritten. */
function Correct(props: Correcting) {
  const { kept, entry, onClose } = props;
  const query = useApi<ShipReport>(`/vessels/${kept.event.vessel}/compliance`);
  if (query.data && !kept.refusal)
    return <CorrectDialog report={query.data} entry={entry} onClose={onClose} />;
  return (
    <Dialog wide title={`${t('Correct', '更正')}: ${titleOf(entry)}`} onClose={onClose}>
      {kept.refusal ? (
        <Rewrite {...props} report={query.data} />
      ) : (
        <Loaded query={query}>{() => null}</Loaded>
      )}
    </Dialog>
  );
}

function Rewrite({ kept, entry, report, onClose }: Correcting & { report?: ShipReport }) {
  const draft = useDraft(entry.type, entry.data);
  const { field, occurredAt, doubted } = useTimeField(kept.event, entry.at, entry.offsetMinutes ?? 0);
  const event = { vessel: kept.event.vessel, type: entry.type, occurredAt, data: draft.data };
  const replace = () => {
    discard([kept]);
    onClose();
  };
  return (
    <EntryForm event={doubted ? undefined : event} onSaved={replace}>
      {(showFaults) => (
        <>
          <p className="notice breach">{kept.refusal}</p>
          {field}
          <SchemaFields draft={draft} report={report} showFaults={showFaults} />
        </>
      )}
    </EntryForm>
  );
}
