import type { AnswerOf } from '#api';
import type { CertificateSummary } from '#compliance';
import { call, urlOf, useAction } from '../lib/api.js';
import { NONE } from '../lib/format.js';
import { label, say, t } from '../lib/words.js';
import { scanInput } from '../record/paper-fields.js';
import { Act, useMayAct } from '../ui/actions.js';
import { Dialog } from '../ui/dialog.js';
import { Figures } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Table } from '../ui/table.js';

export type CertificateRegister = AnswerOf<'listCertificates'>['items'][number];

export const expiryText = ({ expiresOn, term }: CertificateSummary) =>
  expiresOn ?? (term ? t('No expiry', '长期有效') : t('Not on record', '无记录'));

export const nextWindowOf = ({ windows, surveyed }: CertificateSummary) =>
  surveyed
    ? windows.find(({ state }) => state === 'missed' || state === 'open' || state === 'coming')
    : undefined;

export function Scans({
  register: { vessel, scans },
  entry,
}: {
  register: CertificateRegister;
  entry?: string;
}) {
  return scans
    .filter(({ target }) => target === entry)
    .map(({ name, sha256 }, index) => (
      <a
        key={index}
        className="scan one-line"
        href={urlOf(`/vessels/${vessel}/attachments/${sha256}`)}
        download
        title={name}
      >
        {name}
      </a>
    ));
}

/** The entry that a certificate most likely needs next. */
export function NextAct({ vessel, paper }: { vessel: string; paper: CertificateSummary }) {
  const {
    certificate,
    term,
    nextSurveys: [survey],
  } = paper;
  return survey ? (
    <Act vessel={vessel} action={{ type: 'survey.completed', data: { certificate, survey } }}>
      {t('Record a survey', '记录检验')}
    </Act>
  ) : (
    <Act vessel={vessel} action={{ type: 'certificate.issued', data: { certificate } }}>
      {term ? t('Record a new one', '录入新证书') : t('Record it', '录入')}
    </Act>
  );
}

const historyOf = ({ history, surveys }: CertificateSummary) =>
  [
    ...surveys.map(({ entry, completedOn, survey, surveyedBy, port, late }) => ({
      entry,
      day: completedOn,
      what: label(survey, 'survey'),
      about: [surveyedBy, port],
      late,
    })),
    ...history.map(({ entry, issuedOn, expiresOn, term, certificateNumber, issuedBy }) => ({
      entry,
      day: issuedOn,
      what: t('Issued', '签发'),
      about: [
        term === 'full-term' ? null : label(term),
        certificateNumber,
        issuedBy,
        expiresOn && t(`to ${expiresOn}`, `有效至 ${expiresOn}`),
      ],
      late: false,
    })),
  ]
    .sort((a, b) => (a.day ?? '').localeCompare(b.day ?? ''))
    .reverse();

/** One certificate of one ship: what it says, its issues and surveys, and their scans. */
export function PaperDialog({
  register,
  certificate,
  onClose,
}: {
  register: CertificateRegister;
  certificate: string;
  onClose: () => void;
}) {
  const { vessel } = register;
  const mayAct = useMayAct();
  const attach = useAction(({ target, scan }: { target: string; scan: File }) =>
    call('POST', `/vessels/${vessel}/attachments`, scan, { target, name: scan.name }),
  );
  const paper = register.certificates.find((one) => one.certificate === certificate);
  if (!paper) return null;
  const next = nextWindowOf(paper);
  return (
    <Dialog wide title={`${say(paper.name)} · ${register.name}`} onClose={onClose}>
      <div className="stack">
        <Figures
          items={[
            [t('Status', '状态'), <Badge status={paper.status} />],
            [t('Number', '编号'), paper.certificateNumber ?? NONE],
            [label('issuedBy'), paper.issuedBy ?? NONE],
            [label('expiresOn'), expiryText(paper)],
            ...(paper.company ? [[label('company', 'certificate.issued'), paper.company] as const] : []),
            ...(next ? [[say(next.name), `${next.opensOn} ${NONE} ${next.closesOn}`] as const] : []),
          ]}
        />
        <div className="row actions">
          <NextAct vessel={vessel} paper={paper} />
          {paper.term &&
            [
              ...(paper.nextSurveys.length > 0 ? ['certificate.issued'] : []),
              'certificate.extended',
              'certificate.withdrawn',
            ].map((type) => (
              <Act key={type} vessel={vessel} action={{ type, data: { certificate } }} className="link" />
            ))}
        </div>
        <Trouble error={attach.error} />
        <Table
          name={t('History', '历史')}
          rows={historyOf(paper)}
          columns={[
            [t('Date', '日期'), ({ day }) => day ?? NONE, 'nowrap'],
            [
              t('History', '历史'),
              ({ what, about, late }) => (
                <>
                  {what} {late && <Badge status="breach">{t('Done late', '逾期完成')}</Badge>}
                  <small className="quiet">{about.filter(Boolean).join(' · ')}</small>
                </>
              ),
            ],
            [t('Scan', '扫描件'), ({ entry }) => <Scans register={register} entry={entry} />],
            [
              '',
              ({ entry: target }) =>
                mayAct({ type: 'attachment.added' }) && (
                  <span className="row small">
                    <label className="attach">
                      {t('Add a scan', '添加扫描件')}
                      <input {...scanInput((scan) => scan && attach.mutate({ target, scan }))} />
                    </label>
                    <Act
                      vessel={vessel}
                      action={{ type: 'entry.amended', data: { target } }}
                      className="link"
                    >
                      {t('Correct', '更正')}
                    </Act>
                  </span>
                ),
              'nowrap',
            ],
          ]}
        />
      </div>
    </Dialog>
  );
}
