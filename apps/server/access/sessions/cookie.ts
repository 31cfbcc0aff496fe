import type { FastifyRequest } from 'fastify';
import { Problem } from '../../platform/http/problem.js';

export const SESSION_COOKIE = 'plimsoll_session';

/**
 * A browser sends the cookie by itself, so a change must be shown to come from our own pages. The cookie is
 * also SameSite, but that would not stop a page on a sibling host or another port.
 */
export function assertSameOrigin({ method, headers, host }: FastifyRequest): void {
  if (method === 'GET' || method === 'HEAD') return;
  const { 'sec-fetch-site': site, origin } = headers;
  // Browsers send one or the other; what sends neither is no browser, and has no cookie but its own.
  const ours = site ? site === 'same-origin' : origin === undefined || URL.parse(origin)?.host === host;
  if (!ours)
    throw new Problem(403, {
      en: 'A request from another site may not use your session',
      zh: '来自其他网站的请求不能使用您的会话',
    });
}
