import type { UserView } from '#api';
import { useSession } from '../lib/session.js';
import { call, useAction, useApi } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Field, Form, textIn } from '../ui/form.js';
import { Figures, Panel } from '../ui/panel.js';
import { PasswordField } from '../ui/password-field.js';
import { roleNames, ShipNames } from './grant-fields.js';

function RecoveryAddress() {
  const account = useApi<UserView>('/account').data;
  const change = useAction((body: object) => call('PUT', '/account/email', body));
  return (
    <Panel title={t('If you forget your password', '找回密码')}>
      <p role="status">
        {account?.email
          ? t(`A link for a new one goes to ${account.email}.`, `重设链接将发往 ${account.email}。`)
          : t('Give an address, and you can reset it yourself.', '留下邮箱后即可自行重设密码。')}
      </p>
      <Form
        action={change}
        submit={t('Save', '保存')}
        read={(values) => ({
          email: textIn(values, 'email') || null,
          currentPassword: textIn(values, 'confirming'),
        })}
      >
        <Field label={t('Email address', '邮箱')}>
          <input name="email" type="email" key={account?.email} defaultValue={account?.email ?? ''} />
        </Field>
        <Field label={t('Your password, to confirm', '输入密码以确认')}>
          <input name="confirming" type="password" required autoComplete="current-password" />
        </Field>
      </Form>
    </Panel>
  );
}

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
      {isUser && <RecoveryAddress />}
    </div>
  );
}
