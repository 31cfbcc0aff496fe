import type { OpenAPIObject } from '@nestjs/swagger';

type Answer = { content?: Record<string, { schema?: { properties?: { items?: unknown } } }> } | undefined;

/** Describes `format` on each route that the interceptor serves. */
export function offerExports({ paths }: OpenAPIObject): void {
  for (const { get } of Object.values(paths)) {
    if (!get || !(get.responses[200] as Answer)?.content?.['application/json']?.schema?.properties?.items)
      continue;
    (get.parameters ??= []).push({
      name: 'format',
      in: 'query',
      description: 'csv and xlsx give the whole list as a file',
      schema: { type: 'string', enum: ['json', 'csv', 'xlsx'] },
    });
  }
}
