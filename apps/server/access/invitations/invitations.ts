import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, IsNull, MoreThan } from 'typeorm';
import { type Acceptance, describeGrant, type InvitationView, type NewInvitation, type Role } from '#api';
import { DAY } from '#compliance';
import { Clock } from '../../platform/clock.js';
import type { Caller } from '../../platform/http/caller.js';
import { Problem } from '../../platform/http/problem.js';
import { AccessLog } from '../log/access-log.js';
import { hashOfSecret, newSecret, Tokens } from '../tokens/tokens.js';
import { User } from '../users/user.entity.js';
import { Users } from '../users/users.js';
import { Invitation } from './invitation.entity.js';

/** A master may be at sea for that long with no link worth the name. */
export const INVITATION_DAYS = 14;
const MAX_A_DAY = 200;

/** A superintendent gives only a lower rank, and only on her own ships. */
const mayGive = (caller: Caller, { role, vessels }: { role: Role; vessels: readonly string[] | null }) =>
  caller.may('administer') ||
  (caller.may('manage') &&
    (role === 'master' || role === 'officer') &&
    (vessels?.every((vessel) => caller.sees(vessel)) ?? caller.vessels === null));

const spent = () =>
  new Problem(410, {
    en: 'This invitation has been used, has expired or was withdrawn. Ask your superintendent for a new one.',
    zh: '此邀请已使用、已过期或已撤回。请向主管索取新的邀请。',
  });

@Injectable()
export class Invitations {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly users: Users,
    private readonly log: AccessLog,
  ) {}

  async issue({ name, role, email, vessels = null }: NewInvitation, caller: Caller) {
    if (!mayGive(caller, { role, vessels })) {
      throw new Problem(403, {
        en: 'You may invite masters and officers, to ships that are yours. Ask an administrator for anything more.',
        zh: '您只能为自己的船舶邀请船长和驾驶员或轮机员。其他情况请联系管理员。',
      });
    }
    const now = this.clock.now();
    const lately = { inviterId: caller.id, createdAt: MoreThan(new Date(now - DAY)) };
    if ((await this.db.manager.countBy(Invitation, lately)) >= MAX_A_DAY) {
      const detail = { en: `You may invite ${MAX_A_DAY} people a day`, zh: `每天最多可邀请 ${MAX_A_DAY} 人` };
      throw new Problem(429, detail, { retryAfterS: 3600 });
    }
    const secret = newSecret();
    const invitation: Invitation = {
      ...{ id: randomUUID(), hash: hashOfSecret(secret), name, email: email ?? null, role, vessels },
      ...{ inviterId: caller.id, createdBy: caller.name, withdrawnAt: null, userId: null },
      createdAt: new Date(now),
      expiresAt: new Date(now + INVITATION_DAYS * DAY),
    };
    await this.db.manager.insert(Invitation, invitation);
    await this.log.note('granted', caller.name, `invitation ${invitation.id}: ${describeGrant(invitation)}`);
    return { view: this.viewOf(invitation), secret };
  }

  async list(caller: Caller): Promise<InvitationView[]> {
    const users = new Map((await this.users.list()).map((user) => [user.id, user]));
    return (await this.db.manager.find(Invitation, { order: { createdAt: 'DESC', name: 'ASC' } }))
      .map((invitation) => this.viewOf(invitation, users.get(invitation.userId ?? '')))
      .filter((view) => mayGive(caller, view));
  }

  async withdraw(id: string, caller: Caller): Promise<void> {
    const invitation = await this.db.manager.findOneBy(Invitation, { id });
    const user = invitation?.userId ? await this.db.manager.findOneBy(User, { id: invitation.userId }) : null;
    if (!invitation || !mayGive(caller, user ?? invitation))
      throw Problem.notFound('such invitation of yours', '您可管理的该项邀请');
    if (user?.id === caller.id)
      throw new Problem(409, { en: 'You would lock yourself out', zh: '这会使您自己无法登录' });
    if (user) return void (await this.users.change(user.id, { disabled: true }, caller.name));
    const { affected } = await this.db.manager.update(
      Invitation,
      { id, userId: IsNull() },
      { withdrawnAt: this.clock.date() },
    );
    // It was accepted meanwhile.
    if (!affected) return this.withdraw(id, caller);
    await this.log.note('revoked', caller.name, `invitation ${id}`);
  }

  /** It holds only while whoever made it could make it again. */
  async open(secret: string): Promise<Invitation> {
    const invitation = await this.db.manager.findOneBy(Invitation, { hash: hashOfSecret(secret) });
    const inviter = invitation && (await this.tokens.callerWithId(invitation.inviterId));
    if (!inviter || !mayGive(inviter, invitation) || this.viewOf(invitation).state !== 'waiting')
      throw spent();
    return invitation;
  }

  async accept({ secret, ...chosen }: Acceptance): Promise<User> {
    const { id, name, email, role, vessels, createdBy } = await this.open(secret);
    const person = { name, email, ...chosen, role, vessels };
    return this.users.create(person, `${createdBy}, by invitation`, async (tx, { id: userId }) => {
      const unspent = { id, userId: IsNull(), withdrawnAt: IsNull() };
      if (!(await tx.update(Invitation, unspent, { userId })).affected) throw spent();
    });
  }

  /** Once accepted, it shows the account as it stands today. */
  private viewOf(invitation: Invitation, user?: User): InvitationView {
    const { id, createdBy, createdAt, expiresAt, withdrawnAt, userId } = invitation;
    const { name, email, role, vessels } = user ?? invitation;
    const unused = Number(expiresAt) > this.clock.now() ? 'waiting' : 'expired';
    return {
      ...{ id, name, email, role: role as Invitation['role'], vessels, createdBy },
      state: withdrawnAt || user?.disabledAt ? 'withdrawn' : userId ? 'accepted' : unused,
      username: user?.username ?? null,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt.toISOString(),
    };
  }
}
