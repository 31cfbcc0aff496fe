import { useState } from 'react';
import { useSearchParams } from 'wouter';
import { useVessels } from '../lib/fleet.js';
import { t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { PageHead } from '../ui/panel.js';
import { useAnswers } from './answers.js';
import { OPTIONS } from './options.js';
import { Preview } from './preview.js';
import { Templates } from './templates.js';

const AUTOMATIC = ['', t('As the file says', '按文件内容')] as const;
const OFFERED = ['vessel', 'timezone', 'dateOrder', 'decimal', 'encoding', 'type'];

export default function ImportPage() {
  const { options: ships } = useVessels();
  const [files, setFiles] = useState<{ list: File[]; number: number }>();
  const vessel = useSearchParams()[0].get('vessel');
  const answers = useAnswers(files?.list ?? [], vessel ? { vessel } : {});
  const [over, setOver] = useState(false);
  const take = (given: FileList | null) => {
    if (!given?.length) return;
    answers.reset();
    setFiles({ list: [...given], number: (files?.number ?? 0) + 1 });
  };
  return (
    <>
      <PageHead
        title={t('Import', '导入')}
        about={t(
          'Your own registers and noon reports, stability booklets, routes and tracks. Import a register again after editing it, and you are shown what changed.',
          '支持自有台账、正午报告、稳性手册、航线和航迹。台账修改后再次导入，即可看到其中的改动。',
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
                // The same file may be chosen again once it is edited.
                onClick={({ currentTarget }) => (currentTarget.value = '')}
              />
            </div>
            <div className="fields">
              {OFFERED.map((option) => (
                <Field key={option} label={OPTIONS[option]!.title}>
                  <select
                    value={answers.answers[option] ?? ''}
                    onChange={({ target }) => answers.answer(option, target.value)}
                  >
                    <Options of={[AUTOMATIC, ...(OPTIONS[option]!.choices ?? ships)]} />
                  </select>
                </Field>
              ))}
            </div>
          </div>
          {files && <Preview key={files.number} files={files.list} answers={answers} />}
        </div>
        <Templates />
      </div>
    </>
  );
}
