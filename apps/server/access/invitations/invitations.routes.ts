import type { InvitationView } from '#api';
import { type Language, speaking, type Words } from '#events';
import { onePage } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import type { Email } from '../../platform/mail/layout.js';
import { Mailer } from '../../platform/mail/mailer.js';
import { Settings } from '../../platform/settings.js';
import { Sessions } from '../sessions/sessions.js';
import { SignInThrottle } from '../users/sign-in-throttle.js';
import { INVITATION_DAYS, Invitations } from './invitations.js';

/** From one address in a quarter of an hour. A whole crew may share one. */
const USES_ALLOWED = 100;

const ranks: Record<InvitationView['role'], Words> = {
  administrator: { en: 'an administrator', zh: '管理员' },
  superintendent: { en: 'a superintendent', zh: '主管' },
  master: { en: 'a master', zh: '船长' },
  officer: { en: 'an officer', zh: '驾驶员或轮机员' },
};

function emailOf({ name, role }: InvitationView, from: string, link: string, language: Language): Email {
  const t = speaking(language);
  return {
    language,
    subject: t(`${from} invites you to Plimsoll`, `${from} 邀请您使用 Plimsoll`),
    intro: [
      t(`Dear ${name},`, `${name}，您好：`),
      t(
        `${from} invites you, as ${ranks[role].en}, to Plimsoll, where your company keeps its ships’ voyages, certificates and drills.`,
        `${from} 邀请您以${ranks[role].zh}身份使用 Plimsoll，贵公司在其中记录船舶的航次、证书和演习。`,
      ),
    ],
    button: { label: t('Make your account', '创建账户'), link },
    footer: [
      t(
        `The link works once, within ${INVITATION_DAYS} days. Do not pass it on. If you did not expect it, ignore it.`,
        `链接 ${INVITATION_DAYS} 天内有效，仅可使用一次，请勿转发。如与您无关，请忽略。`,
      ),
    ],
  };
}

@Handles('invite')
class Invite {
  constructor(
    private readonly invitations: Invitations,
    private readonly sessions: Sessions,
    private readonly mailer: Mailer,
    private readonly settings: Settings,
  ) {}

  /** The email does not go by the outbox, which would store the secret. */
  async execute({ body, caller, language }: Asked<'invite'>) {
    const { view, secret } = await this.invitations.issue(body, caller);
    const url = `${this.settings.publicUrl}/welcome#invitation=${secret}`;
    if (!view.email) return { ...view, url, emailed: false, emailError: null };
    const { displayName } = await this.sessions.viewOf(caller);
    const emailError = await this.mailer
      .send(view.email, view.id, emailOf(view, displayName, url, body.language ?? language))
      .then(
        () => null,
        (error: Error) => error.message.slice(0, 300),
      );
    return { ...view, url, emailed: emailError === null, emailError };
  }
}

@Handles('listInvitations')
class ListInvitations {
  constructor(private readonly invitations: Invitations) {}

  async execute({ caller }: Asked<'listInvitations'>) {
    return onePage(await this.invitations.list(caller));
  }
}

@Handles('withdrawInvitation')
class WithdrawInvitation {
  constructor(private readonly invitations: Invitations) {}

  execute({ id, caller }: Asked<'withdrawInvitation'>) {
    return this.invitations.withdraw(id, caller);
  }
}

@Handles('readInvitation')
class ReadInvitation {
  constructor(
    private readonly invitations: Invitations,
    private readonly throttle: SignInThrottle,
  ) {}

  async execute({ body, request }: Asked<'readInvitation'>) {
    await this.throttle.limit(`invitation ${request.ip}`, USES_ALLOWED);
    const { name, email, role, vessels, expiresAt } = await this.invitations.open(body.secret);
    return { name, email, role, vessels, expiresAt: expiresAt.toISOString() };
  }
}

@Handles('acceptInvitation')
class AcceptInvitation {
  constructor(
    private readonly invitations: Invitations,
    private readonly throttle: SignInThrottle,
  ) {}

  async execute({ body, request }: Asked<'acceptInvitation'>) {
    await this.throttle.limit(`invitation ${request.ip}`, USES_ALLOWED);
    return { username: (await this.invitations.accept(body)).username };
  }
}

export const invitationProviders = [
  Invitations,
  Invite,
  ListInvitations,
  WithdrawInvitation,
  ReadInvitation,
  AcceptInvitation,
];
