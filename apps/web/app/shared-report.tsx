import type { SessionView } from '#api';
import { urlOf } from '../lib/api.js';
import { language, t } from '../lib/words.js';
import { Brand, LanguageSwitch } from './brand.js';
import { PreviewBanner } from './preview-banner.js';

/** All that there is to a link which shares a PDF and no more. */
export default function SharedReport({ session: { vessels, scope } }: { session: SessionView }) {
  const vessel = vessels?.[0] ?? '';
  return (
    <main className="sign-in">
      <div className="panel stack">
        <div className="spread">
          <Brand />
          <LanguageSwitch />
        </div>
        <PreviewBanner />
        <h1>{/^\d/.test(vessel) ? `IMO ${vessel}` : vessel}</h1>
        <a className="button primary" href={urlOf(`/vessels/${vessel}/report.pdf`, { language })}>
          {scope?.extent === 'certificates'
            ? t('Her certificates and surveys (PDF)', '证书与检验（PDF）')
            : t('Report for an inspector (PDF)', '检查报告（PDF）')}
        </a>
        <p className="quiet small">
          {t(
            'It is made from her record as it stands now. For the entries, and proof that none was altered, ask the company for a link to her whole record.',
            '报告按当前记录即时生成。如需查阅各条记录并验证其未被改动，请向公司索取全部记录的链接。',
          )}
        </p>
      </div>
    </main>
  );
}
