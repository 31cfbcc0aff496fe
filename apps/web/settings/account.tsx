import { useSession } from '../lib/session.js';
import { call, useAction } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Field, Form } from '../ui/form.js';
import { Figures, Panel } from '../ui/panel.js';
import { roleNames, ShipNames } from './grant-fields.js';
import { PasswordField } from './users.js';

export function Account() {
  const { displayName, name, role, vessels, isUser } = useSession();
  const change = useAction((passwords: object) => call('PUT', '/session/password', passwords));
  return (
    <div className="columns">
      <Panel title={displayName}>
        <Figures
          items={[
            [t('In the log as', '记录中的名称'), name],
            [t('Role', '角色'), roleNames[role]],
            [t('Ships', '船舶'), <ShipNames vessels={vessels} />],
          ]}
        />
        {!isUser && (
          <p className="notice">
            {t(
              'You signed in with a token. Give each person an account, so that the log names them.',
              '您以令牌登录。请为每个人建立账户，以便记录中显示其姓名。',
            )}
          </p>
        )}
      </Panel>
      {isUser && (
        <Panel title={t('Change your password', '修改密码')}>
          <Form action={change} submit={t('Change', '修改')} read={(values) => Object.fromEntries(values)}>
            <Field label={t('Present password', '当前密码')}>
              <input name="currentPassword" type="password" required autoComplete="current-password" />
            </Field>
            <PasswordField title={t('New password', '新密码')} required />
          </Form>
          {change.isSuccess && (
            <p className="notice ok" role="status">
              {t('Changed. Your other sessions have ended.', '密码已修改，其他会话已结束。')}
            </p>
          )}
        </Panel>
      )}
    </div>
  );
}
