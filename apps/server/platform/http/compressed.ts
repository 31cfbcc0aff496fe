import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { file } from './files.js';

/** An answer as gzipped JSON, for a caller who takes that. */
export async function compressed(answer: unknown, request: FastifyRequest, reply: FastifyReply) {
  if (!/\bgzip\b(?!;\s*q=0(?!\.\d*[1-9]))/.test(request.headers['accept-encoding'] ?? '')) return answer;
  const bytes = await promisify(gzip)(JSON.stringify(answer));
  void reply.header('content-encoding', 'gzip');
  return file(bytes, 'application/json; charset=utf-8');
}
