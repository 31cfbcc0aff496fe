import { type CertificateSummary, isPostdated, type WindowSummary, worstOf } from '#compliance';
import { paperNamed } from '#events';
import type { Dossier } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import type { Wording } from './wording.js';

function windowText(
  { name, state, opensOn, closesOn, completedOn }: WindowSummary,
  { t, say, named }: Wording,
) {
  const none = t(`none on record for ${closesOn}`, `限 ${closesOn} 的一次无记录`);
  const states = {
    done: t(`held ${completedOn}`, `${completedOn} 完成`),
    'done-early': t(`held early, ${completedOn}`, `${completedOn} 提前完成`),
    'done-late': t(
      `HELD LATE, ${completedOn} (due by ${closesOn})`,
      `${completedOn} 逾期完成（限 ${closesOn}）`,
    ),
    missed: t(`MISSED (due by ${closesOn})`, `逾期未完成（限 ${closesOn}）`),
    open: t(`DUE by ${closesOn}`, `待办，限 ${closesOn}`),
    coming: t(`${opensOn} to ${closesOn}`, `${opensOn} 至 ${closesOn}`),
    superseded: none + t(', but issued again since', '，其后已重新签发'),
    vouched: none + t(', but endorsed since', '，其后已有签注'),
    unrecorded: none + t(' (perhaps before her record starts)', '（可能早于记录起始日）'),
  };
  return named(say(name), states[state]);
}

function register({ certificates, report }: Dossier, wording: Wording): Section {
  const { t, say, label, list, STATUS, ENTRY } = wording;
  const expiry = ({ term, expiresOn, history }: CertificateSummary) => {
    const printed = history.at(-1)?.expiresOn;
    if (!expiresOn) return term ? t('no expiry', '长期有效') : '';
    if (!printed || printed === expiresOn) return expiresOn;
    return expiresOn + t(`\n(printed: ${printed})`, `\n（证载 ${printed}）`);
  };
  const statusOf = ({ certificate, status }: CertificateSummary) => {
    const windows = report.findings.filter(
      ({ rule, subject }) => rule === 'survey.window' && subject === certificate,
    );
    return worstOf([status, ...windows.map((finding) => finding.status)])!;
  };
  // A paper that is not surveyed goes by the name that she gave it.
  const translationOf = ({ certificate, name }: CertificateSummary) => {
    const { kind } = paperNamed(certificate);
    return (
      wording.language === 'zh' && kind && !/\p{Script=Han}/u.test(name.zh) && label(kind, 'certificate')
    );
  };
  const notGiven = t('not given', '未填');
  return {
    title: t('Certificates', '证书'),
    columns: [
      STATUS,
      column(t('Certificate', '证书')),
      column(t('Number', '编号'), 100),
      column(t('Issued by', '签发机构'), 100),
      column(t('Issued', '签发日期'), 50),
      column(t('Expires', '有效期至'), 80),
      ENTRY,
    ],
    rows: certificates.map((each) => [
      wording.status(statusOf(each)),
      list(
        say(each.name),
        translationOf(each),
        each.term !== 'full-term' && each.term && label(each.term, 'term'),
        each.company,
      ),
      each.term ? (each.certificateNumber ?? notGiven) : t('none on record', '无记录'),
      each.issuedBy ?? '',
      each.issuedOn ?? (each.term ? notGiven : ''),
      expiry(each),
      wording.provenance(each.history.at(-1)?.entry),
    ]),
    notes: certificates.map(({ surveyed, windows }) =>
      surveyed ? windows.map((window) => windowText(window, wording)).join('  ·  ') : '',
    ),
  };
}

/** What she holds, and the surveys that keep it in force, each under its own date. */
export function certificates(dossier: Dossier, wording: Wording): Section[] {
  const { t, say, label, list, port, DATE, ENTRY } = wording;
  const held = dossier.certificates.flatMap(({ name, surveys }) =>
    surveys.map((each) => ({ ...each, name })),
  );
  const columns = [
    DATE,
    column(t('Survey', '检验'), 130),
    column(t('For', '对应证书')),
    column(t('By, and where', '检验机构与地点'), 170),
    ENTRY,
  ];
  return [
    register(dossier, wording),
    listed(t('Surveys', '检验'), columns, dossier.surveys, (entry) => {
      const { id, type, data } = entry;
      const { name, late } = held.find(({ entry }) => entry === id) ?? {};
      const what =
        type === 'bottom.inspected'
          ? [
              t('Bottom inspection', '船底外部检查'),
              data.inWater ? t('In water', '水下检查') : t('Out of water', '坞内检查'),
              port(data.port),
            ]
          : [
              list(label(data.survey, 'survey'), late && t('HELD LATE', '逾期完成')),
              name ? say(name) : label(data.certificate, 'certificate'),
              list(data.surveyedBy, port(data.port)),
            ];
      // The rules do not count a survey that was entered before its own date, and nor should a reader.
      const date = data.completedOn + (isPostdated(entry) ? t('\nPOSTDATED', '\n日期超前') : '');
      return [[date, ...what, wording.provenance(id)]];
    }),
  ];
}
