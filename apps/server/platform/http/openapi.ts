import type { INestApplication } from '@nestjs/common';
import { type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { openApiDocument } from '#api';
import { VERSION } from '../version.js';

/** Serves the API's description at /docs and /docs-json. It is built when first asked for. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => openApiDocument(VERSION) as OpenAPIObject, {
    customSiteTitle: 'Plimsoll API',
    swaggerOptions: { validatorUrl: null },
  });
}
