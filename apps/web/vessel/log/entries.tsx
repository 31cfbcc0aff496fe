import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Annotation } from '#api';
import { type Entry, isCorrection, type RecordedEvent } from '#events';
import { useSession } from '../../lib/session.js';
import { call, type Page, type Params, urlOf, useAction } from '../../lib/api.js';
import { timeText } from '../../lib/format.js';
import { keptFresh } from '../../lib/live.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { CorrectDialog } from '../../record/correct-dialog.js';
import { LogEntry, standingOf } from '../../ui/log-entry.js';
import { Panel } from '../../ui/panel.js';
import { Empty, Loaded, Trouble } from '../../ui/states.js';
import { AuditPack } from '../audit-pack.js';
import { TopicFindings } from '../topic-findings.js';
import { Filters, useFilters } from './filters.js';

const PAGE = 100;

/** Newest first, so that an entry's corrections are always loaded before it is. */
function useLog(vessel: string, filters: Params) {
  const { live } = useMoment();
  return useInfiniteQuery({
    queryKey: ['log', vessel, filters],
    initialPageParam: null as string | null,
    queryFn: ({ pageParam: cursor }) =>
      call<Page<RecordedEvent> & { annotations: Annotation[] }>(
        'GET',
        `/vessels/${vessel}/events`,
        undefined,
        {
          ...filters,
          order: 'newest-first',
          with: 'annotations',
          limit: PAGE,
          cursor,
        },
      ),
    getNextPageParam: ({ next }) => next,
    // A search may read the whole log, so it is not repeated unasked.
    ...keptFresh(`/vessels/${vessel}/events`, live && !filters.search && 8000),
  });
}

export function Entries({ report }: { report: ShipReport }) {
  const { vessel } = report;
  const { may } = useSession();
  const { live } = useMoment();
  const { params, isNarrowed } = useFilters();
  const [correcting, setCorrecting] = useState<Entry>();
  const log = useLog(vessel, params);
  const verify = useAction((which: object) => call('POST', `/vessels/${vessel}/verifications`, which));
  const attach = useAction(({ target, file }: { target: string; file: File }) =>
    call('POST', `/vessels/${vessel}/attachments`, file, { target, name: file.name }),
  );

  const events = log.data?.pages.flatMap(({ items }) => items) ?? [];
  const notes = new Map(log.data?.pages.flatMap((page) => page.annotations).map((note) => [note.id, note]));
  const corrections = events.filter(isCorrection);
  const tools = (
    <>
      <a
        className="button"
        href={urlOf(`/vessels/${vessel}/events`, {
          ...params,
          ...(!isNarrowed && { exceptType: undefined }),
          format: 'xlsx',
        })}
        download
      >
        {t('Export', '导出')}
      </a>
      {may('record') && <AuditPack vessel={vessel} />}
      {live && may('verify') && !isNarrowed && events[0] && (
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
      {report.findings.some(({ topic, status }) => topic === 'log' && status !== 'ok') && (
        <TopicFindings report={report} topic="log" />
      )}
      <Panel title={t('Log, last recorded first', '记录（按录入先后倒序）')} tools={tools}>
        <Filters />
        <Trouble error={verify.error ?? attach.error} />
        <Loaded query={log}>
          {() => (
            <ul className="list">
              {events.map((event) => (
                <LogEntry key={event.id} event={event} among={events}>
                  {actionsFor(event)}
                </LogEntry>
              ))}
            </ul>
          )}
        </Loaded>
        {log.isSuccess && events.length === 0 && (
          <Empty
            title={
              log.hasNextPage ? t('Nothing so far', '暂未找到') : t('No entry matches', '没有符合条件的记录')
            }
          />
        )}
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
