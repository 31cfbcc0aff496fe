import { useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { catalogue, type EventType } from '#events';
import type { ImportSummary, TemplateView } from '../../server/imports/views.js';
import { useVessels } from '../fleet/fleet.js';
import { type ApiError, call, FIXED, type Page, urlOf, useAction, useApi } from '../lib/api.js';
import { figure, timeText } from '../lib/format.js';
import { Go } from '../lib/moment.js';
import { language, say, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { Data } from '../ui/log-entry.js';
import { Figures, PageHead, Panel } from '../ui/panel.js';
import { Loaded, Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';

const FAULTS_SHOWN = 100;
const AUTOMATIC = ['', t('As the file says', '按文件内容')] as const;

type Choices = Record<string, string>;

export default function ImportPage() {
  const { options: ships } = useVessels();
  const [files, setFiles] = useState<{ list: File[]; number: number }>();
  const [choices, setChoices] = useState<Choices>({});
  const [over, setOver] = useState(false);
  const take = (given: FileList | null) =>
    given?.length && setFiles({ list: [...given], number: Date.now() });
  const choice = (name: string, title: string, options: readonly (readonly [string, string])[]) => (
    <Field label={title}>
      <select
        value={choices[name] ?? ''}
        onChange={({ target }) => setChoices({ ...choices, [name]: target.value })}
      >
        <Options of={[AUTOMATIC, ...options]} />
      </select>
    </Field>
  );
  const plain = (values: string[]) => values.map((value) => [value, value] as const);
  return (
    <>
      <PageHead
        title={t('Import', '导入')}
        about={t(
          'Registers in CSV or Excel, stability booklets, OVD reports and AIS tracks. Importing a file twice adds nothing.',
          '支持 CSV 或 Excel 台账、稳性手册、OVD 报告和 AIS 航迹。重复导入不会产生重复记录。',
        )}
      />
      <div className="columns uneven">
        <div className="stack">
          <div className="panel stack">
            <div
              className={over ? 'drop over' : 'drop'}
              onDragOver={(event) => {
                event.preventDefault();
                setOver(true);
              }}
              onDragLeave={() => setOver(false)}
              onDrop={(event) => {
                event.preventDefault();
                setOver(false);
                take(event.dataTransfer.files);
              }}
            >
              <strong>
                {files?.list.map(({ name }) => name).join(', ') ?? t('Drop a file here', '将文件拖到此处')}
              </strong>
              <span className="quiet">
                {t('Nothing is stored until you have seen the preview.', '确认预览之前不会保存任何内容。')}
              </span>
              <input
                type="file"
                multiple
                aria-label={t('File to import', '要导入的文件')}
                onChange={({ target }) => take(target.files)}
              />
            </div>
            <div className="fields">
              {choice('vessel', t('Ship', '船舶'), ships)}
              {choice(
                'timezone',
                t('Time zone', '时区'),
                plain(['UTC', ...Intl.supportedValuesOf('timeZone')]),
              )}
              {choice('dateOrder', t('03/04/2026 means', '03/04/2026 表示'), [
                ['dmy', t('3 April', '4 月 3 日')],
                ['mdy', t('March 4', '3 月 4 日')],
              ])}
              {choice('decimal', t('Decimal mark', '小数点'), [
                ['point', '1.5'],
                ['comma', '1,5'],
              ])}
              {choice('encoding', t('Encoding', '编码'), plain(['utf-8', 'gb18030', 'windows-1252']))}
              {choice(
                'type',
                t('Kind of record', '记录类型'),
                Object.entries(catalogue).map(([type, { title }]) => [type, say(title)] as const),
              )}
            </div>
          </div>
          {files && (
            <Preview key={JSON.stringify([files.number, choices])} files={files.list} choices={choices} />
          )}
        </div>
        <Templates />
      </div>
    </>
  );
}

function Preview({ files, choices }: { files: File[]; choices: Choices }) {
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

function Templates() {
  const query = useApi<Page<TemplateView>>('/import-templates');
  const link = (template: string, format: string, title: string) => (
    <a href={urlOf(`/import-templates/${template}`, { format, language })} download>
      {title}
    </a>
  );
  const table = (rows: readonly TemplateView[], name: string) => (
    <Table
      name={name}
      rows={rows}
      columns={[
        [t('Record', '记录'), ({ title }) => say(title)],
        [
          '',
          ({ template }) => (
            <>
              {link(template, 'xlsx', 'Excel')} · {link(template, 'csv', 'CSV')}
            </>
          ),
          'number',
        ],
      ]}
    />
  );
  return (
    <Panel title={t('Templates', '模板')}>
      <Loaded query={query}>
        {({ items }) => (
          <>
            {table(
              items.filter(({ everyday }) => everyday),
              t('Everyday templates', '常用模板'),
            )}
            <details>
              <summary>{t('Every other record', '其他记录')}</summary>
              {table(
                items.filter(({ everyday }) => !everyday),
                t('Other templates', '其他模板'),
              )}
            </details>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
