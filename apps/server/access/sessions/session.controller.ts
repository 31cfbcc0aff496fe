import { Body, Controller, Delete, Get, HttpCode, Post, Put, Req, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { fields } from '#events';
import { Problem } from '../../platform/http/problem.js';
import { API } from '../../platform/http/schemas.js';
import { Settings } from '../../platform/settings.js';
import { Caller, permissions, roles } from '../caller.js';
import { Allow, Public, Who } from '../decorators.js';
import { newPassword } from '../users/password.js';
import { Users } from '../users/users.js';
import { assertSameOrigin, SESSION_COOKIE } from './cookie.js';
import { type Credentials, SESSION_LIFE, Sessions } from './sessions.js';

const secret = z.string().max(1000);

const credentials = z.union(
  [
    z.strictObject({ username: fields.name.trim().toLowerCase(), password: secret }),
    z.strictObject({ token: secret.trim() }),
  ],
  { error: 'must give a username and a password, or a token' },
);

const passwordChange = z.strictObject({ currentPassword: secret, password: newPassword });

const sessionView = z.object({
  name: z.string().describe('As the log records it'),
  displayName: z.string(),
  isUser: z.boolean().describe('False for a token or a link, which has no password'),
  role: z.enum(roles),
  permissions: z.array(z.enum(permissions)),
  vessels: z.array(z.string()).nullable(),
  demo: z.boolean(),
});
export type SessionView = z.infer<typeof sessionView>;

@ApiTags('Access')
@Controller(`${API}/session`)
export class SessionController {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
    private readonly settings: Settings,
  ) {}

  @Post()
  @HttpCode(200)
  @Public()
  @ApiOperation({ summary: 'Sign in with a password or a token, for a session cookie' })
  @ApiOkResponse({ standardSchema: sessionView })
  async signIn(
    @Body({ schema: credentials }) body: Credentials,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    assertSameOrigin(request);
    const caller = await this.sessions.identify(body, request.ip);
    await this.begin(caller, request, reply);
    return this.who(caller);
  }

  @Get()
  @Allow('read')
  @ApiOperation({ summary: 'Who the caller is, and may do' })
  @ApiOkResponse({ standardSchema: sessionView })
  async who(@Who() caller: Caller): Promise<SessionView> {
    const user = await this.sessions.userOf(caller);
    return {
      name: caller.name,
      displayName: user?.name ?? caller.name.replace(/^token:|:[0-9a-f]+$/g, ''),
      isUser: user !== null,
      role: caller.role,
      permissions: permissions.filter((permission) => caller.may(permission)),
      vessels: caller.vessels && [...caller.vessels],
      demo: this.settings.demo,
    };
  }

  @Delete()
  @HttpCode(204)
  @Allow('read')
  @ApiOperation({ summary: 'Sign out' })
  async signOut(
    @Who() caller: Caller,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const session = request.cookies[SESSION_COOKIE];
    if (session) await this.sessions.close(session, caller, request.ip);
    void reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }

  @Put('password')
  @HttpCode(204)
  @Allow('read')
  @ApiOperation({ summary: 'Change your own password, which ends your other sessions' })
  async changePassword(
    @Body({ schema: passwordChange }) { currentPassword, password }: z.infer<typeof passwordChange>,
    @Who() caller: Caller,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    if (!(await this.sessions.userOf(caller))) throw new Problem(409, 'A token has no password');
    await this.sessions
      .identify({ username: caller.name, password: currentPassword }, request.ip)
      .catch((error: Problem) => {
        // A 401 would tell the console that the session is over.
        throw error.status === 401 ? new Problem(400, 'currentPassword is wrong') : error;
      });
    await this.users.change(caller.id, { password }, caller.name);
    await this.begin(caller, request, reply);
  }

  private async begin(caller: Caller, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    void reply.setCookie(SESSION_COOKIE, await this.sessions.open(caller, request.ip), {
      path: '/',
      httpOnly: true,
      sameSite: 'strict',
      secure: request.protocol === 'https' || this.settings.publicUrl.startsWith('https:'),
      maxAge: SESSION_LIFE / 1000,
    });
  }
}
