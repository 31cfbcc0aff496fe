import { useState } from 'react';
import { z } from 'zod';
import { catalogue, type EventType, faultsInData } from '#events';
import { t } from '../lib/words.js';
import { isFigure, readFigure } from './figures.js';

/** As much of JSON Schema as the events use. */
export interface Shape {
  readonly type?: string;
  readonly format?: string;
  readonly pattern?: string;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly enum?: readonly (string | number)[];
  readonly examples?: readonly string[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly items?: Shape;
  readonly prefixItems?: readonly Shape[];
}

/** A few short codes, such as action codes or IMDG classes, are typed on one line. */
export const isCodeList = ({ items }: Shape) =>
  items?.type === 'integer' || !!(items?.pattern && !items.format);

/** What is typed stays text until it is read, so that "1." and "-" can be on their way to a number. */
export function valueOf(shape: Shape, typed: unknown, required = true, field = ''): unknown {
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
              name,
            ),
          ] as const,
      )
      .filter(([, value]) => value !== undefined);
    return members.length > 0 || required ? Object.fromEntries(members) : undefined;
  }
  if (shape.type === 'array') {
    const given = typeof typed === 'string' ? typed.split(/[\s,;/，、]+/).filter(Boolean) : typed;
    const items = Array.from((given ?? []) as unknown[], (item, index) =>
      valueOf(shape.prefixItems?.[index] ?? shape.items ?? {}, item, true, field),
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
  return isFigure(shape) ? (readFigure(text, field, shape.maximum).value ?? text) : text;
}

const shapes = new Map<EventType, Shape>();

export function shapeOf(type: EventType): Shape {
  if (!shapes.has(type)) shapes.set(type, z.toJSONSchema(catalogue[type].data, { io: 'input' }) as Shape);
  return shapes.get(type)!;
}

/** What is typed as an event's data, and what is wrong with it, in the reader's language. */
export function checked(type: EventType, typed: unknown) {
  const data = valueOf(shapeOf(type), typed) as Record<string, unknown>;
  const faults = faultsInData(type, data, []).map((fault) => ({
    field: fault.field,
    message: t(fault.message, fault.messageZh ?? fault.message),
  }));
  return { data, faults };
}

/** An event's data as it is being typed, checked by the same schema that the server uses. */
export function useDraft(type: EventType, initial: object = {}) {
  const [typed, setTyped] = useState<unknown>(initial);
  return { type, shape: shapeOf(type), typed, setTyped, ...checked(type, typed) };
}

export type Draft = ReturnType<typeof useDraft>;
