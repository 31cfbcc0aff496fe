import { Injectable } from '@nestjs/common';
import { DataSource, LessThan } from 'typeorm';
import { HOUR } from '#compliance';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { Caller } from '../caller.js';
import { AccessLog } from '../log/access-log.js';
import { Token } from '../tokens/token.entity.js';
import { hashOfSecret, Tokens } from '../tokens/tokens.js';
import { passwordMatches } from '../users/password.js';
import { User } from '../users/user.entity.js';
import { SignInThrottle } from './sign-in-throttle.js';

/** A watch and the one after it. */
export const SESSION_LIFE = 12 * HOUR;

export type Credentials = { username: string; password: string } | { token: string };

@Injectable()
export class Sessions {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly throttle: SignInThrottle,
    private readonly log: AccessLog,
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
      byToken ? 'The token is unknown, expired or revoked' : 'The username or password is wrong',
    );
  }

  /** Returns the cookie's secret. */
  async open(caller: Caller, address: string): Promise<string> {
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
    return secret;
  }

  async close(secret: string, caller: Caller, address: string): Promise<void> {
    await this.db.manager.delete(Token, { kind: 'session', hash: hashOfSecret(secret) });
    await this.log.note('signed-out', caller.name, '', address);
  }

  userOf({ id }: Caller): Promise<User | null> {
    return this.db.manager.findOneBy(User, { id });
  }
}
