import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { openApiDocument } from '#api';
import { assetPath } from '../assets.js';
import { VERSION } from '../version.js';

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <title>Plimsoll API</title>
  <link rel="icon" href="/docs/favicon-32x32.png">
  <link rel="stylesheet" href="/docs/swagger-ui.css">
  <div id="reference"></div>
  <script src="/docs/swagger-ui-bundle.js"></script>
  <script src="/docs/start.js"></script>
</html>`;

/** The content security policy allows no inline script. */
const START = `SwaggerUIBundle({ url: '/docs-json', dom_id: '#reference', deepLinking: true, validatorUrl: null });`;

/** Serves the API's description at /docs, /docs-json and /docs-yaml. It is built when first asked for. */
export function serveOpenApi(fastify: FastifyInstance): void {
  let built: string | undefined;
  const json = () => (built ??= JSON.stringify(openApiDocument(VERSION)));
  const yaml = async () => (await import('js-yaml')).dump(JSON.parse(json()));
  const serve = (address: string, type: string, body: () => string | Promise<string>) =>
    fastify.get(address, async (_, reply) => reply.type(`${type}; charset=utf-8`).send(await body()));

  serve('/docs-json', 'application/json', json);
  serve('/docs-yaml', 'text/yaml', yaml);
  for (const address of ['/docs', '/docs/', '/docs/index.html']) serve(address, 'text/html', () => PAGE);
  serve('/docs/start.js', 'text/javascript', () => START);
  const files = { root: assetPath('swagger-ui'), prefix: '/docs/', decorateReply: false };
  void fastify.register(fastifyStatic, files);
}
