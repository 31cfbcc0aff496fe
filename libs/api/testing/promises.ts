/** Every field of a JSON Schema by its path, such as `.items[].status`, with its types, its choices and whether it is required. */
export function fieldsOf(schema, named, path = '', required = true) {
  if (schema.$ref) return fieldsOf(named[schema.$ref.split('/').pop()], named, path, required);
  const fields = new Map();
  const add = (more, alternative = false) => {
    for (const [at, field] of more) {
      const { kinds = [], required = alternative } = fields.get(at) ?? {};
      fields.set(at, {
        kinds: [...kinds, ...field.kinds],
        required: alternative ? required && field.required : required || field.required,
      });
    }
  };
  const branches = (schema.anyOf ?? schema.oneOf ?? []).map((one) => fieldsOf(one, named, path, required));
  for (const branch of branches) add(branch, true);
  for (const part of schema.allOf ?? []) add(fieldsOf(part, named, path, required));

  const types = [schema.type ?? []].flat().map((type) => (type === 'integer' ? 'number' : type));
  const choices = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  const kinds = choices?.filter((choice) => choice !== null).map((choice) => `${typeof choice} ${choice}`);
  add([[path, { kinds: kinds ?? types.filter((type) => type !== 'null'), required }]]);
  const items = schema.prefixItems ? { anyOf: schema.prefixItems } : schema.items;
  if (items) add(fieldsOf(items, named, `${path}[]`));
  for (const [name, member] of Object.entries(schema.properties ?? {}))
    add(fieldsOf(member, named, `${path}.${name}`, schema.required?.includes(name) ?? false));
  return fields;
}

const typeOf = (kind) => kind.split(' ')[0];

/** What a program that read the old answer would miss in the new. */
export function lostFromAnswer(before, after) {
  return [...before].flatMap(([path, { kinds }]) => {
    const now = after.get(path)?.kinds.map(typeOf);
    if (!now) return [`${path} is gone`];
    const lost = kinds.map(typeOf).find((type) => now.length > 0 && !now.includes(type));
    return lost ? [`${path} is no longer a ${lost}`] : [];
  });
}

/** What a program that sent the old request would be refused for. */
export function lostFromRequest(before, after) {
  const refused = [...before].flatMap(([path, { kinds }]) => {
    const now = after.get(path)?.kinds;
    if (!now) return [`${path} is gone`];
    return kinds
      .filter((kind) => now.length > 0 && !now.includes(kind) && !now.includes(typeOf(kind)))
      .map((kind) => `${path} no longer takes ${kind}`);
  });
  const demanded = [...after].filter(([path, { required }]) => {
    const parent = /^(.*)\.[^.[]+$/.exec(path)?.[1];
    return required && before.has(parent) && !before.get(path)?.required;
  });
  return [...refused, ...demanded.map(([path]) => `${path} is newly required`)];
}

const parametersOf = ({ parameters = [] }) => ({
  properties: Object.fromEntries(parameters.map(({ name, schema = {} }) => [name, schema])),
  required: parameters.filter(({ required }) => required).map(({ name }) => name),
});

/** All that one OpenAPI document promised and a later one does not. */
export function brokenPromises(old, current) {
  const compare = (lost, where, before, after) =>
    lost(fieldsOf(before, old.components.schemas), fieldsOf(after, current.components.schemas)).map(
      (fault) => `${where}: ${fault}`,
    );
  const json = (message) => message?.content?.['application/json']?.schema;

  const inRoutes = Object.entries(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, before]) => {
      const where = `${method.toUpperCase()} ${path}`;
      const after = current.paths[path]?.[method];
      if (!after) return [`${where} is gone`];
      // Events are compared type by type, below.
      const body = path.endsWith('/events') ? undefined : json(before.requestBody);
      return [
        ...(before['x-permission'] === after['x-permission'] ? [] : [`${where} needs another permission`]),
        ...compare(lostFromRequest, where, parametersOf(before), parametersOf(after)),
        ...(body ? compare(lostFromRequest, where, body, json(after.requestBody) ?? {}) : []),
        ...Object.entries(before.responses).flatMap(([status, answer]) => {
          const now = after.responses[status];
          if (!now) return [`${where} no longer answers ${status}`];
          return json(answer)
            ? compare(lostFromAnswer, `${where} ${status}`, json(answer), json(now) ?? {})
            : [];
        }),
      ];
    }),
  );
  const inEvents = Object.keys(old.components.schemas.Event.discriminator.mapping).flatMap((type) =>
    compare(lostFromRequest, type, old.components.schemas[type], current.components.schemas[type] ?? {}),
  );
  return [...inRoutes, ...inEvents];
}
