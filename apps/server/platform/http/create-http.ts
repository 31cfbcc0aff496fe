import cookie from '@fastify/cookie';
import type { DynamicModule, LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import helmet from 'helmet';
import type { Settings } from '../settings.js';
import { acceptGzip } from './gzip.js';
import { serveOpenApi } from './openapi.js';
import { shedOverload } from './overload.js';
import { acceptUploads } from './uploads.js';

export const MAX_BODY_BYTES = 16 * 2 ** 20;

export async function createHttp(
  module: DynamicModule,
  { env, role }: Settings,
  logger: LoggerService,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    // Long enough for a large file over a satellite link, but not for ever.
    requestTimeout: 30 * 60_000,
    // Only the nearest proxy: what stands before it in the header is the client's own word.
    trustProxy: env.PLIMSOLL_TRUST_PROXY && ((_, hop) => hop === 0),
    // An event's id may have 200 characters, each escaped.
    routerOptions: { maxParamLength: 2400 },
  });
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger,
    abortOnError: false,
  });
  await app.register(cookie);

  const fastify = adapter.getInstance();
  // Ships' networks often have no TLS, where upgrading requests would break the console.
  const secure = helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } });
  fastify.addHook('onRequest', (request, reply, done) => secure(request.raw, reply.raw, () => done()));
  fastify.addContentTypeParser(
    'application/geo+json',
    { parseAs: 'string' },
    fastify.getDefaultJsonParser('error', 'error'),
  );
  fastify.addContentTypeParser(
    /^(application\/(octet-stream|pdf)|image\/)/,
    { parseAs: 'buffer' },
    (_request, body, done) => done(null, body),
  );

  fastify.addHook('onRequest', (request, reply, done) => {
    if (request.url.startsWith('/api/')) void reply.header('cache-control', 'no-store');
    if (role !== 'worker' || /^\/(health|metrics)\b/.test(request.url)) return done();
    void reply.status(404).send('A worker serves only /health and /metrics');
  });
  shedOverload(adapter.getInstance(), MAX_BODY_BYTES);
  acceptUploads(fastify);
  acceptGzip(fastify, MAX_BODY_BYTES);
  serveOpenApi(fastify);
  return app;
}
