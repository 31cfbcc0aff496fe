import { labelOf, paperNamed } from '#events';
import { FormatError } from './fault.js';
import type { Cell } from './cell.js';
import { readCoordinate } from './coordinates.js';
import { type Field, isNested, type Schema } from './field.js';
import { digitsOf, readBoolean, readFlag, readPort } from './names.js';
import { type NumberStyle, readNumber } from './numbers.js';
import { wordsFor } from './synonyms.js';
import { type DateOrder, instantOf, isoOf, readMoment } from './times.js';
import { keyOf, withoutBrackets } from './words.js';

/** How one sheet writes its numbers and times. */
export interface Style extends NumberStyle {
  readonly dateOrder?: DateOrder;
  readonly timezone?: string;
}

export const isNumeric = ({ type }: Schema) => type === 'number' || type === 'integer';

export { isBlank } from './cell.js';

const ERROR_VALUE = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|FORMULA NOT CALCULATED|#+)$/;

export function readValue(cell: Cell, field: Field, style: Style, schema = field.schema): unknown {
  const text = String(cell);
  if (ERROR_VALUE.test(text))
    throw new FormatError({ en: "is a spreadsheet's error, not a value", zh: '是电子表格的错误值' });
  if (isNested(schema) || (schema.type === 'array' && text.startsWith('['))) return readJson(text);
  if (schema.type === 'array') {
    const items = text.split(isNumeric(schema.items!) && !/[;；]/.test(text) ? /, |[、/ ]/ : /[;；、\n]/);
    return items.flatMap((item) => (item.trim() ? [readValue(item.trim(), field, style, schema.items)] : []));
  }
  if (field.name === 'lat' || field.name === 'lon') return readCoordinate(cell, field.name);
  if (isNumeric(schema)) return readNumber(cell, { ...style, unit: field.unit, maximum: schema.maximum });
  if (schema.type === 'boolean') return readBoolean(cell);
  if (schema.format === 'date') return readMoment(cell, style.dateOrder).day;
  if (schema.format === 'date-time')
    return isoOf(instantOf(readMoment(cell, style.dateOrder), style.timezone));
  if (field.name === 'certificate') return readPaper(unwrapped(text));
  if (schema.enum ?? schema.examples)
    return choicesOf(field, schema).get(keyOf(cell)) ?? choiceByStem(text, field, schema);
  if (field.name === 'flag') return readFlag(cell);
  if (field.name === 'mmsi') return digitsOf(cell);
  return /^port$|Port$/.test(field.name)
    ? readPort(cell)
    : schema.maxLength === NAME_LENGTH
      ? unwrapped(text)
      : text;
}

const NAME_LENGTH = 200;

/** A name that was wrapped to fit its cell is still one line. */
export const unwrapped = (text: string) =>
  text
    .split(/[\r\n\t]+/)
    .map((line) => line.trim())
    .join(' ');

/** A paper with no surveys keeps the name that its owner knows it by. The rules find its kind all the same. */
function readPaper(text: string): string {
  const { certificate, surveyed } = paperNamed(text);
  return surveyed ? certificate : text;
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new FormatError({
      en: 'must be JSON, or be given as a column for each of its parts',
      zh: '须为 JSON，或将其各部分分列填写',
    });
  }
}

const stemOf = (text: string) => keyOf(text).replace(/(certificate|survey|drill|door|证书|检验|演习)$/, '');

/** "Annual survey" is `annual`. Anything else is left for the schema to judge. */
function choiceByStem(text: string, field: Field, schema: Schema): unknown {
  // Where any name will do, what stands in brackets may make it another.
  const stem = stemOf(schema.enum ? withoutBrackets(text) : text);
  return choicesOf(field, schema).get(stem) ?? unwrapped(text);
}

const choices = new WeakMap<Schema, Map<string, unknown>>();

function choicesOf(field: Field, schema: Schema): Map<string, unknown> {
  if (!choices.has(schema)) {
    const values = (schema.enum ?? schema.examples ?? []).map(String);
    const labels = (value: string) => Object.values<string>({ ...labelOf(value, field.name) });
    // Later spellings outrank earlier ones.
    const spellings = [
      (value: string) => labels(value).map(withoutBrackets).map(stemOf),
      wordsFor,
      (value: string) => [value, ...labels(value)].map(keyOf),
    ];
    const entries = spellings.flatMap((of) =>
      values.flatMap((value) => of(value).map((key) => [key, value] as const)),
    );
    choices.set(schema, new Map(entries.filter(([key]) => key !== '')));
  }
  return choices.get(schema)!;
}
