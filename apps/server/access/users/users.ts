import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { describeGrant, faultInGrant, type NewUser, type UserChange } from '#api';
import { inChinese } from '#events';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { AccessLog } from '../log/access-log.js';
import { SignInThrottle } from './sign-in-throttle.js';
import { revokeOrphanedLinks } from '../tokens/orphaned-links.js';
import { Token } from '../tokens/token.entity.js';
import { hashPassword } from './password.js';
import { User } from './user.entity.js';

const UNIQUE_VIOLATION = '23505';

@Injectable()
export class Users {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly log: AccessLog,
    private readonly throttle: SignInThrottle,
  ) {}

  list(): Promise<User[]> {
    return this.db.manager.find(User, { order: { username: 'ASC' } });
  }

  /** `alongside` runs in the same transaction, and may refuse. */
  async create(
    { password, vessels = null, email = null, ...person }: NewUser,
    actor: string,
    alongside?: (tx: EntityManager, user: User) => Promise<void>,
  ): Promise<User> {
    const passwordHash = await hashPassword(password);
    const user = {
      ...person,
      id: randomUUID(),
      email,
      vessels,
      passwordHash,
      createdAt: this.clock.date(),
      disabledAt: null,
    };
    await this.db.transaction(async (tx) => {
      await tx.insert(User, user).catch((error: NodeJS.ErrnoException) => {
        const taken = {
          en: `The username ${user.username} is taken`,
          zh: `用户名 ${user.username} 已被使用`,
        };
        throw error.code === UNIQUE_VIOLATION ? new Problem(409, taken) : error;
      });
      await alongside?.(tx, user);
    });
    await this.log.note('granted', actor, `user ${user.username}: ${describeGrant(user)}`);
    return user;
  }

  /** A new password, or being disabled, ends the user's sessions. Other changes reach them at their next request. */
  async change(id: string, { password, disabled, ...change }: UserChange, actor: string): Promise<User> {
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    let readdressed = false;
    const user = await this.db.transaction(async (tx) => {
      const user = await tx.findOne(User, { where: { id }, lock: { mode: 'pessimistic_write' } });
      if (!user) throw Problem.notFound(`user ${id}`, `用户 ${id}`);
      if (change.role === 'officer' && user.role !== 'officer') user.seniorUntil = this.clock.date();
      readdressed = change.email !== undefined && change.email !== user.email;
      Object.assign(user, change, passwordHash && { passwordHash });
      if (disabled !== undefined) user.disabledAt = disabled ? this.clock.date() : null;
      const fault = faultInGrant(user);
      if (fault) throw Problem.inFields([{ field: 'vessels', message: fault, messageZh: inChinese(fault) }]);
      if (passwordHash || disabled) await tx.delete(Token, { userId: id });
      if (passwordHash || disabled || readdressed)
        await tx.query('DELETE FROM password_resets WHERE user_id = $1', [id]);
      await tx.save(user);
      await revokeOrphanedLinks(tx, this.clock.date(), actor);
      return user;
    });
    const who = `user ${user.username}`;
    if (passwordHash) await this.log.note('password-changed', actor, who);
    if (readdressed) await this.log.note('granted', actor, `${who}: resets go to ${user.email ?? 'nobody'}`);
    if (disabled) await this.log.note('revoked', actor, who);
    else if (disabled === false || change.role || change.vessels !== undefined) {
      await this.log.note('granted', actor, `${who}: ${describeGrant(user)}`);
    }
    return user;
  }

  /** For whoever has the server's own keys. A name that nobody has becomes a new administrator. */
  async resetPassword(username: string): Promise<{ password: string; created: boolean }> {
    const password = randomBytes(15).toString('base64url');
    const user = await this.db.manager.findOneBy(User, { username });
    if (user) await this.change(user.id, { password, disabled: false }, 'command line');
    else await this.create({ username, name: username, password, role: 'administrator' }, 'command line');
    await this.throttle.forgive(username);
    return { password, created: !user };
  }
}
