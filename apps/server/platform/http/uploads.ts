import type { FastifyInstance, FastifyRequest } from 'fastify';
import { API } from '#api';
import { type Source, sourceOf } from '#formats';
import { Problem } from './problem.js';

const BYTES = 'application/octet-stream';
const FORM = 'multipart/form-data';
const MAX_FILES = 200;

const isUpload = ({ routeOptions }: FastifyRequest) => routeOptions.url?.startsWith(`${API}/imports`);

/** Uploads arrive as bytes whatever type they claim, since a file is known by its content. */
export function acceptUploads(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _, done) => {
    const { headers } = request.raw;
    if (isUpload(request) && !headers['content-type']?.startsWith(FORM)) headers['content-type'] = BYTES;
    done();
  });
  fastify.addContentTypeParser(FORM, { parseAs: 'buffer' }, (request, body, done) =>
    isUpload(request)
      ? done(null, body)
      : done(new Problem(415, { en: 'Send application/json', zh: '请以 application/json 发送' })),
  );
}

export async function sourcesIn({ body, headers }: FastifyRequest): Promise<Source[]> {
  const type = headers['content-type'] ?? '';
  if (!Buffer.isBuffer(body) || body.length === 0)
    throw new Problem(400, {
      en: 'Send the file as the body, or in a form',
      zh: '请将文件作为请求内容或放在表单中发送',
    });
  if (!type.startsWith(FORM)) return [sourceOf(body)];
  const form = await new Response(body, { headers: { 'content-type': type } })
    .formData()
    .catch(() => undefined);
  const files = [...(form?.values() ?? [])].filter((value) => typeof value !== 'string');
  if (files.length === 0 || files.length > MAX_FILES)
    throw new Problem(400, {
      en: `The form must hold from 1 to ${MAX_FILES} files`,
      zh: `表单须含 1 至 ${MAX_FILES} 个文件`,
    });
  return Promise.all(
    files.map(async (file) => sourceOf(new Uint8Array(await file.arrayBuffer()), file.name)),
  );
}
