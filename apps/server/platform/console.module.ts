import fs from 'node:fs';
import path from 'node:path';
import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const BUILT = path.join(import.meta.dirname, '..', '..', 'web');

/** The console's own addresses. Listing them leaves every other address its honest 404. */
const PAGES = [
  '/',
  '/vessels/*',
  '/alerts',
  '/alerts/*',
  '/certificates',
  '/calendar',
  '/calendar/*',
  '/welcome',
  '/import',
  '/register',
  '/settings',
  '/settings/*',
];

/** Serves the built console. It holds no data, so it is open to anybody. */
@Module({})
export class ConsoleModule implements OnModuleInit {
  constructor(private readonly http: HttpAdapterHost) {}

  onModuleInit(): void {
    const fastify = this.http.httpAdapter?.getInstance<FastifyInstance>();
    if (!fastify || !fs.existsSync(BUILT)) return;
    // Each file's name holds its hash, so it can be kept for ever.
    const assets = { root: path.join(BUILT, 'assets'), prefix: '/assets/', maxAge: '1y', immutable: true };
    void fastify.register(fastifyStatic, { ...assets, preCompressed: true, decorateReply: false });
    for (const page of PAGES) {
      fastify.get(page, async (_, reply) =>
        reply
          .type('text/html; charset=utf-8')
          .header('cache-control', 'no-cache')
          .send(await fs.promises.readFile(path.join(BUILT, 'index.html'))),
      );
    }
  }
}
