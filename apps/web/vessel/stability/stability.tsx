import { useState } from 'react';
import { urlOf } from '../../lib/api.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { language, t } from '../../lib/words.js';
import { Act } from '../../ui/actions.js';
import { Panel } from '../../ui/panel.js';
import { Empty } from '../../ui/states.js';
import { TopicFindings } from '../topic-findings.js';
import { BallastExchange } from './ballast-exchange.js';
import { Condition } from './condition.js';
import { LoadingEditor } from './loading-editor.js';
import { Results } from './results.js';

export function Stability({ report }: { report: ShipReport }) {
  const [tool, setTool] = useState<'editor' | 'exchange'>();
  const { moment, live } = useMoment();
  const { vessel, stability, loadingComputer } = report;
  const close = () => setTool(undefined);
  if (tool === 'editor' && stability) return <LoadingEditor report={report} onClose={close} />;
  const isAfloat = Boolean(stability?.gz.length);
  const tools = stability && (
    <>
      {(isAfloat || stability.total) && (
        <a
          className="button"
          href={urlOf(`/vessels/${vessel}/stability/report.pdf`, { ...moment, language })}
          target="_blank"
          rel="noreferrer"
        >
          PDF
        </a>
      )}
      {live && isAfloat && stability.bookletTanks.length > 0 && (
        <button onClick={() => setTool('exchange')}>{t('Ballast exchange', '压载水置换')}</button>
      )}
      {live && <button onClick={() => setTool('editor')}>{t('Loading editor', '装载编辑器')}</button>}
    </>
  );
  return (
    <>
      {loadingComputer && <Results vessel={vessel} section={loadingComputer} />}
      {tool === 'exchange' && live && stability && (
        <BallastExchange {...{ vessel, stability }} onClose={close} />
      )}
      {(stability ?? !loadingComputer) && (
        <Panel title={t('Present condition', '当前装载工况')} tools={tools}>
          {stability ? <Condition stability={stability} /> : <NoBooklet vessel={vessel} />}
        </Panel>
      )}
      <TopicFindings report={report} topic="stability" />
      <TopicFindings report={report} topic="lashing" />
    </>
  );
}

const NoBooklet = ({ vessel }: { vessel: string }) => (
  <Empty title={t('Her stability booklet is not on record', '尚未录入稳性手册')}>
    <p>
      {t(
        "Import its tables and record her loadings. Or state her load lines and limit curve once, and report her loading computer's results.",
        '可导入手册中的数据表并记录装载工况；也可只登记载重线和极限曲线，再报告装载仪的计算结果。',
      )}
    </p>
    <div className="row">
      <Act vessel={vessel} action={{ type: 'import', data: { kind: 'booklet' } }} className="" />
      <Act vessel={vessel} action={{ type: 'stability-limits.approved', data: {} }} className="">
        {t('State her limits', '登记限值')}
      </Act>
    </div>
  </Empty>
);
