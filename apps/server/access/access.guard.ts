import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Route } from '#api';
import { Problem } from '../platform/http/problem.js';
import { ACCESS, type SignedRequest } from '../platform/http/routes.js';
import { assertAllowed, previewing } from './link-scope.js';
import { assertSameOrigin, SESSION_COOKIE } from './sessions/cookie.js';
import { Tokens } from './tokens/tokens.js';

/** Stands before every route. It also keeps `{vessel}` and `?vessel=` to the caller's own. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly tokens: Tokens,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const route = this.reflector.get<Route | undefined>(ACCESS, context.getHandler());
    if (route?.allow === 'public') return true;
    if (!route) return false;

    const request = context.switchToHttp().getRequest<SignedRequest>();
    const secret = secretOf(request);
    const caller = secret === undefined ? undefined : await this.tokens.callerFor(secret);
    if (!caller) {
      const detail = secret
        ? {
            en: 'The token or session is unknown, expired or revoked, or is suspended since a restore',
            zh: '令牌或会话无效、已过期、已撤销，或因恢复备份而暂停使用',
          }
        : { en: 'Sign in, or send Authorization: Bearer', zh: '请登录，或发送 Authorization: Bearer' };
      throw new Problem(401, detail);
    }
    request.caller = caller;
    const { preview } = request.query as { preview?: unknown };
    if (preview !== undefined && request.method === 'GET') request.caller = previewing(caller, preview);
    assertAllowed(request.caller, route);
    for (const source of [request.params, request.query] as { vessel?: string | string[] }[]) {
      for (const vessel of [source.vessel ?? []].flat()) request.caller.assertSees(vessel);
    }
    return true;
  }
}

export function secretOf(request: SignedRequest): string | undefined {
  const { authorization } = request.headers;
  if (authorization) return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  const session = request.cookies[SESSION_COOKIE];
  if (session) assertSameOrigin(request);
  return session;
}
