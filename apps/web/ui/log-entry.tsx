import type { ReactNode } from 'react';
import { catalogue, entriesOf, type Entry, isCorrection, type RecordedEvent } from '#events';
import { DAY, timeText } from '../lib/format.js';
import { say, t } from '../lib/words.js';
import { Data } from './event-data.js';

export { Data };

/** An entry that waits on board has no stamp of the server's. */
const UNSENT = t('Waiting on this device', '在本设备等待发送');

/** An event as it now stands; nothing if it is void. `among` must hold its corrections. */
export const standingOf = (event: RecordedEvent, among: readonly RecordedEvent[]): Entry | undefined =>
  entriesOf([event, ...among.filter(isCorrection)]).find(({ id }) => id === event.id);

/** One line of the log. A corrected entry shows what was first written, and who changed it, when and why. */
export function LogEntry({
  event,
  among,
  children,
}: {
  event: RecordedEvent;
  among: readonly RecordedEvent[];
  children?: ReactNode;
}) {
  const corrections = among.filter(isCorrection).filter(({ data }) => data.target === event.id);
  const corrected = corrections.length > 0 && !isCorrection(event);
  const standing = corrected ? standingOf(event, among) : undefined;
  // An amendment's data is worded as that of the entry which it amends.
  const amended = event.type === 'entry.amended' && {
    type: among.find(({ id }) => id === event.data.target)?.type ?? event.type,
    data: event.data.data,
  };
  const late = Date.parse(event.recordedAt) - Date.parse(event.occurredAt) > DAY;
  return (
    <li className="entry">
      <time>
        {corrected && standing?.at !== Date.parse(event.occurredAt) ? (
          <>
            <s>{timeText(event.occurredAt)}</s> {standing && timeText(standing.at)}
          </>
        ) : (
          timeText(event.occurredAt)
        )}
      </time>
      <div>
        <strong>{say(catalogue[event.type].title)}</strong>
        {corrected && <span className="tag">{standing ? t('Amended', '已更正') : t('Void', '已作废')}</span>}
        {late && <span className="tag">{t('Late entry', '补记')}</span>}
        <div className={corrected && standing?.data !== event.data ? 'struck' : undefined}>
          <Data type={event.type} data={amended ? { ...event.data, data: undefined } : event.data} />
          {amended && amended.data && <Data type={amended.type} data={amended.data} />}
        </div>
        {standing && standing.data !== event.data && <Data type={event.type} data={standing.data} />}
        <p className="quiet small">
          {event.recordedAt
            ? t(
                `№ ${event.sequence} · recorded ${timeText(event.recordedAt)} by ${event.recordedBy}`,
                `№ ${event.sequence} · ${event.recordedBy} 记录于 ${timeText(event.recordedAt)}`,
              )
            : UNSENT}
        </p>
        {corrections.map(({ id, type, recordedBy, recordedAt, data }) => (
          <p key={id} className="small">
            {say(catalogue[type].title)} · {recordedAt ? `${recordedBy} · ${timeText(recordedAt)}` : UNSENT} ·
            “{data.reason}”
          </p>
        ))}
      </div>
      {children}
    </li>
  );
}
