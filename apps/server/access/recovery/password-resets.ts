import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, IsNull } from 'typeorm';
import { HOUR } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { type Language, speaking } from '#events';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import type { Email } from '../../platform/mail/layout.js';
import { Mailer } from '../../platform/mail/mailer.js';
import { Settings } from '../../platform/settings.js';
import { hashOfSecret, newSecret } from '../tokens/tokens.js';
import { SignInThrottle } from '../users/sign-in-throttle.js';
import { User } from '../users/user.entity.js';
import { Users } from '../users/users.js';

const LIFE = HOUR;

/** So a stranger can fill nobody's inbox, and can void none of the links in it. */
const LINKS_AT_ONCE = 3;

function emailOf({ username }: User, link: string, language: Language): Email {
  const t = speaking(language);
  return {
    language,
    subject: t('Plimsoll: choose a new password', 'Plimsoll：设置新密码'),
    intro: [t(`Somebody asked for a new password for ${username}.`, `有人申请为账户 ${username} 重设密码。`)],
    button: { label: t('Choose a new password', '设置新密码'), link },
    footer: [
      t(
        'The link works once, within an hour. If it was not you, ignore it: your password stays as it is.',
        '链接一小时内有效，仅可使用一次。如非您本人申请，请忽略，密码不会改变。',
      ),
    ],
  };
}

@Injectable()
export class PasswordResets {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly mailer: Mailer,
    private readonly users: Users,
    private readonly throttle: SignInThrottle,
  ) {}

  /** A ship's officers may share her one address, and then each account gets its link. */
  async offer(account: string, language: Language): Promise<void> {
    const name = account.trim().toLowerCase();
    const where = [{ username: name }, { email: name }].map((by) => ({ ...by, disabledAt: IsNull() }));
    for (const user of await this.db.manager.find(User, { where, take: 30 })) {
      const secret = user.email && (await this.issue(user));
      if (!secret) continue;
      const link = `${this.settings.publicUrl}/welcome#reset=${secret}`;
      await this.mailer.send(user.email!, randomUUID(), emailOf(user, link, language));
    }
  }

  private issue({ id, email }: User): Promise<string | undefined> {
    const [secret, now] = [newSecret(), this.clock.now()];
    return this.db.transaction(async (tx) => {
      const user = await tx.findOne(User, { where: { id }, lock: { mode: 'pessimistic_write' } });
      if (user?.email !== email) return undefined;
      await prepared(tx, 'DELETE FROM password_resets WHERE user_id = $1 AND expires_at <= $2', [
        id,
        timestamp(now),
      ]);
      const made = await prepared(
        tx,
        `INSERT INTO password_resets SELECT $1, $2, $3
         WHERE (SELECT count(*) FROM password_resets WHERE user_id = $2) < ${LINKS_AT_ONCE} RETURNING user_id`,
        [hashOfSecret(secret), id, timestamp(now + LIFE)],
      );
      return made.length > 0 ? secret : undefined;
    });
  }

  async redeem(secret: string, password: string): Promise<User> {
    const [reset] = await prepared<{ id: string; username: string }>(
      this.db,
      `DELETE FROM password_resets USING users
       WHERE hash = $1 AND expires_at > $2 AND id = user_id AND disabled_at IS NULL RETURNING id, username`,
      [hashOfSecret(secret), timestamp(this.clock.now())],
    );
    if (!reset) {
      throw new Problem(410, {
        en: 'This link has been used or has expired. Ask for a new one on the sign-in page.',
        zh: '此链接已使用或已过期。请在登录页重新申请。',
      });
    }
    await this.throttle.forgive(reset.username);
    return this.users.change(reset.id, { password }, `${reset.username}, by an emailed link`);
  }
}
