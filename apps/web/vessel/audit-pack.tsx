import { urlOf } from '../lib/api.js';
import { language, t } from '../lib/words.js';

export const AuditPack = ({ vessel }: { vessel: string }) => (
  <a className="button" href={urlOf(`/vessels/${vessel}/audit-pack`, { language })} download>
    {t('Audit pack', '审计包')}
  </a>
);
