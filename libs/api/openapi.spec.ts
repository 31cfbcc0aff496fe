import { Validator } from '@seriousme/openapi-schema-validator';
import { rulebook } from '#compliance';
import { openApiDocument } from './openapi.js';
import { routes } from './routes.js';
import * as api from './index.js';

const document = JSON.parse(JSON.stringify(openApiDocument('0')));
const { schemas } = document.components;
const operations = Object.values(document.paths).flatMap(Object.values);

it('is valid OpenAPI, and every reference in it leads somewhere', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();
});

it('gives no two routes one name or one address', () => {
  const groups = Object.entries(api).filter(([name]) => name.endsWith('Routes'));
  expect(groups.flatMap(([, group]) => Object.keys(group)).sort()).toEqual(Object.keys(routes).sort());
  expect(operations).toHaveLength(Object.keys(routes).length);
});

it('describes the problems of every route, and names every answer or the items of its list', () => {
  const faults = operations.flatMap(({ operationId, responses }) =>
    Object.entries(responses).flatMap(([status, { content }]) => {
      if (!(Number(status) < 400))
        return content['application/problem+json'].schema.$ref ? [] : [operationId];
      const schema = content?.['application/json']?.schema;
      return !schema || schema.$ref || schema.properties?.items?.items.$ref ? [] : [operationId];
    }),
  );
  expect(faults).toEqual([]);
});

it('describes each member that a topic adds to the report', () => {
  const members = rulebook.topics.flatMap((topic) => Object.keys(topic.sections ?? {}));
  // A new one needs a line in shapes.ts, and then `npm run docs`.
  expect(members.filter((member) => !schemas.Report.properties[member]?.anyOf)).toEqual([]);
});

it('leaves answers open, so that a strict client survives a new member', () => {
  const closed = (schema) => JSON.stringify(schemas[schema?.$ref?.split('/').pop()] ?? schema ?? {});
  const strict = operations.filter(({ responses }) =>
    Object.values(responses).some(({ content }) =>
      closed(content?.['application/json']?.schema).includes('"additionalProperties":false'),
    ),
  );
  expect(strict.map(({ operationId }) => operationId)).toEqual([]);
});
