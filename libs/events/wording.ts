import type { z } from 'zod';
import { catalogue, type EventType, labelOf } from './catalogue/index.js';
import type { Language } from './definition.js';

type Inside = { shape?: Record<string, z.ZodType> } & Partial<Record<'innerType' | 'element', z.ZodType>>;

/** The fields, at any depth, whose values are terms of ours: a list of choices, or a name with examples. */
function choicesIn(schema: z.ZodType, field: string): string[] {
  if (schema.def.type === 'enum' || schema.meta()?.examples) return [field];
  const { shape = {}, innerType, element = innerType } = schema.def as Inside;
  return element
    ? choicesIn(element, field)
    : Object.entries(shape).flatMap(([name, inner]) => choicesIn(inner, name));
}

const choices = new Map<EventType, ReadonlySet<string>>();

/** One value of an event, for people. What they wrote themselves stays as it is, even if it looks like a term. */
export function valueInWords(type: EventType, field: string, value: unknown, language: Language): string {
  if (typeof value === 'boolean') return { en: value ? 'yes' : 'no', zh: value ? '是' : '否' }[language];
  if (!choices.has(type)) choices.set(type, new Set(choicesIn(catalogue[type].data, '')));
  const text = String(value);
  return (choices.get(type)!.has(field) && labelOf(text, field)?.[language]) || text;
}
