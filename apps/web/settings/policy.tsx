import { useVessels } from '../lib/fleet.js';
import { call, useAction } from '../lib/api.js';
import { t } from '../lib/words.js';
import { useDraft } from '../record/draft.js';
import { SchemaFields } from '../record/schema-fields.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { checkedIn, ShipChecks } from './grant-fields.js';
import { PolicyInForce } from './policy-in-force.js';

/** The most events that the server takes at once. */
const A_BATCH = 5000;

export function Policy() {
  const { options } = useVessels();
  const draft = useDraft('policy.set');
  const set = useAction(async (vessels: string[]) => {
    const occurredAt = new Date().toISOString();
    const events = vessels.map((vessel) => ({ vessel, type: 'policy.set', occurredAt, data: draft.data }));
    let added = 0;
    for (let from = 0; from < events.length; from += A_BATCH)
      added += (await call<{ added: number }>('POST', '/events', events.slice(from, from + A_BATCH))).added;
    return { added };
  });
  return (
    <div className="columns">
      <PolicyInForce ships={options} />
      <Panel title={t('Set policy from now on', '设定规定（即刻生效）')}>
        <p className="quiet">
          {t(
            'It goes into each ship’s log, so the past is still judged by the policy of its day. Empty fields stay as they are.',
            '规定将写入各船记录，过去的事件仍按当时的规定判定。留空的项目保持不变。',
          )}
        </p>
        <SchemaFields draft={draft} showFaults />
        <Form
          action={set}
          submit={t('Set', '设定')}
          read={(values) => checkedIn(values, 'vessels') ?? options.map(([vessel]) => vessel)}
        >
          <ShipChecks />
        </Form>
        {set.data && (
          <p className="notice ok" role="status">
            {t(`Set for ${set.data.added} ships.`, `已为 ${set.data.added} 艘船设定。`)}
          </p>
        )}
      </Panel>
    </div>
  );
}
