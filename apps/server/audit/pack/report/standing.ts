import { rulebook } from '#compliance';
import { type Dossier, Latest } from '../dossier.js';
import { column, listed, type Section, statusWords } from './section.js';
import { label, time } from './wording.js';

function ruleName(rule: string, subject: string | null): string {
  const { title, about } = rulebook.namesOf({ rule, subject });
  return about ? `${title.en}: ${about.en}` : title.en;
}

function setAside({ setAside }: Dossier['report']): Section[] {
  const rows = setAside.map(({ topic, rule, subject = null, as, reason, since }) => [
    rule
      ? ruleName(rule, subject)
      : [rulebook.topics.find(({ id }) => id === topic)?.title.en ?? topic, subject]
          .filter(Boolean)
          .join(': '),
    label(as, 'as'),
    reason,
    time(since),
  ]);
  const columns = [column('What', 220), column('The company says', 110), column('Why'), column('Since', 70)];
  return rows.length > 0 ? [{ title: 'Not checked here', columns, rows }] : [];
}

export function standing({ report, responses }: Dossier): Section[] {
  return [
    {
      title: 'Open matters',
      columns: [
        column('Status', 55),
        column('Requirement', 170),
        column('Finding'),
        column('Regulation', 150),
      ],
      rows: (['breach', 'due', 'unknown'] as const)
        .flatMap((status) => report.findings.filter((finding) => finding.status === status))
        .map(({ status, rule, subject, message, citation }) => [
          statusWords[status],
          ruleName(rule, subject),
          message,
          citation,
        ]),
    },
    ...setAside(report),
    listed(
      'Breaches, and what was done',
      [column('From (UTC)', 70), column('Until', 70), column('Requirement', 280), column('Response')],
      Latest.of(report.breaches),
      ({ rule, subject, since, until }) => {
        const began = new Date(since);
        const response = responses.find(
          (each) =>
            each.rule === rule &&
            each.subject === subject &&
            each.since <= began &&
            (!each.until || each.until > began),
        );
        const said = response ? `Acknowledged by ${response.by}. ${response.note ?? ''}` : 'Not acknowledged';
        return [[time(since), until ? time(until) : 'STILL OPEN', ruleName(rule, subject), said]];
      },
    ),
  ];
}
