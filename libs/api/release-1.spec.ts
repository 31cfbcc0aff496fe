import fs from 'node:fs';
import { openApiDocument } from './openapi.js';
import { brokenPromises, fieldsOf, lostFromAnswer } from './testing/promises.js';

// Written by release 1 itself. They are never brought up to date: a failure here is a broken promise.
const fixture = (name) => JSON.parse(fs.readFileSync(`test/fixtures/release-1/${name}.json`, 'utf8'));
const [release1, shapes1] = [fixture('openapi'), fixture('shapes')];
const today = () => JSON.parse(JSON.stringify(document));
const document = openApiDocument('0');

it('keeps every route, parameter, field and event of release 1', () => {
  expect(brokenPromises(release1, today())).toEqual([]);
});

// Its document left the topics' members of the report undescribed, so these are from its types.
it.each(Object.keys(shapes1))("keeps every field of release 1's %s", (name) => {
  const { schemas } = today().components;
  expect(lostFromAnswer(fieldsOf(shapes1[name], shapes1), fieldsOf(schemas[name], schemas))).toEqual([]);
});

it.each([
  ['GET /api/v1/rules is gone', ({ paths }) => delete paths['/api/v1/rules']],
  ['GET /api/v1/alerts: .cursor is gone', ({ paths }) => paths['/api/v1/alerts'].get.parameters.shift()],
  [
    'GET /api/v1/alerts: .cursor is newly required',
    ({ paths }) => (paths['/api/v1/alerts'].get.parameters[0].required = true),
  ],
  [
    'GET /api/v1/users 200: .items[].name is gone',
    ({ components }) => delete components.schemas.User.properties.name,
  ],
  [
    'GET /api/v1/users 200: .items[].name is no longer a string',
    ({ components }) => (components.schemas.User.properties.name = { type: 'number' }),
  ],
  [
    'POST /api/v1/users: .role no longer takes string administrator',
    ({ components }) => components.schemas.NewUser.properties.role.enum.shift(),
  ],
  [
    'door.opened: .data.by is newly required',
    ({ components }) => {
      const { data } = components.schemas['door.opened'].properties;
      data.properties.by = { type: 'string' };
      data.required.push('by');
    },
  ],
])('would notice that %s', (fault, spoil) => {
  const spoilt = today();
  spoil(spoilt);
  expect(brokenPromises(release1, spoilt)).toContain(fault);
});
