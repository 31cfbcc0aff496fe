import { z } from 'zod';
import { catalogue, envelope, eventTypes } from '#events';
import { binary, fileFormat, problem } from './common.js';
import { detailsOf, type Route } from './route.js';
import { routes } from './routes.js';
import { refTo } from './shapes.js';
import shapes from './shapes.json' with { type: 'json' };
import { webhookCalls } from './webhooks.js';

type Schemas = Record<string, object>;

/** The API as an OpenAPI 3.1 document. */
export function openApiDocument(version: string): object {
  const schemas: Schemas = { ...shapes };
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, route] of Object.entries(routes)) {
    const { method, path } = detailsOf(route);
    (paths[path] ??= {})[method.toLowerCase()] = {
      operationId,
      tags: [route.tag],
      ...operationOf(route, schemas),
    };
  }
  const webhooks = mapValues(webhookCalls, (payload) => ({ post: callOf(payload, schemas) }));
  return {
    openapi: '3.1.0',
    info: {
      title: 'Plimsoll',
      description:
        'Errors are RFC 9457 problems. Times are ISO 8601 with an offset. Answers may gain members.',
      version,
    },
    paths,
    webhooks,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'opaque' } },
      schemas: Object.assign(schemas, eventSchemas(schemas)),
    },
  };
}

const mapValues = <From, To>(record: Readonly<Record<string, From>>, map: (value: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

/** Whatever in it has an id goes to `schemas`, and is referred to. Answers too are described as inputs, which leaves them open. */
function jsonSchemaOf(schema: z.ZodType, schemas: Schemas): z.core.JSONSchema.JSONSchema {
  const made = z.toJSONSchema(z.object({ schema }), {
    io: 'input',
    override: ({ jsonSchema }) => void delete jsonSchema.readOnly,
  });
  const { $defs, properties } = JSON.parse(
    JSON.stringify(made).replaceAll('#/$defs/', refTo('').$ref),
  ) as typeof made;
  Object.assign(schemas, $defs);
  return properties!.schema as z.core.JSONSchema.JSONSchema;
}

const contentOf = (byType: Readonly<Record<string, z.ZodType>>, schemas: Schemas) =>
  mapValues(byType, (schema) => ({ schema: jsonSchemaOf(schema, schemas) }));

const json = (schema: z.ZodType) => ({ 'application/json': schema });

const anyFile = (types: readonly string[]) => Object.fromEntries(types.map((type) => [type, binary]));

/** Any list can be had as a file. */
const isList = ({ at, answer }: Route) =>
  at.startsWith('GET') && answer instanceof z.ZodObject && 'items' in answer.shape;

const listFormat = z
  .enum(['json', ...fileFormat.options])
  .optional()
  .describe('csv and xlsx give the whole list as a file');

function operationOf(route: Route, schemas: Schemas): object {
  const query = { ...route.query?.shape, ...(isList(route) && { format: listFormat }) };
  const takes = route.body ? json(route.body) : route.upload;
  return {
    summary: route.summary,
    'x-permission': route.allow,
    security: route.allow === 'public' ? [] : [{ bearer: [] }],
    parameters: [
      ...parametersOf(detailsOf(route).parameters.shape, 'path', schemas),
      ...parametersOf(query, 'query', schemas),
    ],
    requestBody: takes && {
      required: !route.body?.safeParse(undefined).success,
      content: contentOf(takes, schemas),
    },
    responses: responsesOf(route, schemas),
  };
}

function parametersOf(named: z.core.$ZodShape, place: string, schemas: Schemas): object[] {
  const { properties = {}, required = [] } = jsonSchemaOf(z.object(named), schemas);
  return Object.entries(properties).map(([name, each]) => {
    const { description, ...schema } = each as z.core.JSONSchema.JSONSchema;
    return { name, in: place, required: required.includes(name), description, schema };
  });
}

function responsesOf(route: Route, schemas: Schemas): object {
  const { status, path } = detailsOf(route);
  const meanings: Record<string, string> = {
    [status]: status === 204 ? 'Done' : route.summary,
    ...(route.meanwhile && { 202: 'Not ready yet: ask again' }),
    ...((route.query ?? route.body ?? route.upload) && { 400: 'Malformed: `errors` names each field' }),
    ...(route.allow !== 'public' && {
      401: 'No token or session, or one that is over',
      403: 'Not your role, or not your vessel',
    }),
    ...(path.includes('{') && { 404: 'There is no such thing' }),
    ...route.statuses,
    default: 'Any other problem. After a 429 or 503, send the same again at `Retry-After`',
  };
  const answers = (code: number) => {
    if (!(code < 400)) return { 'application/problem+json': problem };
    if (code === 202 && route.meanwhile) return json(route.meanwhile);
    const files = route.file && anyFile(route.file);
    return route.answer ? { ...json(route.answer), ...files } : files;
  };
  return Object.fromEntries(
    Object.entries(meanings).map(([code, description]) => {
      const content = answers(Number(code));
      return [code, { description, content: content && contentOf(content, schemas) }];
    }),
  );
}

function callOf(payload: z.ZodType, schemas: Schemas): object {
  const headers = {
    'webhook-id': z.string().describe('The same in every attempt'),
    'webhook-timestamp': z.string().describe('Seconds since 1970'),
    'webhook-signature': z.string().describe('As the Standard Webhooks specification says'),
  };
  return {
    summary: payload.description,
    parameters: parametersOf(headers, 'header', schemas),
    requestBody: { required: true, content: contentOf(json(payload), schemas) },
    responses: { '2XX': { description: 'Taken. After any other answer it is sent again' } },
  };
}

function eventSchemas(schemas: Schemas): Schemas {
  const each = eventTypes.map((type): [string, object] => {
    const { title, data } = catalogue[type];
    return [type, jsonSchemaOf(envelope.extend({ type: z.literal(type), data }).describe(title.en), schemas)];
  });
  const mapping = Object.fromEntries(eventTypes.map((type) => [type, refTo(type).$ref]));
  return {
    Event: { oneOf: eventTypes.map(refTo), discriminator: { propertyName: 'type', mapping } },
    ...Object.fromEntries(each),
  };
}
