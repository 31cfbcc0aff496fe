import { byCause, keyOf, withoutHeading } from '../lib/causes.js';
import { timeText } from '../lib/format.js';
import { type ShipReport, useRules } from '../lib/report.js';
import { messageOf, t } from '../lib/words.js';
import { RuleName } from '../ui/findings.js';
import { Mark, statusNames, worstFirst } from '../ui/status.js';
import type { useWhatIf } from './use-what-if.js';

const MOST_SHOWN = 3;

/** Breaches that are over, and that `other` does not have. */
const pastOnlyIn = (report: ShipReport, other: ShipReport) =>
  report.breaches.filter(
    (breach) =>
      breach.until &&
      !other.breaches.some((twin) => keyOf(twin) === keyOf(breach) && twin.since === breach.since),
  );

/** What an entry would change, said before it is saved. */
export function Changes({
  whatIf: { data, error, settled },
  complete,
}: {
  whatIf: ReturnType<typeof useWhatIf>;
  complete: boolean;
}) {
  const { isRollUp, subjectOf } = useRules();
  const note = (text: string) => (
    <p className="notice" role="status">
      {text}
    </p>
  );
  if (!complete)
    return note(t('Fill in the entry to see what it will change.', '填写完整后即可预览其影响。'));
  if (error)
    return note(
      error.passing
        ? t(
            'No preview while the server is out of reach. You can still save the entry.',
            '连接中断，无法预览，但仍可保存。',
          )
        : error.message,
    );
  if (!data || !settled) return note(t('Working out what it will change…', '正在计算其影响…'));

  const { before, after } = data;
  const was = new Map(before.findings.map((finding) => [keyOf(finding), finding.status]));
  const stays = new Set(after.findings.map(keyOf));
  const changed = [
    ...byCause(
      after.findings.filter((finding) => finding.status !== (was.get(keyOf(finding)) ?? 'ok')),
    ).keys(),
  ];
  const lines = [
    ...changed.map((finding) => ({
      ...finding,
      text: `${statusNames[was.get(keyOf(finding)) ?? 'ok']} → ${statusNames[finding.status]}. ${withoutHeading(messageOf(finding), [subjectOf(finding)])}`,
    })),
    ...[...byCause(before.findings).keys()]
      .filter((finding) => finding.status !== 'ok' && !stays.has(keyOf(finding)))
      .map((finding) => ({ ...finding, status: 'ok' as const, text: t('No longer applies.', '不再适用。') })),
    ...pastOnlyIn(after, before).map((breach) => ({
      ...breach,
      status: 'breach' as const,
      text: t(
        `A past breach, from ${timeText(breach.since)}.`,
        `新增一段违规，始于 ${timeText(breach.since)}。`,
      ),
    })),
    ...pastOnlyIn(before, after).map((breach) => ({
      ...breach,
      status: 'ok' as const,
      text: t(
        `Removes the breach from ${timeText(breach.since)}.`,
        `消除始于 ${timeText(breach.since)} 的违规。`,
      ),
    })),
  ]
    .filter(({ rule }) => !isRollUp(rule))
    .sort(worstFirst);
  // Trouble is never cut short: only good news is.
  const shown = lines.filter(({ status }, index) => index < MOST_SHOWN || status !== 'ok');
  const rest = lines.length - shown.length;
  if (lines.length === 0) return note(t('This changes no finding’s status.', '不会改变任何结论的状态。'));
  return (
    <div className="evidence" role="status">
      <h3>{t('What this will change', '将产生的变化')}</h3>
      <ul className="list">
        {shown.map((line, index) => (
          <li key={index} className="finding">
            <Mark status={line.status} />
            <div>
              <RuleName of={line} />
              <p>{line.text}</p>
            </div>
          </li>
        ))}
        {rest > 0 && (
          <li className="finding">
            <Mark status="ok" />
            {t(`And ${rest} more are settled.`, `另有 ${rest} 项得到解决。`)}
          </li>
        )}
      </ul>
    </div>
  );
}
