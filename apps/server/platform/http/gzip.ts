import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { API } from '#api';
import { Problem } from './problem.js';

/** The most that deflate can shrink anything. */
export const GZIP_RATIO = 1032;

export const isGzip = (headers: IncomingHttpHeaders) =>
  /^(x-)?gzip$/i.test(headers['content-encoding'] ?? '');

/** Ships pay for their link by the byte, so events may come packed. The limit of size holds unpacked too. */
export function acceptGzip(fastify: FastifyInstance, maxBytes: number): void {
  const megabytes = maxBytes / 2 ** 20;
  const tooLarge = () =>
    new Problem(413, {
      en: `The body is over ${megabytes} MB when unpacked. Send smaller batches.`,
      zh: `请求体解压后超过 ${megabytes} MB。请分批发送。`,
    });
  const damaged = () =>
    new Problem(400, {
      en: 'The body is not whole gzip, as its Content-Encoding says. Nothing was stored.',
      zh: '请求体不是 Content-Encoding 所称的完整 gzip 数据。未存储任何内容。',
    });

  fastify.addHook('preParsing', async ({ headers, routeOptions }, _reply, payload) => {
    if (!isGzip(headers) || routeOptions.url !== `${API}/events`) return payload;
    const chunks: Buffer[] = [];
    let receivedEncodedLength = 0;
    try {
      for await (const chunk of payload.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        receivedEncodedLength += chunk.length;
        if (receivedEncodedLength > maxBytes) throw new RangeError();
        chunks.push(chunk);
      }
      const body = await promisify(zlib.gunzip)(Buffer.concat(chunks), { maxOutputLength: maxBytes });
      return Object.assign(Readable.from([body], { objectMode: false }), { receivedEncodedLength });
    } catch (error) {
      payload.resume();
      throw error instanceof RangeError ? tooLarge() : damaged();
    }
  });
}
