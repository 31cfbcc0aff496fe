import type { ShipReport } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { dayText, figure } from '../lib/format.js';
import { label, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Figures } from '../ui/panel.js';

const SHOWN = [
  'flag',
  'type',
  'trade',
  'manager',
  'grossTonnage',
  'deadweightT',
  'lengthM',
  'lengthOverallM',
  'breadthM',
  'depthM',
  'keelLaidOn',
  'builtYear',
  'deliveredOn',
  'passengers',
  'mmsi',
] as const;

/** A slip is corrected for all time. A real change is an entry of its own, from its day. */
export function Particulars({ report: { vessel, ship } }: { report: ShipReport }) {
  const { may } = useSession();
  const items = SHOWN.flatMap((name) => {
    const value = ship[name];
    if (value === undefined) return [];
    const text =
      typeof value === 'number' && name !== 'builtYear'
        ? figure(value, Number.isInteger(value) ? 0 : 2)
        : name === 'type' || name === 'trade'
          ? label(String(value), name)
          : value;
    return [[label(name), text] as const];
  });
  return (
    <div className="stack">
      <Figures items={[...items, [label('recordFrom'), dayText(ship.recordStartsAt)]]} />
      {may('manage') && (
        <div className="row actions">
          <Act vessel={vessel} action={{ type: 'entry.amended', data: { target: ship.entry } }}>
            {t('Correct her particulars', '更正船舶资料')}
          </Act>
          {['vessel.renamed', 'vessel.flag-changed', 'vessel.manager-changed'].map((type) => (
            <Act key={type} vessel={vessel} action={{ type, data: {} }} className="link" />
          ))}
        </div>
      )}
    </div>
  );
}
