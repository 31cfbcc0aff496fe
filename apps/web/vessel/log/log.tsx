import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Annotation } from '#api';
import { type Entry, isCorrection, type RecordedEvent } from '#events';
import { useSession } from '../../lib/session.js';
import { call, LIVE_MS, type Page, urlOf, useAction } from '../../lib/api.js';
import { timeText } from '../../lib/format.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { CorrectDialog } from '../../record/correct-dialog.js';
import { LogEntry, standingOf } from '../../ui/log-entry.js';
import { Panel } from '../../ui/panel.js';
import { Loaded, Trouble } from '../../ui/states.js';
import { TopicFindings } from '../topic-findings.js';

const PAGE = 200;

/** Newest first, so that an entry's corrections are always loaded before it is. */
function useLog(vessel: string) {
  const {
    moment: { knownAt },
    live,
  } = useMoment();
  return useInfiniteQuery({
    queryKey: ['log', vessel, knownAt],
    initialPageParam: null as string | null,
    queryFn: async ({ pageParam: cursor }) => {
      const page = await call<Page<RecordedEvent>>('GET', `/vessels/${vessel}/events`, undefined, {
        order: 'newest-first',
        limit: PAGE,
        cursor,
        knownAt,
      });
      const range = { from: page.items.at(-1)?.sequence, to: page.items[0]?.sequence };
      return {
        ...page,
        notes: (await call<{ items: Annotation[] }>('GET', `/vessels/${vessel}/records`, undefined, range))
          .items,
      };
    },
    getNextPageParam: ({ next }) => next,
    refetchInterval: live && 2 * LIVE_MS,
  });
}

export function Log({ report }: { report: ShipReport }) {
  const { vessel } = report;
  const { may } = useSession();
  const { moment, live, now } = useMoment();
  const [withPositions, setWithPositions] = useState(false);
  const [correcting, setCorrecting] = useState<Entry>();
  const log = useLog(vessel);
  const verify = useAction((which: object) => call('POST', `/vessels/${vessel}/verifications`, which));
  const attach = useAction(({ target, file }: { target: string; file: File }) =>
    call('POST', `/vessels/${vessel}/attachments`, file, { target, name: file.name }),
  );

  const events = log.data?.pages.flatMap(({ items }) => items) ?? [];
  const notes = new Map(log.data?.pages.flatMap((page) => page.notes).map((note) => [note.id, note]));
  const corrections = events.filter(isCorrection);
  const shown = events.filter(
    ({ type, occurredAt }) =>
      (withPositions || type !== 'position.reported') && (!moment.at || Date.parse(occurredAt) <= now),
  );
  const tools = (
    <>
      <label className="check">
        <input
          type="checkbox"
          checked={withPositions}
          onChange={({ target }) => setWithPositions(target.checked)}
        />
        {t('Positions', '显示船位')}
      </label>
      <a
        className="button"
        href={urlOf(`/vessels/${vessel}/events`, { knownAt: moment.knownAt, format: 'xlsx' })}
        download
      >
        {t('Export', '导出')}
      </a>
      {live && may('verify') && events[0] && (
        <button onClick={() => verify.mutate({ through: events[0]?.sequence })}>
          {t(`Verify all to № ${events[0].sequence}`, `核签至第 ${events[0].sequence} 条`)}
        </button>
      )}
    </>
  );

  const actionsFor = (event: RecordedEvent) => {
    const { verified, correctedSince, attachments = [] } = notes.get(event.id) ?? {};
    const standing = live && may('record') ? standingOf(event, corrections) : undefined;
    return (
      <div className="row">
        {attachments.map(({ entry, name, sha256 }) => (
          <a key={entry} href={urlOf(`/vessels/${vessel}/attachments/${sha256}`)} download>
            {name}
          </a>
        ))}
        {verified && (
          <span className="tag" title={timeText(verified.at)}>
            ✓ {t(`Verified by ${verified.by}`, `${verified.by} 已核签`)}
          </span>
        )}
        {correctedSince && <span className="tag">{t('Needs verifying again', '需重新核签')}</span>}
        {live && may('verify') && !verified && event.type !== 'entry.verified' && (
          <button className="link" onClick={() => verify.mutate({ targets: [event.id] })}>
            {t('Verify', '核签')}
          </button>
        )}
        {standing && (
          <>
            <label className="attach">
              {t('Attach', '附件')}
              <input
                type="file"
                accept=".pdf,.png,.jpg,.jpeg,.tif,.tiff"
                onChange={({ target: { files } }) =>
                  files?.[0] && attach.mutate({ target: event.id, file: files[0] })
                }
              />
            </label>
            <button className="link" onClick={() => setCorrecting(standing)}>
              {t('Correct', '更正')}
            </button>
          </>
        )}
      </div>
    );
  };

  return (
    <>
      <TopicFindings report={report} topic="log" />
      <Panel title={t('Log, last recorded first', '记录（按录入先后倒序）')} tools={tools}>
        <Trouble error={verify.error ?? attach.error} />
        <Loaded query={log}>
          {() => (
            <ul className="list">
              {shown.map((event) => (
                <LogEntry key={event.id} event={event} among={corrections}>
                  {actionsFor(event)}
                </LogEntry>
              ))}
            </ul>
          )}
        </Loaded>
        {log.hasNextPage && (
          <button className="more" onClick={() => void log.fetchNextPage()}>
            {t('Show older', '显示更早的')}
          </button>
        )}
      </Panel>
      {correcting && (
        <CorrectDialog report={report} entry={correcting} onClose={() => setCorrecting(undefined)} />
      )}
    </>
  );
}
