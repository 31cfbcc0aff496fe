import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Users } from '../users/users.js';
import { assertSameOrigin, SESSION_COOKIE } from './cookie.js';
import { Sessions } from './sessions.js';

@Handles('signIn')
export class SignIn {
  constructor(private readonly sessions: Sessions) {}

  async execute({ body, request, reply }: Asked<'signIn'>) {
    assertSameOrigin(request);
    const caller = await this.sessions.identify(body, request.ip);
    await this.sessions.open(caller, request, reply);
    return this.sessions.viewOf(caller);
  }
}

@Handles('getSession')
export class GetSession {
  constructor(private readonly sessions: Sessions) {}

  execute({ caller }: Asked<'getSession'>) {
    return this.sessions.viewOf(caller);
  }
}

@Handles('signOut')
export class SignOut {
  constructor(private readonly sessions: Sessions) {}

  async execute({ caller, request, reply }: Asked<'signOut'>) {
    const session = request.cookies[SESSION_COOKIE];
    if (session) await this.sessions.close(session, caller, request.ip);
    void reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }
}

@Handles('changePassword')
export class ChangePassword {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
  ) {}

  async execute({ body, caller, request, reply }: Asked<'changePassword'>) {
    if (!(await this.sessions.userOf(caller)))
      throw new Problem(409, { en: 'A token has no password', zh: '令牌没有密码' });
    await this.sessions
      .identify({ username: caller.name, password: body.currentPassword }, request.ip)
      .catch((error: Problem) => {
        // A 401 would tell the console that the session is over.
        throw error.status === 401
          ? new Problem(400, { en: 'currentPassword is wrong', zh: '当前密码错误' })
          : error;
      });
    await this.users.change(caller.id, { password: body.password }, caller.name);
    await this.sessions.open(caller, request, reply);
  }
}
