import type { FastifyInstance, FastifyReply } from 'fastify';
import { GZIP_RATIO, isGzip } from './gzip.js';
import { sendProblem } from './problem.filter.js';
import { Problem } from './problem.js';

/** Far above real use, which is a few dozen. Beyond these, waiting would only make every answer late. */
export const MAX_REQUESTS = 1000;
const MAX_BODY_BYTES_HELD = 64 * 2 ** 20;

/** A body this small is always let in, so that large uploads cannot crowd out ships' reports. */
const SMALL_BODY_BYTES = 2 ** 16;

const BUSY = {
  en: 'The server is busy. Nothing was stored: send the same again shortly.',
  zh: '服务器繁忙，未保存任何内容，请稍后重新发送。',
};

const SETTLED = Symbol('no longer counted');

/** For an answer that stays open and waits. It needs a limit of its own. */
export const stopCounting = (reply: FastifyReply): void => void reply.raw.emit(SETTLED);

/** Turns requests away, before reading them, while too many are under way in this process. */
export function shedOverload(fastify: FastifyInstance, maxBodyBytes: number): void {
  let requests = 0;
  let bytesHeld = 0;
  fastify.addHook('onRequest', (request, reply, done) => {
    const { url, headers } = request;
    if (!url.startsWith('/api/')) return done();
    const sent = headers['transfer-encoding'] ? maxBodyBytes : Number(headers['content-length'] ?? 0);
    const declared = isGzip(headers) ? sent * GZIP_RATIO : sent;
    const bytes = declared > SMALL_BODY_BYTES ? Math.min(declared, maxBodyBytes) : 0;
    if (requests >= MAX_REQUESTS || bytesHeld + bytes > MAX_BODY_BYTES_HELD) {
      return sendProblem(new Problem(503, BUSY, { retryAfterS: 1 }), request, reply);
    }
    requests += 1;
    bytesHeld += bytes;
    const release = () => {
      reply.raw.off('close', release).off(SETTLED, release);
      requests -= 1;
      bytesHeld -= bytes;
    };
    reply.raw.on('close', release).on(SETTLED, release);
    done();
  });
}
