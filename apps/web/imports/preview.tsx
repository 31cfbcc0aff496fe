import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import type { ImportSummary } from '#api';
import { catalogue, type EventType } from '#events';
import { useVessels } from '../lib/fleet.js';
import { type ApiError, call, FIXED, useAction } from '../lib/api.js';
import { figure, timeText } from '../lib/format.js';
import { Go } from '../lib/moment.js';
import { say, t } from '../lib/words.js';
import { Data } from '../ui/log-entry.js';
import { Figures, Panel } from '../ui/panel.js';
import { Loaded, Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';

const FAULTS_SHOWN = 100;

export type Choices = Record<string, string>;

export function Preview({ files, choices }: { files: File[]; choices: Choices }) {
  const { nameOf } = useVessels();
  const send = (route: string, skipBad?: true) => {
    const body = new FormData();
    for (const file of files) body.append('file', file);
    return call<ImportSummary>('POST', route, body, { ...choices, skipBad });
  };
  const preview = useQuery<ImportSummary, ApiError>({
    queryKey: [FIXED, useId()],
    queryFn: () => send('/imports/preview'),
    staleTime: Infinity,
    gcTime: 0,
  });
  const store = useAction((skipBad?: true) => send('/imports', skipBad));
  return (
    <Panel title={t('Preview', '预览')}>
      <Loaded query={preview}>
        {({ events, vessels, faultCount, faults, skippable, notes, sample, dropped }) => (
          <div className="stack">
            <Figures
              items={[
                [t('Entries', '记录'), figure(events, 0)],
                [t('Ships', '船舶'), vessels.length],
                [t('Faults', '错误'), figure(faultCount, 0)],
                ...Object.entries(dropped),
              ]}
            />
            {notes.map((note) => (
              <p key={note} className="notice">
                {note}
              </p>
            ))}
            <Table
              name={t('Faults', '错误')}
              rows={faults.slice(0, FAULTS_SHOWN)}
              columns={[
                [
                  t('Where', '位置'),
                  ({ file, sheet, row, column }) =>
                    [files.length > 1 && file, sheet, row && t(`row ${row}`, `第 ${row} 行`), column]
                      .filter(Boolean)
                      .join(', '),
                ],
                [t('What is wrong', '问题'), ({ message }) => message, 'fault'],
              ]}
            />
            <Trouble error={store.error} />
            {store.data ? (
              <p className="notice ok" role="status">
                {t(
                  `Imported: ${store.data.added} new entries.`,
                  `导入完成：新增 ${store.data.added} 条记录。`,
                )}{' '}
                <Go to="/">{t('See the fleet', '查看船队')}</Go>
              </p>
            ) : (
              events > 0 &&
              (faultCount === 0 || skippable) && (
                <div className="row">
                  <button
                    className="primary"
                    disabled={store.isPending}
                    onClick={() => store.mutate(faultCount > 0 || undefined)}
                  >
                    {faultCount > 0
                      ? t(`Skip the bad rows and import ${events}`, `跳过错误行，导入 ${events} 条`)
                      : t(`Import ${events} entries`, `导入 ${events} 条记录`)}
                  </button>
                </div>
              )
            )}
            <Table
              name={t('The first entries', '前几条记录')}
              rows={sample.slice(0, 12)}
              columns={[
                [t('Time', '时间'), ({ occurredAt }) => timeText(occurredAt), 'nowrap'],
                [t('Ship', '船舶'), ({ vessel }) => nameOf(vessel), 'nowrap'],
                [
                  t('Entry', '记录'),
                  ({ type, data }) => (
                    <>
                      <strong>{say(catalogue[type as EventType].title)}</strong>
                      <Data type={type} data={data} />
                    </>
                  ),
                ],
              ]}
            />
          </div>
        )}
      </Loaded>
    </Panel>
  );
}
