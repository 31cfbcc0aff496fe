import { useState } from 'react';
import { catalogue } from '#events';
import { useVessels } from '../lib/fleet.js';
import { say, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { PageHead } from '../ui/panel.js';
import { type Choices, Preview } from './preview.js';
import { Templates } from './templates.js';

const AUTOMATIC = ['', t('As the file says', '按文件内容')] as const;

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
