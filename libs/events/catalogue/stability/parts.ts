import { z } from 'zod';
import { name, nonNegative, positive, signed } from '../../fields.js';

export const table = <Shape extends z.ZodRawShape>(row: Shape, most = 20_000) =>
  z.array(z.strictObject(row)).max(most);

export const centre = { lcgM: signed, tcgM: signed, vcgM: signed };
export const mass = { name, massT: nonNegative, ...centre, freeSurfaceTm: nonNegative.optional() };

/** From LNG to drilling mud, with room to spare; a figure in kg/m³ falls outside. */
export const liquidDensity = positive.max(25);
export const waterDensity = z.number().min(0.9).max(1.3);

export const refuse = (context: z.RefinementCtx, path: PropertyKey[], message: string) =>
  context.addIssue({ code: 'custom', path, message });

/** A check that no two rows of a list have the same `key`. */
export const eachOnce =
  <Key extends string>(key: Key) =>
  (rows: readonly Record<Key, string>[], context: z.RefinementCtx) => {
    const seen = new Set<string>();
    rows.forEach((row, index) => {
      if (seen.has(row[key])) refuse(context, [index, key], 'is listed twice');
      seen.add(row[key]);
    });
  };
