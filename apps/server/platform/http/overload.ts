import type { FastifyInstance } from 'fastify';

/** Far above real use, which is a few dozen. Beyond these, waiting would only make every answer late. */
export const MAX_REQUESTS = 1000;
const MAX_BODY_BYTES_HELD = 64 * 2 ** 20;

/** A body this small is always let in, so that large uploads cannot crowd out ships' reports. */
const SMALL_BODY_BYTES = 2 ** 16;

/** Turns requests away, before reading them, while too many are under way in this process. */
export function shedOverload(fastify: FastifyInstance, maxBodyBytes: number): void {
  let requests = 0;
  let bytesHeld = 0;
  fastify.addHook('onRequest', ({ url, headers }, reply, done) => {
    if (!url.startsWith('/api/')) return done();
    const declared = headers['transfer-encoding'] ? maxBodyBytes : Number(headers['content-length'] ?? 0);
    const bytes = declared > SMALL_BODY_BYTES ? Math.min(declared, maxBodyBytes) : 0;
    if (requests >= MAX_REQUESTS || bytesHeld + bytes > MAX_BODY_BYTES_HELD) {
      const detail = 'The server is busy. Nothing was stored: send the same again shortly.';
      return void reply
        .status(503)
        .header('retry-after', 1)
        .type('application/problem+json')
        .send({ type: 'about:blank', title: 'Service Unavailable', status: 503, detail });
    }
    requests += 1;
    bytesHeld += bytes;
    reply.raw.once('close', () => {
      requests -= 1;
      bytesHeld -= bytes;
    });
    done();
  });
}
