import { useState } from 'react';
import { useAtMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Panel } from '../ui/panel.js';
import { ShipSelect } from '../ui/ship-choice.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';

export function PolicyInForce({ ships }: { ships: readonly (readonly [string, string])[] }) {
  const [chosen, setChosen] = useState<string>();
  const vessel = chosen ?? ships[0]?.[0];
  const title = t('Policy in force', '现行规定');
  return (
    <Panel
      title={title}
      tools={<ShipSelect aria-label={t('Ship', '船舶')} value={vessel} onChange={setChosen} />}
    >
      {vessel && <Settings vessel={vessel} title={title} />}
    </Panel>
  );
}

function Settings({ vessel, title }: { vessel: string; title: string }) {
  const query = useAtMoment<ShipReport>(`/vessels/${vessel}/compliance`, {}, 60_000);
  return (
    <Loaded query={query}>
      {({ ship }) => (
        <Table
          name={title}
          empty={t('She follows the defaults', '本船采用默认值')}
          rows={Object.entries(ship.policy)}
          columns={[
            [t('Setting', '项目'), ([name]) => label(name)],
            [t('Value', '数值'), ([name, value]) => label(String(value), name), 'number'],
          ]}
        />
      )}
    </Loaded>
  );
}
