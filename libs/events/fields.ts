import { z } from 'zod';
import { said, refuse } from './said.js';

/** Well above any real ship's life, and low enough that every date prints with four digits. */
const YEARS = { first: 1850, last: 2200 };

const inYears = (value: string) => {
  const year = Number(value.slice(0, 4));
  return year >= YEARS.first && year <= YEARS.last;
};
const yearsError = said(
  `must fall between ${YEARS.first} and ${YEARS.last}`,
  `须在 ${YEARS.first} 年至 ${YEARS.last} 年之间`,
);
const unlessMissing = (message: string) => (issue: { input: unknown }) =>
  issue.input === undefined ? undefined : message;

export const text = (maxLength = 2000) =>
  z
    .string()
    .max(maxLength)
    .refine((value) => value.trim() !== '', said('must not be blank', '不能为空'))
    .refine((value) => !value.includes('\0'), said('must not contain a NUL character', '不能含有 NUL 字符'))
    .refine(
      (value) => value.isWellFormed(),
      said(
        'must be valid Unicode, but has half of a surrogate pair',
        '须为有效的 Unicode 文本，但其中有不完整的字符',
      ),
    );

/** One line that names something: a door, a tank, a delivery note. */
export const name = text(200).refine(
  (value) => !/\p{Cc}/u.test(value.replaceAll('\0', '')),
  said('must not contain line breaks or control characters', '不能含有换行或控制字符'),
);

export const instant = z.iso
  .datetime({
    offset: true,
    abort: true,
    error: unlessMissing(
      said(
        'must be a real time with seconds and an offset, such as 2026-03-01T06:10:00Z',
        '须为带秒和时区的有效时间，如 2026-03-01T06:10:00Z',
      ),
    ),
  })
  .max(40)
  .refine(inYears, yearsError);

export const day = z.iso
  .date({
    abort: true,
    error: unlessMissing(said('must be a real date, written YYYY-MM-DD', '须为有效日期，格式为 YYYY-MM-DD')),
  })
  .refine(inYears, yearsError);

export const lat = z.number().min(-90).max(90);
export const lon = z.number().min(-180).max(180);
export const flag = z
  .string()
  .regex(
    /^[A-Z]{2}$/,
    said('must be an ISO country code of two capitals, such as MT', '须为两位大写字母的 ISO 国家代码，如 MT'),
  );
export const port = z
  .string()
  .regex(
    /^[A-Z]{2}[A-Z0-9]{3}$/,
    said('must be a UN/LOCODE, such as NLRTM', '须为联合国口岸代码（UN/LOCODE），如 NLRTM'),
  );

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
  refuse(context, [missing], {
    en: 'is required: lat and lon go together',
    zh: '必须填写：纬度和经度须同时给出',
  });
}

export function imoCheckDigit(firstSix: string): number {
  return [...firstSix].reduce((sum, digit, place) => sum + Number(digit) * (7 - place), 0) % 10;
}

export const vesselId = z
  .string()
  .regex(/^(\d{7}|[A-Z]{2}[A-Z0-9]{3,20})$/, {
    abort: true,
    error: said(
      'must be an IMO number of seven digits, or a country code and official number (CN20201234567)',
      '须为七位 IMO 编号，或国家代码加船舶识别号（CN20201234567）',
    ),
  })
  .refine(
    (id) => !/^\d/.test(id) || imoCheckDigit(id.slice(0, 6)) === Number(id[6]),
    said('has a wrong IMO check digit', '的 IMO 校验位有误'),
  );
