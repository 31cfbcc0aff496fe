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
  '/port-state',
  '/calendar',
  '/calendar/*',
  '/welcome',
  '/import',
  '/on-board',
  '/on-board/*',
  '/register',
  '/settings',
  '/settings/*',
];

/** What lets it be installed and opened with no link. Their names are fixed, so a browser must ask each time. */
const FILES = {
  'service-worker.js': 'text/javascript; charset=utf-8',
  'manifest.webmanifest': 'application/manifest+json',
  'release.json': 'application/json',
  'icon-512.png': 'image/png',
};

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
    const serve = (address: string, name: string, type: string) =>
      fastify.get(address, async (_, reply) =>
        reply
          .type(type)
          .header('cache-control', 'no-cache')
          .send(await fs.promises.readFile(path.join(BUILT, name))),
      );
    for (const page of PAGES) serve(page, 'index.html', 'text/html; charset=utf-8');
    for (const [name, type] of Object.entries(FILES)) serve(`/${name}`, name, type);
  }
}
