import { rankOf, type Report, statuses, timeText } from '#compliance';

const when = (time: string) => timeText(Date.parse(time));

/** Names come from ships, and must not be able to drive the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ');

function aligned(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => printable(cell).padEnd(widths?.[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** One vessel's report for a terminal, worst first. */
export function tableOf(report: Report): string {
  const { name } = report.ship as { name: string };
  const counts = statuses.map(
    (status) => `${report.findings.filter((f) => f.status === status).length} ${status}`,
  );
  const findings = report.findings
    .toSorted((a, b) => rankOf(a.status) - rankOf(b.status))
    .map(({ status, rule, subject, message }) => [status.toUpperCase(), rule, subject ?? '', message]);
  const breaches = report.breaches.map(({ rule, subject, since, until }) => [
    rule,
    subject ?? '',
    when(since),
    until ? when(until) : 'still in breach',
  ]);
  return [
    `${printable(name)} (${report.vessel}) at ${when(report.at)}: ${counts.join(', ')}`,
    '',
    ...aligned([['STATUS', 'RULE', 'SUBJECT', 'FINDING'], ...findings]),
    ...(breaches.length > 0
      ? ['', ...aligned([['BREACH OF', 'SUBJECT', 'SINCE', 'UNTIL'], ...breaches])]
      : []),
  ].join('\n');
}
