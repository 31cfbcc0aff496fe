import type { TokenView } from '#api';
import { call, type Page, useAction, useApi } from '../lib/api.js';
import { timeText } from '../lib/format.js';
import { t } from '../lib/words.js';
import { Confirm, Field, Form, Secret, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Loaded, Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { GrantFields, grantIn, roleNames, ShipNames } from './grant-fields.js';
import { Suspended } from './suspended.js';

export function TokenTable({ route, tokens }: { route: string; tokens: readonly TokenView[] }) {
  const revoke = useAction((id: string) => call('DELETE', `${route}/${id}`));
  return (
    <>
      <Trouble error={revoke.error} />
      <Table
        name={t('Tokens', '令牌')}
        rows={tokens}
        columns={[
          [
            t('Name', '名称'),
            ({ name, role }) => (
              <>
                <strong>{name}</strong>
                <small className="quiet">{roleNames[role]}</small>
              </>
            ),
          ],
          [t('Ships', '船舶'), ({ vessels }) => <ShipNames vessels={vessels} />],
          [
            t('Expires', '有效期至'),
            ({ expiresAt }) => (expiresAt ? timeText(expiresAt) : t('Never', '长期')),
          ],
          [
            '',
            ({ id, revokedAt }) =>
              revokedAt ? (
                <span className="tag">{t('Revoked', '已撤销')}</span>
              ) : (
                <Confirm onConfirm={() => revoke.mutate(id)}>{t('Revoke', '撤销')}</Confirm>
              ),
            'number',
          ],
        ]}
      />
    </>
  );
}

export function Tokens() {
  const query = useApi<Page<TokenView>>('/tokens');
  const add = useAction((token: object) => call<{ token: string }>('POST', '/tokens', token));
  return (
    <>
      <Suspended />
      <div className="columns">
        <Panel title={t('Tokens and links', '令牌与链接')}>
          <Loaded query={query}>{({ items }) => <TokenTable route="/tokens" tokens={items} />}</Loaded>
        </Panel>
        <Panel title={t('Make a token for a machine', '为设备或程序生成令牌')}>
          <Form
            action={add}
            submit={t('Make it', '生成')}
            read={(values) => ({ name: textIn(values, 'name'), ...grantIn(values) })}
          >
            <Field label={t('Name', '名称')}>
              <input name="name" required maxLength={100} />
            </Field>
            <GrantFields />
          </Form>
          <Secret what={t('The token', '令牌')} value={add.data?.token} />
        </Panel>
      </div>
    </>
  );
}
