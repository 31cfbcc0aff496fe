import { useState } from 'react';
import type { CertificateSummary } from '#compliance';
import type { Page } from '../lib/api.js';
import { NONE } from '../lib/format.js';
import { Go, useAtMoment } from '../lib/moment.js';
import { say, t } from '../lib/words.js';
import { Choices, PageHead } from '../ui/panel.js';
import { Empty, Loaded } from '../ui/states.js';
import { Mark, worstFirst } from '../ui/status.js';
import { type CertificateRegister, expiryText, nextWindowOf, PaperDialog } from './paper.js';
import { statusOf } from './register.js';

const SHIPS_A_PAGE = 50;

const cellTexts = {
  expiry: expiryText,
  survey: (paper: CertificateSummary) => nextWindowOf(paper)?.closesOn ?? expiryText(paper),
  number: (paper: CertificateSummary) => paper.certificateNumber ?? NONE,
  issuer: (paper: CertificateSummary) => paper.issuedBy ?? NONE,
};

/** "Ship Security Certificate (ISSC)" is "ISSC" to those who use it. */
const shortName = ({ known, name }: CertificateSummary) =>
  (known && /\(([A-Z]{2,6})\)$/.exec(name.en)?.[1]) ||
  (known ? say(name).replace(/ Certificate$|^Certificate of |^国际|证书$/g, '') : say(name));

/** Her worst may be in a column that is out of sight. */
function Worst({ of }: { of: readonly CertificateSummary[] }) {
  const [worst] = of.map((paper) => ({ status: statusOf(paper) })).sort(worstFirst);
  return worst && <Mark status={worst.status} />;
}

/** Ships down, certificates across. */
export default function MatrixPage() {
  const [shown, setShown] = useState<keyof typeof cellTexts>('survey');
  const [cursor, setCursor] = useState(0);
  const [open, setOpen] = useState<{ vessel: string; certificate: string }>();
  const query = useAtMoment<Page<CertificateRegister>>(
    '/certificates',
    { limit: SHIPS_A_PAGE, cursor },
    60_000,
  );
  return (
    <>
      <PageHead
        title={t('Certificates', '证书')}
        about={t(
          'The whole fleet’s. Each opens on its history and scans.',
          '全船队证书一览。点击可查看历史和扫描件。',
        )}
      >
        <Choices
          name={t('Show', '显示')}
          value={shown}
          onChange={setShown}
          options={[
            ['survey', t('Next due', '下次期限')],
            ['expiry', t('Expiry', '期满日')],
            ['number', t('Number', '编号')],
            ['issuer', t('Issuer', '签发机构')],
          ]}
        />
      </PageHead>
      <Loaded query={query}>
        {({ items, next }) => {
          const all = items.flatMap(({ certificates }) => certificates);
          const kinds = [...new Map(all.map((paper) => [paper.certificate, paper])).values()].sort(
            (a, b) => Number(b.surveyed) - Number(a.surveyed),
          );
          const opened = items.find(({ vessel }) => vessel === open?.vessel);
          return (
            <div className="panel">
              {all.length === 0 && (
                <Empty title={t('No certificate is needed or on record', '没有所需或已录入的证书')} />
              )}
              <div
                className="scroll"
                tabIndex={0}
                role="group"
                aria-label={t('Certificates', '证书')}
                hidden={all.length === 0}
              >
                <table className="matrix">
                  <thead>
                    <tr>
                      <th>{t('Ship', '船舶')}</th>
                      {kinds.map((paper) => (
                        <th key={paper.certificate} title={say(paper.name)}>
                          {shortName(paper)}
                        </th>
                      ))}
                    </tr>
                  </thead>
                  <tbody>
                    {items
                      .toSorted((a, b) => a.name.localeCompare(b.name))
                      .map(({ vessel, name, certificates }) => (
                        <tr key={vessel}>
                          <th scope="row">
                            <Worst of={certificates} /> <Go to={`/vessels/${vessel}/certificates`}>{name}</Go>
                          </th>
                          {kinds.map(({ certificate }) => {
                            const paper = certificates.find((one) => one.certificate === certificate);
                            return (
                              <td key={certificate}>
                                {paper ? (
                                  <button
                                    className={statusOf(paper)}
                                    title={`${name} · ${say(paper.name)}`}
                                    onClick={() => setOpen({ vessel, certificate })}
                                  >
                                    <Mark status={statusOf(paper)} />
                                    {cellTexts[shown](paper)}
                                  </button>
                                ) : (
                                  <span className="quiet">{NONE}</span>
                                )}
                              </td>
                            );
                          })}
                        </tr>
                      ))}
                  </tbody>
                </table>
              </div>
              {(cursor > 0 || next) && (
                <div className="row">
                  <button disabled={cursor === 0} onClick={() => setCursor(cursor - SHIPS_A_PAGE)}>
                    {t('Previous ships', '上一页')}
                  </button>
                  <button disabled={!next} onClick={() => setCursor(Number(next))}>
                    {t('Next ships', '下一页')}
                  </button>
                </div>
              )}
              {open && opened && (
                <PaperDialog
                  register={opened}
                  certificate={open.certificate}
                  onClose={() => setOpen(undefined)}
                />
              )}
            </div>
          );
        }}
      </Loaded>
    </>
  );
}
