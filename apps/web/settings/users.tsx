import { useState } from 'react';
import type { UserView } from '#api';
import { call, useAction } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { PasswordField } from '../ui/password-field.js';
import { GrantFields, grantIn, roleNames, ShipNames } from './grant-fields.js';
import { Listing } from './listing.js';

const EmailField = ({ value }: { value?: string | null }) => (
  <Field
    label={t('Email address (optional)', '邮箱（选填）')}
    hint={t('For resetting a password.', '用于重设密码。')}
  >
    <input name="email" type="email" defaultValue={value ?? ''} autoComplete="off" />
  </Field>
);

const personIn = (values: FormData) => ({
  name: textIn(values, 'name'),
  email: textIn(values, 'email') || null,
  password: textIn(values, 'password') || undefined,
  ...grantIn(values),
});

export function Users() {
  const [editing, setEditing] = useState<UserView>();
  const add = useAction((user: object) => call('POST', '/users', user));
  const change = useAction((user: object) =>
    call('PATCH', `/users/${editing?.id}`, user).then(() => setEditing(undefined)),
  );
  return (
    <div className="columns">
      <Listing<UserView>
        title={t('Users', '用户')}
        route="/users"
        empty={t('Nobody has an account yet', '尚无用户')}
        columns={[
          [
            t('Name', '姓名'),
            ({ name, username, disabled }) => (
              <>
                <strong>{name}</strong>
                {disabled && <span className="tag">{t('Disabled', '已停用')}</span>}
                <small className="quiet">{username}</small>
              </>
            ),
          ],
          [t('Role', '角色'), ({ role }) => roleNames[role]],
          [t('Ships', '船舶'), ({ vessels }) => <ShipNames vessels={vessels} />],
          [
            '',
            (user) => (
              <button className="link" onClick={() => setEditing(user)}>
                {t('Change', '修改')}
              </button>
            ),
            'number',
          ],
        ]}
      />
      <Panel title={t('Add a user', '添加用户')}>
        <Form
          action={add}
          submit={t('Add', '添加')}
          read={(values) => ({ username: textIn(values, 'username'), ...personIn(values) })}
        >
          <Field label={t('Name', '姓名')}>
            <input name="name" required />
          </Field>
          <Field label={t('Username', '用户名')}>
            <input name="username" required autoComplete="off" />
          </Field>
          <PasswordField title={t('Password', '密码')} required />
          <EmailField />
          <GrantFields />
        </Form>
      </Panel>
      {editing && (
        <Dialog wide title={editing.username} onClose={() => setEditing(undefined)}>
          <Form
            action={change}
            submit={t('Save', '保存')}
            read={(values) => ({ ...personIn(values), disabled: values.has('disabled') })}
          >
            <Field label={t('Name', '姓名')}>
              <input name="name" required defaultValue={editing.name} />
            </Field>
            <PasswordField title={t('New password (optional)', '新密码（选填）')} />
            <EmailField value={editing.email} />
            <GrantFields role={editing.role} vessels={editing.vessels} />
            <label className="check">
              <input type="checkbox" name="disabled" defaultChecked={editing.disabled} />
              {t('Disabled', '停用')}
            </label>
          </Form>
        </Dialog>
      )}
    </div>
  );
}
