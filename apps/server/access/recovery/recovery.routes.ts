import { Logger } from '@nestjs/common';
import type { Caller } from '../../platform/http/caller.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Mailer } from '../../platform/mail/mailer.js';
import { Sessions } from '../sessions/sessions.js';
import { SignInThrottle } from '../users/sign-in-throttle.js';
import { Users } from '../users/users.js';
import { viewOfUser } from '../users/users.routes.js';
import { PasswordResets } from './password-resets.js';

/** From one address in a quarter of an hour. */
const TRIES_ALLOWED = 20;

@Handles('askPasswordReset')
class AskPasswordReset {
  private readonly logger = new Logger('Password reset');

  constructor(
    private readonly resets: PasswordResets,
    private readonly throttle: SignInThrottle,
    private readonly mailer: Mailer,
  ) {}

  async execute({ body, request, language }: Asked<'askPasswordReset'>) {
    if (!this.mailer.isSetUp) {
      throw new Problem(409, {
        en: 'This installation cannot send email. Ask an administrator to set a new password for you.',
        zh: '本系统无法发送邮件。请联系管理员为您设置新密码。',
      });
    }
    await this.throttle.limit(`reset asked ${request.ip}`, TRIES_ALLOWED);
    // Not awaited, so that neither the time taken nor a refused email tells which accounts exist.
    this.resets
      .offer(body.account, language)
      .catch((error: Error) => this.logger.warn(`Not sent: ${error.message}`));
  }
}

@Handles('resetPassword')
class ResetPassword {
  constructor(
    private readonly resets: PasswordResets,
    private readonly throttle: SignInThrottle,
  ) {}

  async execute({ body: { secret, password }, request }: Asked<'resetPassword'>) {
    await this.throttle.limit(`reset used ${request.ip}`, TRIES_ALLOWED);
    return { username: (await this.resets.redeem(secret, password)).username };
  }
}

async function userOf(sessions: Sessions, caller: Caller) {
  const user = await sessions.userOf(caller);
  if (!user) throw Problem.notFound('account behind a token', '与令牌对应的账户');
  return user;
}

@Handles('getAccount')
class GetAccount {
  constructor(private readonly sessions: Sessions) {}

  async execute({ caller }: Asked<'getAccount'>) {
    return viewOfUser(await userOf(this.sessions, caller));
  }
}

@Handles('changeEmail')
class ChangeEmail {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
  ) {}

  /** Whoever sets the address can take the account, so an open session is not enough. */
  async execute({ body: { currentPassword: password, email }, caller, request }: Asked<'changeEmail'>) {
    const { id, username } = await userOf(this.sessions, caller);
    await this.sessions.identify({ username, password }, request.ip).catch((error: Problem) => {
      if (error.status !== 401) throw error;
      throw Problem.inFields([{ field: 'currentPassword', message: 'is wrong', messageZh: '不正确' }]);
    });
    return viewOfUser(await this.users.change(id, { email }, caller.name));
  }
}

@Handles('getMailStatus')
class GetMailStatus {
  constructor(private readonly mailer: Mailer) {}

  execute() {
    return { canSend: this.mailer.isSetUp };
  }
}

export const recoveryProviders = [
  PasswordResets,
  AskPasswordReset,
  ResetPassword,
  GetAccount,
  ChangeEmail,
  GetMailStatus,
];
