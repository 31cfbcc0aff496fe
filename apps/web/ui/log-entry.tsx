import type { ReactNode } from 'react';
import { catalogue, entriesOf, type Entry, isCorrection, type RecordedEvent } from '#events';
import { DAY, timeText } from '../lib/format.js';
import { label, say, t } from '../lib/words.js';

/** Fields whose values are terms of ours. Others are people's own text, and stay as written. */
const TERMS =
  /^(type|kind|reason|certificate|survey|ground|sample|level|trade|service|inspection|fuelType|item)$/;

function valueText(name: string, value: unknown): string {
  if (Array.isArray(value)) {
    return value.length <= 4 && value.every((item) => typeof item !== 'object')
      ? value.join(', ')
      : t(`${value.length} rows`, `${value.length} 项`);
  }
  if (typeof value === 'boolean') return value ? t('yes', '是') : t('no', '否');
  if (typeof value === 'object' && value)
    return Object.entries(value)
      .map(([key, inner]) => valueText(key, inner))
      .join(', ');
  return TERMS.test(name) ? label(String(value), name) : String(value);
}

export const Data = ({ type, data }: { type: string; data: object }) => (
  <p className="data">
    {Object.entries(data).map(([name, value]) => (
      <span key={name}>
        <span className="quiet">{label(name, type)}</span>{' '}
        {name === 'occurredAt' ? timeText(value as string) : valueText(name, value)}
      </span>
    ))}
  </p>
);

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
          <Data type={event.type} data={event.data} />
        </div>
        {standing && standing.data !== event.data && <Data type={event.type} data={standing.data} />}
        <p className="quiet small">
          № {event.sequence} ·{' '}
          {t(
            `recorded ${timeText(event.recordedAt)} by ${event.recordedBy}`,
            `${event.recordedBy} 记录于 ${timeText(event.recordedAt)}`,
          )}
        </p>
        {corrections.map(({ id, type, recordedBy, recordedAt, data }) => (
          <p key={id} className="small">
            {say(catalogue[type].title)} · {recordedBy} · {timeText(recordedAt)} · “{data.reason}”
          </p>
        ))}
      </div>
      {children}
    </li>
  );
}
