import { useState } from 'react';
import { urlOf } from '../../lib/api.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { Panel } from '../../ui/panel.js';
import { Empty } from '../../ui/states.js';
import { TopicFindings } from '../topic-findings.js';
import { Condition } from './condition.js';
import { LoadingEditor } from './loading-editor.js';

export function Stability({ report }: { report: ShipReport }) {
  const [editing, setEditing] = useState(false);
  const { moment, live } = useMoment();
  const { vessel, stability } = report;
  if (editing && stability) return <LoadingEditor report={report} onClose={() => setEditing(false)} />;
  const tools = stability && (
    <>
      {stability.gz.length > 0 && (
        <a
          className="button"
          href={urlOf(`/vessels/${vessel}/stability/report.pdf`, moment)}
          target="_blank"
          rel="noreferrer"
        >
          PDF
        </a>
      )}
      {live && <button onClick={() => setEditing(true)}>{t('Loading editor', '装载编辑器')}</button>}
    </>
  );
  return (
    <>
      <Panel title={t('Present condition', '当前装载工况')} tools={tools}>
        {stability ? (
          <Condition stability={stability} />
        ) : (
          <Empty title={t('Her stability booklet is not on record', '尚未录入稳性手册')}>
            <p>
              {t(
                'Import its tables from a workbook, then record a loading.',
                '请先导入手册中的数据表，再记录装载工况。',
              )}
            </p>
          </Empty>
        )}
      </Panel>
      <TopicFindings report={report} topic="stability" />
      <TopicFindings report={report} topic="lashing" />
    </>
  );
}
