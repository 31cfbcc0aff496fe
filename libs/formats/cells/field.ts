import { z } from 'zod';
import { catalogue, type EventType, labelOf, type Words } from '#events';
import { unitOfField } from './units.js';

/** The part of JSON Schema that event schemas use. */
export interface Schema {
  type?: string;
  format?: string;
  enum?: (string | number)[];
  examples?: string[];
  maximum?: number;
  maxLength?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
}

/** Something that one cell can hold. */
export interface Field {
  readonly name: string;
  /** From the event's data down: `supplier.name`, `weights.massT`. */
  readonly path: string;
  readonly schema: Schema;
  readonly label?: Words;
  readonly parentLabel?: Words;
  /** No event can do without it. */
  readonly required: boolean;
  /** The list that has an item for each row, where the field belongs to one. */
  readonly list?: string;
  /** The first field of its list: a row has an item of the list if this is filled. */
  readonly leads?: boolean;
  readonly unit?: string;
}

const schemas = new Map<EventType, Schema>();

export function schemaOf(type: EventType): Schema {
  if (!schemas.has(type))
    schemas.set(type, z.toJSONSchema(catalogue[type].data, { unrepresentable: 'any' }) as Schema);
  return schemas.get(type)!;
}

export const isNested = (schema: Schema): boolean =>
  schema.type === 'object' || (schema.type === 'array' && (!schema.items || isNested(schema.items)));

/** Every field of an object. A nested one is there both whole, for a cell of JSON, and part by part. */
export function fieldsIn(object: Schema, type: EventType, parent?: Field): Field[] {
  return Object.entries(object.properties ?? {}).flatMap(([name, schema], index) => {
    const inList = parent?.schema.type === 'array';
    const field: Field = {
      name,
      path: parent ? `${parent.path}.${name}` : name,
      schema,
      label: labelOf(name, type),
      parentLabel: parent?.label,
      required: (parent?.required ?? true) && object.required?.includes(name) === true,
      list: inList ? parent.path : parent?.list,
      leads: inList && index === 0,
      unit: unitOfField(name),
    };
    const parts = schema.type === 'array' ? (parent ? undefined : schema.items) : schema;
    return [field, ...(parts ? fieldsIn(parts, type, field) : [])];
  });
}

const fields = new Map<EventType, Field[]>();

export function fieldsOf(type: EventType): Field[] {
  if (!fields.has(type)) fields.set(type, fieldsIn(schemaOf(type), type));
  return fields.get(type)!;
}

/** Sets `a.b.c`. Paths come from the schemas, never from a file. */
export function put(target: Record<string, unknown>, path: string, value: unknown): void {
  const names = path.split('.');
  const last = names.pop()!;
  let object = target;
  for (const name of names) {
    // A cell of JSON may have put anything here.
    if (typeof object[name] !== 'object' || object[name] === null) object[name] = {};
    object = object[name] as Record<string, unknown>;
  }
  object[last] = value;
}
