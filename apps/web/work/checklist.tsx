import type { WorkDetail, WorkStep } from '#api';
import { useMutation, useMutationState } from '@tanstack/react-query';
import { type ApiError, call, queries, useAction } from '../lib/api.js';
import { say, t } from '../lib/words.js';
import { Field, Form, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';

const parts: Record<WorkStep['part'], string> = {
  own: t('Your own', '自定事项'),
  documents: t('Papers to have ready', '应备文件'),
  examination: t('What will be examined', '检查项目'),
};

interface Tick {
  step: string;
  ticked: boolean;
}

export function Checklist({ work: { id, checklist } }: { work: WorkDetail }) {
  const route = `/planned-work/${id}`;
  const add = useAction((text: string) => call('POST', `${route}/checklist`, { text }));
  const tick = useMutation<unknown, ApiError, Tick>({
    mutationKey: [route],
    scope: { id: route },
    mutationFn: ({ step, ticked }) => call('PATCH', `${route}/checklist/${step}`, { ticked }),
    onSuccess: (work) => queries.setQueriesData({ queryKey: [route] }, work),
  });
  // Over a slow link a tick shows at once, and goes again if it is not stored.
  const unsent = useMutationState({
    filters: { mutationKey: [route], status: 'pending' },
    select: ({ state }) => state.variables as Tick,
  });
  const isTicked = ({ id: step, tickedAt }: WorkStep) =>
    unsent.findLast((each) => each.step === step)?.ticked ?? tickedAt !== null;
  return (
    <Panel title={t('Checklist', '清单')}>
      <Trouble error={tick.error} />
      <div className="ticks stack">
        {Object.entries(parts).map(([part, title]) => {
          const steps = checklist.filter((step) => step.part === part);
          if (steps.length === 0) return null;
          return (
            <details key={part} open={part === 'own' || checklist.length <= 12}>
              <summary>
                {title} · {steps.filter(isTicked).length} / {steps.length}
              </summary>
              {steps.map((step) => (
                <label key={step.id} className="check" title={step.citation ?? undefined}>
                  <input
                    type="checkbox"
                    checked={isTicked(step)}
                    onChange={({ target }) => tick.mutate({ step: step.id, ticked: target.checked })}
                  />
                  <span>
                    {say(step.text)} <small className="quiet">{step.tickedBy}</small>
                  </span>
                </label>
              ))}
            </details>
          );
        })}
        <Form action={add} submit={t('Add', '添加')} read={(values) => textIn(values, 'text')}>
          <Field label={t('A line of your own', '添加自定事项')}>
            <input name="text" required maxLength={200} />
          </Field>
        </Form>
      </div>
    </Panel>
  );
}
