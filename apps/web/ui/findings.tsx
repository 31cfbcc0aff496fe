import { useState } from 'react';
import { deadlineText, relativeText } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { type ShipFinding, useRules } from '../lib/report.js';
import { messageOf, t } from '../lib/words.js';
import { Evidence } from './evidence.js';
import { Mark, worstFirst } from './status.js';

export function RuleName({ of }: { of: { rule: string; subject: string | null } }) {
  const { titleOf, subjectOf } = useRules();
  return (
    <>
      <strong>{titleOf(of.rule)}</strong>
      {of.subject !== null && <span className="subject">{subjectOf(of)}</span>}
    </>
  );
}

function FindingRow({ vessel, finding }: { vessel: string; finding: ShipFinding }) {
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
        <p>{messageOf(finding)}</p>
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
        </p>
        {proving && <Evidence vessel={vessel} ids={evidence} />}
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
  const sorted = findings.filter(({ rule }) => !isRollUp(rule)).sort(worstFirst);
  const folded = unfolded ? [] : sorted.filter(({ status }) => status === 'ok');
  const list = (some: ShipFinding[]) =>
    some.length > 0 && (
      <ul className="list">
        {some.map((finding) => (
          <FindingRow key={`${finding.rule} ${finding.subject}`} vessel={vessel} finding={finding} />
        ))}
      </ul>
    );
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
