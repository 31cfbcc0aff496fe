import { useMutation, useQuery } from '@tanstack/react-query';
import type { InvitationOffer } from '#api';
import { type ApiError, call } from '../lib/api.js';
import { t } from '../lib/words.js';
import { roleNames } from '../settings/grant-fields.js';
import { Field, Form, textIn } from '../ui/form.js';
import { NoMail, useCanMail } from '../ui/no-mail.js';
import { PasswordField } from '../ui/password-field.js';
import { Loading, Trouble } from '../ui/states.js';
import { Brand, LanguageSwitch } from './brand.js';

/** A fragment never reaches a server's log. It stays until it is spent, as changing the language loads the page again. */
const fragment = new URLSearchParams(location.hash.slice(1));
addEventListener('hashchange', () => location.reload());

/** Spends a link's secret, and signs in with the password just chosen. */
function useEntering(method: string, route: string) {
  return useMutation<void, ApiError, { password: string }>({
    async mutationFn(body) {
      const { username } = await call<{ username: string }>(method, route, body);
      await call('POST', '/session', { username, password: body.password }).catch(() => undefined);
      location.replace('/');
    },
  });
}

function Invited({ secret }: { secret: string }) {
  const accept = useEntering('POST', '/invitation-acceptance');
  const { data: offer, error } = useQuery<InvitationOffer, ApiError>({
    queryKey: ['invitation'],
    queryFn: () => call('POST', '/invitation-offer', { secret }),
    refetchOnWindowFocus: false,
  });
  if (!offer) return error ? <Trouble error={error} /> : <Loading />;
  const role = roleNames[offer.role];
  return (
    <>
      <p>{t(`You are invited as: ${role}. Make your account.`, `您受邀担任：${role}。请创建账户。`)}</p>
      <Form
        action={accept}
        submit={t('Make my account', '创建账户')}
        read={(values) => ({
          secret,
          name: textIn(values, 'name'),
          username: textIn(values, 'username').trim(),
          email: textIn(values, 'email') || null,
          password: textIn(values, 'password'),
        })}
      >
        <Field label={t('Name', '姓名')}>
          <input name="name" required defaultValue={offer.name} autoComplete="name" />
        </Field>
        <Field
          label={t('Username', '用户名')}
          hint={t(
            'The log will name you by it. Letters, digits and dots.',
            '记录中将显示此名称。可用英文字母、数字和点。',
          )}
        >
          <input name="username" required autoComplete="username" autoCapitalize="none" />
        </Field>
        <PasswordField title={t('Password', '密码')} required />
        <Field
          label={t('Email address (optional)', '邮箱（选填）')}
          hint={t('In case you forget your password.', '用于找回密码。')}
        >
          <input name="email" type="email" defaultValue={offer.email ?? ''} autoComplete="email" />
        </Field>
      </Form>
    </>
  );
}

function NewPassword({ secret }: { secret: string }) {
  return (
    <Form
      action={useEntering('PUT', '/password')}
      submit={t('Save and sign in', '保存并登录')}
      read={(values) => ({ secret, password: textIn(values, 'password') })}
    >
      <PasswordField title={t('New password', '新密码')} required />
    </Form>
  );
}

function Forgotten() {
  const ask = useMutation<unknown, ApiError, string>({
    mutationFn: (account) => call('POST', '/password-resets', { account }),
  });
  if (!useCanMail())
    return (
      <NoMail>
        {t('Ask an administrator to set a new password for you.', '请联系管理员为您设置新密码。')}
      </NoMail>
    );
  if (ask.isSuccess)
    return (
      <p className="notice" role="status">
        {t(
          'If that account has an email address, a link is on its way. It works once, within an hour. If none comes, ask an administrator.',
          '如该账户留有邮箱，链接已发出，一小时内有效且仅可使用一次。如未收到，请联系管理员。',
        )}
      </p>
    );
  return (
    <Form
      action={ask}
      submit={t('Email me a link', '发送重设链接')}
      read={(values) => textIn(values, 'account')}
    >
      <Field label={t('Username or email address', '用户名或邮箱')}>
        <input name="account" required autoFocus autoComplete="username" autoCapitalize="none" />
      </Field>
    </Form>
  );
}

/** For those who cannot sign in yet: the invited, and whoever has forgotten a password. */
export default function Welcome() {
  const [invitation, reset] = [fragment.get('invitation'), fragment.get('reset')];
  return (
    <main className="sign-in">
      <div className="panel stack">
        <h1>
          <Brand />
        </h1>
        {invitation ? (
          <Invited secret={invitation} />
        ) : reset ? (
          <NewPassword secret={reset} />
        ) : (
          <Forgotten />
        )}
        <div className="row spread">
          <a href="/">{t('Sign in', '登录')}</a>
          <LanguageSwitch />
        </div>
      </div>
    </main>
  );
}
