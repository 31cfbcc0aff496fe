import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import { catalogue, envelope, eventTypes } from '#events';
import { offerExports } from '../exports/openapi.js';
import { VERSION } from '../version.js';

export const EVENT_SCHEMA = { $ref: '#/components/schemas/Event' };

const jsonSchemaOf = (schema: z.ZodType) => z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' });

function eventSchemas(): Record<string, object> {
  const ref = (type: string) => `#/components/schemas/${type}`;
  const each = eventTypes.map((type): [string, object] => {
    const { title, data } = catalogue[type];
    return [type, jsonSchemaOf(envelope.extend({ type: z.literal(type), data }).describe(title.en))];
  });
  const mapping = Object.fromEntries(eventTypes.map((type) => [type, ref(type)]));
  return {
    Event: {
      oneOf: eventTypes.map((type) => ({ $ref: ref(type) })),
      discriminator: { propertyName: 'type', mapping },
    },
    ...Object.fromEntries(each),
  };
}

/** Serves the API's description at /docs and /docs-json. It is built when first asked for. */
export function serveOpenApi(app: INestApplication): void {
  const description = new DocumentBuilder()
    .setTitle('Plimsoll')
    .setDescription('Errors are RFC 9457 problems. Times are ISO 8601 with an offset.')
    .setVersion(VERSION)
    .addBearerAuth({ type: 'http', bearerFormat: 'opaque' })
    .build();
  SwaggerModule.setup(
    'docs',
    app,
    () => {
      const document = SwaggerModule.createDocument(app, description);
      offerExports(document);
      const schemas = { ...document.components?.schemas, ...eventSchemas() };
      return { ...document, components: { ...document.components, schemas } };
    },
    { customSiteTitle: 'Plimsoll API', swaggerOptions: { validatorUrl: null } },
  );
}
