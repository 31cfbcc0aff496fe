import type { TokenView } from '#api';
import { call, type Page, useAction, useApi } from '../lib/api.js';
import { t } from '../lib/words.js';
import { TokenTable } from '../settings/tokens.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form, Secret, textIn } from '../ui/form.js';

export function ShareDialog({ vessel, onClose }: { vessel: string; onClose: () => void }) {
  const route = `/vessels/${vessel}/inspector-links`;
  const links = useApi<Page<TokenView>>(route);
  const share = useAction((link: object) => call<{ url: string }>('POST', route, link));
  return (
    <Dialog wide title={t('Share with an inspector', '分享给检查官')} onClose={onClose}>
      <div className="stack">
        <p className="quiet">
          {t(
            'Whoever has the link can read this ship’s record, and no other, until it expires.',
            '持有链接者可在有效期内查阅本船记录，且仅限本船。',
          )}
        </p>
        <Form
          action={share}
          submit={t('Make a link', '生成链接')}
          read={(values) => ({ name: textIn(values, 'name'), hours: Number(textIn(values, 'hours')) })}
        >
          <Field label={t('For whom', '对象')}>
            <input name="name" required maxLength={100} />
          </Field>
          <Field label={t('Hours', '有效小时数')}>
            <input name="hours" type="number" min={1} max={720} defaultValue={72} required />
          </Field>
        </Form>
        <Secret what={t('The link', '链接')} value={share.data?.url} />
        <TokenTable route={route} tokens={links.data?.items ?? []} />
      </div>
    </Dialog>
  );
}
