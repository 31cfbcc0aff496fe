import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '#events';
import { READ_ONLY } from '../database/connections.js';
import { languageOf } from './language.js';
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
    const request = host.switchToHttp().getRequest<FastifyRequest>();
    const problem = problemOf(error);
    if (problem.status === 500) {
      // The route's pattern, since an address may hold a secret.
      const { method, routeOptions } = request;
      this.logger.error(`${method} ${routeOptions.url} failed`, (error as Error).stack);
    }
    if (reply.raw.headersSent) return void reply.raw.destroy();
    sendProblem(problem, request, reply);
  }
}

export function sendProblem(
  { status, detail, extra }: Problem,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const language = languageOf(request);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (extra.retryAfterS !== undefined) reply.header('retry-after', extra.retryAfterS);
  void reply
    .status(status)
    .removeHeader('content-disposition')
    .header('content-language', language)
    .type('application/problem+json')
    .send({
      type: 'about:blank',
      title: STATUS_CODES[status],
      status,
      detail: detail[language],
      errors:
        language === 'zh' ? extra.errors : extra.errors?.map((fault) => ({ ...fault, messageZh: undefined })),
    });
}

/** For what the framework refuses before a route is reached. Its own words follow, since they name the place. */
const REFUSED_ZH: Record<number, string> = {
  400: '无法读取该请求',
  404: '没有此地址',
  413: '请求过大，请分批发送',
  415: '不支持此内容类型',
};
const refused = (status: number, en: string) =>
  new Problem(status, { en, zh: `${REFUSED_ZH[status] ?? '请求被拒绝'}（${en}）` });

const passing = (status: number, en: string, zh: string, retryAfterS?: number) =>
  new Problem(
    status,
    { en: `${en} It is safe to send the same again.`, zh: `${zh}可以放心地重新发送。` },
    { retryAfterS },
  );

function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Refusal) {
    return new Problem(error.kind === 'conflict' ? 409 : 400, error.words, { errors: error.faults });
  }
  if (error instanceof HttpException) return refused(error.getStatus(), error.message);
  const {
    statusCode = 500,
    code = '',
    message = '',
  } = error as { statusCode?: number; code?: string; message?: string };
  if (statusCode >= 400 && statusCode < 500) return refused(statusCode, message);
  if (code === READ_ONLY) return passing(503, 'The database is read-only just now.', '数据库暂时只读。', 30);
  if (OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(message)) {
    return passing(503, 'The database is out of reach.', '无法连接数据库。', 2);
  }
  return passing(500, 'Something went wrong on the server.', '服务器出错。');
}
