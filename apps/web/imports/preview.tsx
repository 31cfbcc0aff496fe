import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, useId, useState } from 'react';
import type { ImportSummary } from '#api';
import { catalogue, type DataOf, type EventType } from '#events';
import { useVessels } from '../lib/fleet.js';
import { type ApiError, call, FIXED, type Params, useAction } from '../lib/api.js';
import { figure, timeText } from '../lib/format.js';
import { Go } from '../lib/moment.js';
import { say, t } from '../lib/words.js';
import { Data } from '../ui/log-entry.js';
import { Figures, Panel } from '../ui/panel.js';
import { Loaded, Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { type Answers, questionOf } from './answers.js';
import { Changes, type Decided } from './changes.js';
import { leftOut } from './left-out.js';
import { Questions } from './questions.js';
import { placeText, remarkText } from './remarks.js';

const FAULTS_SHOWN = 100;

const BookletCheck = lazy(() => import('../booklet/booklet-check.js'));

function upload(route: string, files: readonly File[], params: Params) {
  const body = new FormData();
  for (const file of files) body.append('file', file);
  return call<ImportSummary>('POST', route, body, params);
}

interface Props {
  files: readonly File[];
  answers: Answers;
}

export function Preview({ files, answers }: Props) {
  const preview = useQuery<ImportSummary, ApiError>({
    queryKey: [FIXED, useId(), answers.params],
    queryFn: () => upload('/imports/preview', files, answers.params),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  const { faults = [], remarks = [], revision } = preview.data ?? {};
  const said = [...faults, ...(revision?.warnings ?? []), ...remarks];
  useEffect(() => answers.ask(said));
  return (
    <Panel title={t('Preview', '预览')}>
      <div className="stack">
        <Questions answers={answers} remarks={said} withFile={files.length > 1} />
        <Loaded query={preview}>
          {(summary) => (
            <Outcome
              key={JSON.stringify(answers.params)}
              {...{ files, answers, summary }}
              isStale={preview.isFetching}
            />
          )}
        </Loaded>
      </div>
    </Panel>
  );
}

function Outcome({ files, answers, summary, isStale }: Props & { summary: ImportSummary; isStale: boolean }) {
  const { events, faultCount, faults, skippable, remarks, revision } = summary;
  const { changes = [], warnings = [], unchangedRows = 0 } = revision ?? {};
  const [decided, setDecided] = useState<Decided>({});
  const idsTo = (decision: string) => changes.flatMap(({ id }) => (decided[id] === decision ? [id] : []));
  const [confirm, keep] = [idsTo('confirm'), idsTo('keep')];
  const store = useAction(async () => {
    const decisions = { confirm: confirm.join(), keep: keep.join(), skipBad: faultCount > 0 || undefined };
    const stored = await upload('/imports', files, { ...answers.params, ...decisions });
    answers.remember();
    return stored;
  });
  const edited = changes.filter(({ kind }) => kind === 'changed').length;
  const fresh = Math.max(0, events - unchangedRows - edited);
  const withFile = files.length > 1;
  const booklet = summary.sample.find(({ type }) => type === 'booklet.approved');
  // No figure can prove a booklet's origin or sign of trim, so here they are never assumed.
  const isUnsettled = remarks.some(({ remedy }) => remedy?.option === 'origin' || remedy?.option === 'trim');
  const sample = revision && unchangedRows + edited > 0 ? revision.newEntries : summary.sample;
  const counts: (readonly [string, number])[] = [
    [t('New entries', '新记录'), fresh],
    [t('Ships', '船舶'), summary.vessels.length],
    [t('Faults', '错误'), faultCount],
    ...(
      [
        [t('Changed', '已修改'), edited],
        [t('Gone', '已删除'), changes.length - edited],
        [t('Already in the log', '已有记录'), unchangedRows],
        ...Object.entries(summary.dropped).map(([reason, count]) => [leftOut(reason), count] as const),
      ] as const
    ).filter(([, count]) => count > 0),
  ];
  return (
    <div className="stack">
      <Figures items={counts.map(([name, count]) => [name, figure(count, 0)])} />
      {[...warnings, ...remarks.filter((remark) => !questionOf(remark))].map((remark, index) => (
        <p key={index} className={index < warnings.length ? 'notice due' : 'notice'}>
          {remarkText(remark, withFile)}
        </p>
      ))}
      <Table
        name={t('Faults', '错误')}
        rows={faults.slice(0, FAULTS_SHOWN)}
        columns={[
          [t('Where', '位置'), (fault) => placeText(fault, withFile) || fault.file],
          [t('What is wrong', '问题'), ({ message, messageZh }) => t(message, messageZh ?? message), 'fault'],
        ]}
      />
      {!store.data && <Changes changes={changes} decided={decided} onDecide={setDecided} />}
      {booklet && !store.data && (
        <Suspense>
          <BookletCheck
            vessel={booklet.vessel}
            booklet={booklet.data as DataOf<'booklet.approved'>}
            origin={answers.answers.origin}
          />
        </Suspense>
      )}
      <Trouble error={store.error} />
      {store.data && <Imported {...store.data} />}
      {!store.data && events > 0 && (faultCount === 0 || skippable) && (
        <div className="row">
          <button
            className="primary"
            disabled={store.isPending || isStale || isUnsettled}
            onClick={() => store.mutate()}
          >
            {actionText(fresh, confirm.length + keep.length, faultCount > 0)}
          </button>
          {isUnsettled && (
            <span className="quiet">
              {t('First say, above, how the booklet measures.', '请先在上方指明稳性手册的坐标与正负号。')}
            </span>
          )}
        </div>
      )}
      <Sample sample={sample.filter(({ type }) => type !== 'booklet.approved')} />
    </div>
  );
}

const changesText = (count: number) => (count === 1 ? '1 change' : `${count} changes`);

function actionText(entries: number, changes: number, isSkipping: boolean): string {
  const also = changes > 0 ? t(` and settle ${changesText(changes)}`, `，并处理 ${changes} 项改动`) : '';
  if (isSkipping)
    return t(`Skip the bad rows and import ${entries}`, `跳过错误行，导入 ${entries} 条`) + also;
  if (entries === 0 && changes > 0) return t(`Settle ${changesText(changes)}`, `处理 ${changes} 项改动`);
  return t(entries === 1 ? 'Import 1 entry' : `Import ${entries} entries`, `导入 ${entries} 条记录`) + also;
}

function Imported({ added, revision }: ImportSummary) {
  const count = (state: string) => revision?.changes.filter((change) => change.state === state).length ?? 0;
  const [corrected, pending] = [count('confirmed'), count('pending')];
  const entries = Math.max(0, added! - corrected);
  return (
    <p className={pending > 0 ? 'notice due' : 'notice ok'} role="status">
      {t(`Imported: ${entries} new entries.`, `导入完成：新增 ${entries} 条记录。`)}{' '}
      {corrected > 0 && t(`Amended or voided: ${corrected}. `, `已更正或作废 ${corrected} 条。`)}
      {pending > 0 && t(`Changes not recorded: ${pending}. `, `${pending} 项改动未记录。`)}
      <Go to="/">{t('See the fleet', '查看船队')}</Go>
    </p>
  );
}

function Sample({ sample }: Pick<ImportSummary, 'sample'>) {
  const { nameOf } = useVessels();
  return (
    <Table
      name={t('The first entries', '前几条记录')}
      rows={sample.slice(0, 12)}
      columns={[
        [t('Time', '时间'), ({ occurredAt }) => timeText(occurredAt), 'nowrap'],
        [t('Ship', '船舶'), ({ vessel }) => nameOf(vessel), 'nowrap'],
        [
          t('New entry', '新记录'),
          ({ type, data }) => (
            <>
              <strong>{say(catalogue[type as EventType].title)}</strong>
              <Data type={type} data={data} />
            </>
          ),
        ],
      ]}
    />
  );
}
