import { dayOf, rulebook } from '#compliance';
import { ALARM } from '../../../platform/pdf/sheets.js';
import { type Dossier, Latest } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import { time, type Wording } from './wording.js';

export function setAside({ report }: Dossier, wording: Wording): Section[] {
  const { t, say, label, named } = wording;
  const rows = report.setAside.map(({ topic = '', rule, subject = null, as, reason, since }) => {
    const title = rulebook.topics.find(({ id }) => id === topic)?.title;
    const what = rule ? wording.ruleName(rule, subject) : named(title ? say(title) : topic, subject);
    return [what, label(as, 'as'), reason, dayOf(Date.parse(since))];
  });
  const section = {
    title: t('Set aside: not checked here', '已搁置：本系统未作核查'),
    about: t(
      'This report does not say that these are in order. Ask for the evidence on board.',
      '本报告不表示以下事项正常，请在船上查验相应证据。',
    ),
    columns: [
      column(t('What', '事项'), 220),
      column(t('The company says', '公司声明'), 110),
      column(t('Why', '理由')),
      column(t('Since', '起始日'), 50),
    ],
    rows,
  };
  return rows.length > 0 ? [section] : [];
}

export function openMatters({ findings }: Dossier, wording: Wording): Section[] {
  const { t, STATUS } = wording;
  const open = (['breach', 'due', 'unknown'] as const).flatMap((status) =>
    findings.filter((finding) => finding.status === status),
  );
  // A missing booklet is one line, not nine. What is worse than unknown always has its own.
  const isEcho = ({ status, cause }: (typeof open)[number]) =>
    status === 'unknown' &&
    open.some(({ rule, subject }) => rule === cause?.rule && subject === cause.subject);
  const shown = open.filter((finding) => !isEcho(finding));
  const echoesOf = ({ rule, subject }: (typeof open)[number]) =>
    open.filter((each) => isEcho(each) && each.cause?.rule === rule && each.cause.subject === subject);
  return [
    {
      title: t('Open matters', '未结事项'),
      columns: [
        STATUS,
        column(t('Requirement', '要求'), 170),
        column(t('Finding', '结论')),
        column(t('Regulation', '依据'), 150),
      ],
      rows: shown.map((finding) => [
        wording.status(finding.status),
        wording.ruleName(finding.rule, finding.subject),
        wording.messageOf(finding),
        finding.citation,
      ]),
      notes: shown.map((finding) => {
        const names = echoesOf(finding).map(({ rule, subject }) => wording.ruleName(rule, subject));
        return names.length > 0
          ? wording.named(t('So not known either', '因此同样不明'), wording.clauses(...names))
          : '';
      }),
    },
  ];
}

export function breaches({ breaches: periods, responses }: Dossier, wording: Wording): Section[] {
  const { t } = wording;
  const columns = [
    column(t('From (UTC)', '开始（UTC）'), 70),
    column(t('Until', '结束'), 70),
    column(t('Requirement', '要求'), 280),
    column(t('Response', '响应')),
  ];
  return [
    listed(
      t('Periods of breach', '违规时段'),
      columns,
      Latest.of(periods),
      ({ rule, subject, since, until }) => {
        const began = new Date(since);
        const { by, note } =
          responses.find(
            (each) =>
              each.rule === rule &&
              each.subject === subject &&
              each.since <= began &&
              (!each.until || each.until > began),
          ) ?? {};
        return [
          [
            time(since),
            until ? time(until) : { text: t('STILL OPEN', '仍在持续'), colour: ALARM },
            wording.ruleName(rule, subject),
            by
              ? wording.named(t(`Acknowledged by ${by}`, `${by} 已确认`), note)
              : t('Not acknowledged', '未确认'),
          ],
        ];
      },
    ),
  ];
}
