import { useState } from 'react';
import type { CertificateSummary } from '#compliance';
import type { Page } from '../lib/api.js';
import { NONE } from '../lib/format.js';
import { useAtMoment } from '../lib/moment.js';
import { label, say, t } from '../lib/words.js';
import { Loaded } from '../ui/states.js';
import { Badge, Mark, worstFirst } from '../ui/status.js';
import { Table } from '../ui/table.js';
import './certificates.css';
import { type CertificateRegister, expiryText, NextAct, nextWindowOf, PaperDialog, Scans } from './paper.js';

/** A valid certificate whose survey window is open still wants somebody to act. */
export function statusOf(paper: CertificateSummary) {
  const state = nextWindowOf(paper)?.state;
  return [
    paper,
    { status: state === 'open' || state === 'missed' ? ('due' as const) : ('ok' as const) },
  ].sort(worstFirst)[0]!.status;
}

function NextSurvey({ paper }: { paper: CertificateSummary }) {
  const next = nextWindowOf(paper);
  if (!next) return NONE;
  return (
    <>
      {next.closesOn}
      <small className="quiet">{say(next.name)}</small>
    </>
  );
}

function LastSurvey({ paper }: { paper: CertificateSummary }) {
  const last = paper.surveys.at(-1);
  if (!last) return NONE;
  return (
    <>
      {last.completedOn}
      {last.late && (
        <small>
          <Badge status="breach">{t('Done late', '逾期完成')}</Badge>
        </small>
      )}
    </>
  );
}

/** A ship's certificates, a line each. */
export function Register({ vessel }: { vessel: string }) {
  const query = useAtMoment<Page<CertificateRegister>>('/certificates', { vessel });
  const [open, setOpen] = useState<string>();
  return (
    <Loaded query={query}>
      {({ items: [register] }) =>
        register && (
          <div className="register">
            <Table
              name={t('Certificate register', '证书台账')}
              empty={t('She needs no certificate that Plimsoll knows of', '本船无需系统所知的证书')}
              rows={register.certificates}
              columns={[
                [
                  label('certificate'),
                  (paper) => (
                    <div className="paper-name">
                      <Mark status={statusOf(paper)} />
                      <span>
                        <button className="link" onClick={() => setOpen(paper.certificate)}>
                          {say(paper.name)}
                        </button>
                        <small className="quiet">
                          {[
                            paper.term && paper.term !== 'full-term' && label(paper.term),
                            paper.certificateNumber,
                            paper.issuedBy,
                          ]
                            .filter(Boolean)
                            .join(' · ')}
                        </small>
                      </span>
                    </div>
                  ),
                ],
                [label('issuedOn'), ({ issuedOn }) => issuedOn ?? NONE, 'nowrap roomy'],
                [label('expiresOn'), expiryText, 'nowrap'],
                [t('Last survey', '最近检验'), (paper) => <LastSurvey paper={paper} />, 'nowrap roomy'],
                [
                  t('Next survey by', '下次检验期限'),
                  (paper) => <NextSurvey paper={paper} />,
                  'nowrap roomy',
                ],
                [
                  t('Scan', '扫描件'),
                  ({ history }) => <Scans register={register} entry={history.at(-1)?.entry} />,
                  'roomy',
                ],
                [
                  '',
                  (paper) => statusOf(paper) !== 'ok' && <NextAct vessel={vessel} paper={paper} />,
                  'number roomy',
                ],
              ]}
            />
            {open && (
              <PaperDialog register={register} certificate={open} onClose={() => setOpen(undefined)} />
            )}
          </div>
        )
      }
    </Loaded>
  );
}
