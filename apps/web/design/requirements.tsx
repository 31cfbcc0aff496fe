import type { DesignCheck } from '#compliance';
import type { ShipFinding } from '../lib/report.js';
import { label, say, t } from '../lib/words.js';
import { Actions } from '../ui/actions.js';
import { Message, RuleName } from '../ui/findings.js';
import { Mark } from '../ui/status.js';
import { Table } from '../ui/table.js';

function figureText({ id, unit }: DesignCheck, figure: DesignCheck['actual']): string {
  if (figure === null) return t('Not on record', '无记录');
  if (typeof figure === 'boolean') return figure ? t('Yes', '有') : t('No', '无');
  return typeof figure === 'string' ? label(figure, id) : `${figure}${unit ? ` ${unit}` : ''}`;
}

function limitText(check: DesignCheck): string {
  if (check.bound === 'provided') return t('Needed', '须具备');
  return check.limit === null
    ? ''
    : `${check.bound === 'least' ? '≥' : '≤'} ${figureText(check, check.limit)}`;
}

const statusOf = ({ met }: DesignCheck, { status }: ShipFinding) =>
  met ? 'ok' : met === null ? 'unknown' : status;

/** One finding: its paragraph, and each requirement beside her figure. What is in order is folded. */
export function Requirements({ vessel, finding }: { vessel: string; finding: ShipFinding }) {
  const checks = (finding.values.checks ?? []) as readonly DesignCheck[];
  return (
    <li className="finding">
      <Mark status={finding.status} />
      <details className="alike requirements" open={finding.status !== 'ok'}>
        <summary>
          <RuleName of={finding} /> <span className="quiet small">{finding.citation}</span>
        </summary>
        {checks.length === 0 && (
          <p>
            <Message of={finding} />
          </p>
        )}
        <Table
          name={t('Requirements', '要求')}
          rows={checks.toSorted((a, b) => Number(!!a.met) - Number(!!b.met))}
          columns={[
            [
              t('Requirement', '要求'),
              (check) => (
                <>
                  <Mark status={statusOf(check, finding)} /> {say(check.what)}
                </>
              ),
            ],
            [t('Required', '规定值'), limitText, 'number'],
            [t('Hers', '本船'), (check) => figureText(check, check.actual), 'number'],
          ]}
        />
        <Actions vessel={vessel} finding={finding} />
      </details>
    </li>
  );
}
