import { useState } from 'react';
import { byCause } from '../lib/causes.js';
import { useRules } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { ASIDE_MEANS, asideKinds } from '../record/set-aside-form.js';
import { Field, Options } from '../ui/form.js';
import { made, StepForm, type StepProps } from './step.js';

/** Each topic that is still not known, to be kept here or set aside with a reason. */
export function ElsewhereStep(props: StepProps) {
  const { topics, titleOf, isRollUp } = useRules();
  const [now] = useState(() => new Date().toISOString());
  const [chosen, setChosen] = useState<Readonly<Record<string, { as?: string; reason?: string }>>>({});
  const unknown = [
    ...byCause(
      props.report.findings.filter(({ status, rule }) => status === 'unknown' && !isRollUp(rule)),
    ).keys(),
  ];
  const open = topics.filter(({ id }) => unknown.some(({ topic }) => topic === id));
  const entries = open.flatMap(({ id }) =>
    chosen[id]?.as ? made('rule.set-aside', now, { topic: id, ...chosen[id] }) : [],
  );
  return (
    <StepForm {...props} entries={entries}>
      {(showFaults) => (
        <>
          <p className="quiet">
            {open.length > 0
              ? `${t('Is any of these kept in another system, such as her loading computer?', '以下主题是否由其他系统（如装载仪）管理？')} ${ASIDE_MEANS}`
              : t('Nothing is left unknown.', '已没有不明事项。')}
          </p>
          {open.map(({ id, title }) => {
            const { as = '', reason = '' } = chosen[id] ?? {};
            const change = (part: object) => setChosen({ ...chosen, [id]: { as, reason, ...part } });
            const rules = new Set(
              unknown.filter(({ topic }) => topic === id).map(({ rule }) => titleOf(rule)),
            );
            return (
              <div key={id} className="fields questions item" role="group" aria-label={title}>
                <Field label={title} hint={t('Not known: ', '不明：') + [...rules].join(t('; ', '；'))}>
                  <select value={as} onChange={({ target }) => change({ as: target.value })}>
                    <Options of={[['', t('Tracked here', '在本系统跟踪')], ...asideKinds]} />
                  </select>
                </Field>
                {as && (
                  <Field
                    label={label('reason')}
                    fault={
                      showFaults
                        ? entries.find(({ data }) => data.topic === id)?.faults[0]?.message
                        : undefined
                    }
                  >
                    <input value={reason} onChange={({ target }) => change({ reason: target.value })} />
                  </Field>
                )}
              </div>
            );
          })}
        </>
      )}
    </StepForm>
  );
}
