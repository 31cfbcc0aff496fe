import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '#events';
import { READ_ONLY } from '../database/connections.js';
import { Problem } from './problem.js';

/** Socket errors, and Postgres's classes for a lost connection, exhausted resources and a shutdown. */
const OUTAGE_CODE =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08...|53...|57P0.)$/;
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|already released/;

@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('HTTP');

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const { status, message, extra } = problemOf(error);
    if (status === 500) {
      // The route's pattern, since an address may hold a secret.
      const { method, routeOptions } = host.switchToHttp().getRequest<FastifyRequest>();
      this.logger.error(`${method} ${routeOptions.url} failed`, (error as Error).stack);
    }
    if (reply.raw.headersSent) return void reply.raw.destroy();
    if (status === 401) reply.header('www-authenticate', 'Bearer');
    if (extra.retryAfterS !== undefined) reply.header('retry-after', extra.retryAfterS);
    void reply.status(status).removeHeader('content-disposition').type('application/problem+json').send({
      type: 'about:blank',
      title: STATUS_CODES[status],
      status,
      detail: message,
      errors: extra.errors,
    });
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Refusal) {
    return new Problem(error.kind === 'conflict' ? 409 : 400, error.message, { errors: error.faults });
  }
  if (error instanceof HttpException) return new Problem(error.getStatus(), error.message);
  const {
    statusCode = 500,
    code = '',
    message = '',
  } = error as { statusCode?: number; code?: string; message?: string };
  if (statusCode >= 400 && statusCode < 500) return new Problem(statusCode, message);
  if (code === READ_ONLY) {
    return new Problem(503, 'The database is read-only just now. It is safe to send the same again.', {
      retryAfterS: 30,
    });
  }
  if (OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(message)) {
    return new Problem(503, 'The database is out of reach. It is safe to send the same again.', {
      retryAfterS: 2,
    });
  }
  return new Problem(500, 'Something went wrong on the server. It is safe to send the same again.');
}
