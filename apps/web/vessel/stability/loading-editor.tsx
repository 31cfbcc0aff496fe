import { useState } from 'react';
import { useSession } from '../../lib/session.js';
import type { ShipReport } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { Changes } from '../../record/changes.js';
import { useDraft } from '../../record/draft.js';
import { SchemaFields } from '../../record/schema-fields.js';
import { useSave } from '../../record/use-save.js';
import { useWhatIf } from '../../record/use-what-if.js';
import { Panel } from '../../ui/panel.js';
import { Trouble } from '../../ui/states.js';
import { Condition } from './condition.js';

/** Recomputes as the officer types, by the server's what-if, and so by the very rules that will judge the loading. */
export function LoadingEditor({ report, onClose }: { report: ShipReport; onClose: () => void }) {
  const { may } = useSession();
  const { vessel } = report;
  const [openedAt] = useState(() => new Date().toISOString());
  const draft = useDraft('loading.recorded', report.stability?.loading ?? { weights: [{}] });
  const event =
    draft.faults.length === 0 ? { vessel, type: 'loading.recorded', data: draft.data } : undefined;
  const whatIf = useWhatIf(event && { ...event, occurredAt: openedAt });
  const { save, error, busy } = useSave(onClose);
  const tried = whatIf.data?.after.stability;
  return (
    <div className="columns editor">
      <Panel title={t('Loading editor', '装载编辑器')}>
        <SchemaFields draft={draft} report={report} showFaults />
      </Panel>
      <Panel
        title={t('If she were loaded so', '按此装载的结果')}
        tools={
          <>
            <button onClick={onClose}>{t('Cancel', '取消')}</button>
            {may('record') && (
              <button
                className="primary"
                disabled={!event || busy}
                onClick={() => event && save({ ...event, occurredAt: new Date().toISOString() })}
              >
                {t('Record this loading', '记录此装载')}
              </button>
            )}
          </>
        }
      >
        <div className="stack" aria-busy={!whatIf.settled}>
          <Trouble error={error} />
          <Changes whatIf={whatIf} complete={!!event} />
          {event && tried && <Condition stability={tried} />}
        </div>
      </Panel>
    </div>
  );
}
