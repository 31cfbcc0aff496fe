import { z } from 'zod';

/** Well above any real ship's life, and low enough that every date prints with four digits. */
const YEARS = { first: 1850, last: 2200 };

const inYears = (value: string) => {
  const year = Number(value.slice(0, 4));
  return year >= YEARS.first && year <= YEARS.last;
};
const yearsError = `must fall between ${YEARS.first} and ${YEARS.last}`;
const unlessMissing = (message: string) => (issue: { input: unknown }) =>
  issue.input === undefined ? undefined : message;

export const text = (maxLength = 2000) =>
  z
    .string()
    .max(maxLength)
    .refine((value) => value.trim() !== '', 'must not be blank')
    .refine((value) => !value.includes('\0'), 'must not contain a NUL character')
    .refine((value) => value.isWellFormed(), 'must be valid Unicode, but has half of a surrogate pair');

/** One line that names something: a door, a tank, a delivery note. */
export const name = text(200).refine(
  (value) => !/\p{Cc}/u.test(value.replaceAll('\0', '')),
  'must not contain line breaks or control characters',
);

export const instant = z.iso
  .datetime({
    offset: true,
    abort: true,
    error: unlessMissing('must be a real time with seconds and an offset, such as 2026-03-01T06:10:00Z'),
  })
  .max(40)
  .refine(inYears, yearsError);

export const day = z.iso
  .date({ abort: true, error: unlessMissing('must be a real date, written YYYY-MM-DD') })
  .refine(inYears, yearsError);

export const lat = z.number().min(-90).max(90);
export const lon = z.number().min(-180).max(180);
export const flag = z.string().regex(/^[A-Z]{2}$/, 'must be an ISO country code of two capitals, such as MT');
export const port = z.string().regex(/^[A-Z]{2}[A-Z0-9]{3}$/, 'must be a UN/LOCODE, such as NLRTM');

/** Quantities are bounded so that no product of them can overflow. */
const LARGEST = 1e9;
export const signed = z.number().min(-LARGEST).max(LARGEST);
export const positive = z.number().positive().max(LARGEST);
export const nonNegative = z.number().min(0).max(LARGEST);
export const count = z.int().min(0).max(100_000);
export const percent = z.number().min(0).max(100);

/** A position that may be left out, but not by halves. */
export function bothOrNeitherCoordinate(data: { lat?: number; lon?: number }, context: z.RefinementCtx) {
  if ((data.lat === undefined) === (data.lon === undefined)) return;
  const missing = data.lat === undefined ? 'lat' : 'lon';
  context.addIssue({ code: 'custom', path: [missing], message: 'is required: lat and lon go together' });
}

export function imoCheckDigit(firstSix: string): number {
  return [...firstSix].reduce((sum, digit, place) => sum + Number(digit) * (7 - place), 0) % 10;
}

export const vesselId = z
  .string()
  .regex(/^(\d{7}|[A-Z]{2}[A-Z0-9]{3,20})$/, {
    abort: true,
    error: 'must be an IMO number of seven digits, or a country code and official number (CN20201234567)',
  })
  .refine(
    (id) => !/^\d/.test(id) || imoCheckDigit(id.slice(0, 6)) === Number(id[6]),
    'has a wrong IMO check digit',
  );
