import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { type ApiError, call, queries } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Field, Form } from '../ui/form.js';
import { Brand, LanguageSwitch } from './brand.js';

export function SignIn({ linkExpired }: { linkExpired: boolean }) {
  const [byToken, setByToken] = useState(false);
  const signIn = useMutation<unknown, ApiError, Record<string, string>>({
    mutationFn: (credentials) => call('POST', '/session', credentials),
    // Nothing that the last person saw may be shown to the next.
    onSuccess: () => queries.resetQueries(),
  });
  return (
    <main className="sign-in">
      <div className="panel stack">
        <h1>
          <Brand />
        </h1>
        <p className="quiet">
          {t('Voyage and compliance tracking for merchant fleets.', '商船船队的航次与合规跟踪。')}
        </p>
        {linkExpired && (
          <p className="notice">
            {t(
              'That link has expired or was revoked. Ask the ship for a new one.',
              '链接已过期或已撤销，请向船方索取新链接。',
            )}
          </p>
        )}
        <Form
          key={String(byToken)}
          action={signIn}
          submit={t('Sign in', '登录')}
          read={(values) => Object.fromEntries(values) as Record<string, string>}
        >
          {byToken ? (
            <Field label={t('Token', '令牌')}>
              <input name="token" type="password" required autoFocus autoComplete="off" />
            </Field>
          ) : (
            <>
              <Field label={t('Username', '用户名')}>
                <input name="username" required autoFocus autoComplete="username" autoCapitalize="none" />
              </Field>
              <Field label={t('Password', '密码')}>
                <input name="password" type="password" required autoComplete="current-password" />
              </Field>
            </>
          )}
        </Form>
        {!byToken && <a href="/welcome">{t('Forgot your password?', '忘记密码？')}</a>}
        <p className="quiet small">
          {t(
            'First time here? Use the token that the server printed when it started.',
            '首次使用？请使用服务器启动时显示的令牌。',
          )}
        </p>
        <div className="row spread">
          <button className="link" onClick={() => setByToken(!byToken)}>
            {byToken ? t('Use a password', '使用密码') : t('Use a token', '使用令牌')}
          </button>
          <LanguageSwitch />
        </div>
      </div>
    </main>
  );
}
