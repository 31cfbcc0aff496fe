import { useMemo, useState } from 'react';
import { z } from 'zod';
import { catalogue, type EventType, faultsInData } from '#events';

/** As much of JSON Schema as the events use. */
export interface Shape {
  readonly type?: string;
  readonly format?: string;
  readonly pattern?: string;
  readonly enum?: readonly (string | number)[];
  readonly examples?: readonly string[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly items?: Shape;
  readonly prefixItems?: readonly Shape[];
}

/** What is typed stays text until it is read, so that "1." and "-" can be on their way to a number. */
export function valueOf(shape: Shape, typed: unknown, required = true): unknown {
  if (shape.properties) {
    const members = Object.entries(shape.properties)
      .map(
        ([name, inner]) =>
          [
            name,
            valueOf(
              inner,
              (typed as Record<string, unknown> | undefined)?.[name],
              shape.required?.includes(name) ?? false,
            ),
          ] as const,
      )
      .filter(([, value]) => value !== undefined);
    return members.length > 0 || required ? Object.fromEntries(members) : undefined;
  }
  if (shape.type === 'array') {
    const items = Array.from((typed ?? []) as unknown[], (item, index) =>
      valueOf(shape.prefixItems?.[index] ?? shape.items ?? {}, item),
    );
    // A pair's second member may be optional, and JSON would turn a blank one into null.
    while (shape.prefixItems && items.length > 0 && items.at(-1) === undefined) items.pop();
    return items.some((item) => item !== undefined) || required ? items : undefined;
  }
  if (typeof typed !== 'string') return typed;
  const text = typed.trim();
  if (text === '') return undefined;
  if (shape.pattern?.startsWith('^[A-Z]')) return text.toUpperCase();
  if (shape.type === 'boolean') return text === 'true';
  // What is no number is passed on as it is, for the schema to refuse by name.
  return (shape.type === 'number' || shape.type === 'integer') && !Number.isNaN(Number(text))
    ? Number(text)
    : text;
}

/** An event's data as it is being typed, checked by the same schema that the server uses. */
export function useDraft(type: EventType, initial: object = {}) {
  const shape = useMemo(() => z.toJSONSchema(catalogue[type].data, { io: 'input' }) as Shape, [type]);
  const [typed, setTyped] = useState<unknown>(initial);
  const data = valueOf(shape, typed) as object;
  return { type, shape, typed, setTyped, data, faults: faultsInData(type, data, []) };
}

export type Draft = ReturnType<typeof useDraft>;
