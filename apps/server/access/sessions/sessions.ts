import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DataSource, LessThan } from 'typeorm';
import { type Credentials, permissions, type SessionView } from '#api';
import { HOUR } from '#compliance';
import { Clock } from '../../platform/clock.js';
import type { Caller } from '../../platform/http/caller.js';
import { Problem } from '../../platform/http/problem.js';
import { Settings } from '../../platform/settings.js';
import { AccessLog } from '../log/access-log.js';
import { Token } from '../tokens/token.entity.js';
import { hashOfSecret, Tokens } from '../tokens/tokens.js';
import { passwordMatches } from '../users/password.js';
import { User } from '../users/user.entity.js';
import { SESSION_COOKIE } from './cookie.js';
import { SignInThrottle } from '../users/sign-in-throttle.js';

/** A watch and the one after it. */
export const SESSION_LIFE = 12 * HOUR;

@Injectable()
export class Sessions {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly throttle: SignInThrottle,
    private readonly log: AccessLog,
    private readonly settings: Settings,
  ) {}

  /** Checks a password or a token, within the limits on tries. */
  async identify(credentials: Credentials, address: string): Promise<Caller> {
    const byToken = 'token' in credentials;
    const user = byToken ? null : await this.db.manager.findOneBy(User, { username: credentials.username });
    const caller = await this.throttle.attempt(
      byToken ? `token from ${address}` : credentials.username,
      address,
      async () => {
        if (byToken) return this.tokens.callerFor(credentials.token);
        const matches = await passwordMatches(credentials.password, user?.passwordHash);
        return matches && user ? this.tokens.callerWithId(user.id) : undefined;
      },
    );
    if (caller) return caller;
    await this.log.note(
      'sign-in-refused',
      user?.username ?? 'unknown',
      byToken ? 'token' : 'password',
      address,
    );
    throw new Problem(
      401,
      byToken
        ? {
            en: 'The token is unknown, expired or revoked, or is suspended since a restore',
            zh: '令牌无效、已过期、已撤销，或因恢复备份而暂停使用',
          }
        : { en: 'The username or password is wrong', zh: '用户名或密码错误' },
    );
  }

  /** Answers with its cookie. */
  async open(caller: Caller, { ip: address, protocol }: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { id, name, role } = caller;
    const isUser = (await this.userOf(caller)) !== null;
    await this.db.manager.delete(Token, { kind: 'session', expiresAt: LessThan(this.clock.date()) });
    const { secret } = await this.tokens.issue({
      kind: 'session',
      name,
      role,
      vessels: [],
      createdBy: name,
      expiresAt: new Date(this.clock.now() + SESSION_LIFE),
      ...(isUser ? { userId: id } : { parentId: id }),
    });
    await this.log.note('signed-in', name, isUser ? 'password' : 'token', address);
    void reply.setCookie(SESSION_COOKIE, secret, {
      path: '/',
      httpOnly: true,
      sameSite: 'strict',
      secure: protocol === 'https' || this.settings.publicUrl.startsWith('https:'),
      maxAge: SESSION_LIFE / 1000,
    });
  }

  async close(secret: string, caller: Caller, address: string): Promise<void> {
    await this.db.manager.delete(Token, { kind: 'session', hash: hashOfSecret(secret) });
    await this.log.note('signed-out', caller.name, '', address);
  }

  async viewOf(caller: Caller): Promise<SessionView> {
    const user = await this.userOf(caller);
    return {
      name: caller.name,
      displayName: user?.name ?? caller.name.replace(/^token:|:[0-9a-f]+$/g, ''),
      isUser: user !== null,
      role: caller.role,
      permissions: permissions.filter((permission) => caller.may(permission)),
      vessels: caller.vessels && [...caller.vessels],
      scope: caller.scope ?? null,
      demo: this.settings.demo,
    };
  }

  userOf({ id }: Caller): Promise<User | null> {
    return this.db.manager.findOneBy(User, { id });
  }
}
