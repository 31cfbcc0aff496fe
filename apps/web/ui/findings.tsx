import { useState } from 'react';
import { byCause, keyOf, withoutHeading } from '../lib/causes.js';
import { deadlineText, relativeText } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { type ShipFinding, useRules } from '../lib/report.js';
import { messageOf, t } from '../lib/words.js';
import { Actions } from './actions.js';
import { Evidence } from './evidence.js';
import { Mark, worstFirst } from './status.js';

const soonestFirst = (a: ShipFinding, b: ShipFinding) =>
  Number(!a.deadline) - Number(!b.deadline) || (a.deadline ?? '').localeCompare(b.deadline ?? '');

export function RuleName({ of }: { of: { rule: string; subject: string | null } }) {
  const { titleOf, subjectOf } = useRules();
  return (
    <>
      <strong>{titleOf(of.rule)}</strong>
      {of.subject !== null && <span className="subject">{subjectOf(of)}</span>}
    </>
  );
}

/** A finding's message, for under its `RuleName`. */
export function Message({ of }: { of: Pick<ShipFinding, 'rule' | 'subject' | 'message' | 'messageZh'> }) {
  const { titleOf, subjectOf } = useRules();
  return withoutHeading(messageOf(of), [
    subjectOf(of),
    t(`"${of.subject}"`, `“${of.subject}”`),
    titleOf(of.rule),
  ]);
}

function FindingRow({
  vessel,
  finding,
  repeats,
}: {
  vessel: string;
  finding: ShipFinding;
  repeats: readonly ShipFinding[];
}) {
  const [unfolded, setUnfolded] = useState(false);
  const [proving, setProving] = useState(false);
  const { now } = useMoment();
  const { status, deadline, citation, evidence } = finding;
  return (
    <li className="finding">
      <Mark status={status} />
      <div>
        <div>
          <RuleName of={finding} />
        </div>
        <p>
          <Message of={finding} />
        </p>
        <p className="quiet small">
          {citation}
          {evidence.length > 0 && (
            <>
              {' '}
              ·{' '}
              <button className="link" aria-expanded={proving} onClick={() => setProving(!proving)}>
                {t('Evidence', '依据')}
              </button>
            </>
          )}
          {repeats.length > 0 && (
            <>
              {' '}
              ·{' '}
              <button className="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
                {t(`Also affects ${repeats.length}`, `另影响 ${repeats.length} 项`)}
              </button>
            </>
          )}
        </p>
        {unfolded && (
          <ul className="list evidence">
            {repeats.map((one) => (
              <li key={keyOf(one)} className="finding">
                <Mark status={one.status} />
                <div>
                  <RuleName of={one} />
                  {one.message !== finding.message && (
                    <p>
                      <Message of={one} />
                    </p>
                  )}
                </div>
              </li>
            ))}
          </ul>
        )}
        {proving && <Evidence vessel={vessel} ids={evidence} />}
        <Actions vessel={vessel} finding={finding} />
      </div>
      {deadline && status !== 'breach' && (
        <div className="when">
          {deadlineText(deadline)}
          <small className="quiet">{relativeText(deadline, now)}</small>
        </div>
      )}
    </li>
  );
}

/** So many unknowns of one rule are one piece of work, and take one line. */
const MANY = 3;

function Lines({ vessel, findings }: { vessel: string; findings: readonly ShipFinding[] }) {
  const { titleOf } = useRules();
  const lines = byCause(findings);
  const roots = [...lines.keys()];
  const row = (finding: ShipFinding) => (
    <FindingRow key={keyOf(finding)} vessel={vessel} finding={finding} repeats={lines.get(finding)!} />
  );
  return (
    <ul className="list">
      {roots.map((finding) => {
        const alike = roots.filter(({ rule, status }) => rule === finding.rule && status === 'unknown');
        if (finding.status !== 'unknown' || alike.length < MANY) return row(finding);
        return (
          finding === alike[0] && (
            <li key={finding.rule} className="finding">
              <Mark status="unknown" />
              <details className="alike">
                <summary>
                  <strong>{titleOf(finding.rule)}</strong>
                  <span className="subject">{t(`${alike.length} not known`, `${alike.length} 项不明`)}</span>
                </summary>
                <ul className="list">{alike.map(row)}</ul>
              </details>
            </li>
          )
        );
      })}
    </ul>
  );
}

/** Worst first, with what is in order folded away. */
export function Findings({
  vessel,
  findings,
  unfolded,
}: {
  vessel: string;
  findings: readonly ShipFinding[];
  unfolded?: boolean;
}) {
  const { isRollUp } = useRules();
  const sorted = findings
    .filter(({ rule }) => !isRollUp(rule))
    .sort((a, b) => worstFirst(a, b) || soonestFirst(a, b));
  const folded = unfolded ? [] : sorted.filter(({ status }) => status === 'ok');
  const list = (some: ShipFinding[]) => some.length > 0 && <Lines vessel={vessel} findings={some} />;
  if (sorted.length === 0) return <p className="quiet">{t('No rule applies here.', '无适用规则。')}</p>;
  return (
    <>
      {list(sorted.slice(0, sorted.length - folded.length))}
      {folded.length > 0 && (
        <details>
          <summary>{t(`${folded.length} in order`, `${folded.length} 项正常`)}</summary>
          {list(folded)}
        </details>
      )}
    </>
  );
}
