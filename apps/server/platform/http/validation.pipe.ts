import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { z } from 'zod';
import { faultsAgainst } from '#events';
import { Problem } from './problem.js';

/** Validates `@Body({ schema })` and its kin, wording faults as those of events are worded. */
export class ValidationPipe implements PipeTransform {
  transform<Value>(value: Value, { schema, data, type }: ArgumentMetadata): Value {
    if (!schema) return value;
    const parsed = (schema as z.ZodType<Value>).safeParse(value);
    if (parsed.success) return parsed.data;
    const errors = faultsAgainst(schema as z.ZodType, value, data ? [data] : []);
    const detail = errors.map(({ field, message }) => `${field || `The ${type}`} ${message}`).join('; ');
    throw new Problem(400, detail, { errors });
  }
}
