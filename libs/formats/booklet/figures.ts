import type { Cell } from '../cells/cell.js';
import type { Field } from '../cells/field.js';
import { isNumeric, readValue, type Style } from '../cells/values.js';
import { plain } from '../cells/words.js';
import { FormatError } from '../reading.js';
import type { Column } from '../tables/table.js';
import { Framed, isPositive, LENGTHWISE, originIn, trimFrameIn } from './axes.js';
import { headingOf, unitOf } from './headings.js';
import { LIMITS } from './kinds.js';

const GRAVITY_M_S2 = 9.81;

const FORE_AND_AFT: [RegExp, RegExp] = [
  /^(f|fwd|forward|fore|h|head|前|[首艏]倾?)$/,
  /^(a|aft|abaft|s|stern|后|[尾艉]倾?)$/,
];
const ATHWARTSHIPS: [RegExp, RegExp] = [/^(s|sb|stbd?|starboard|右)$/, /^(p|ps|port|左)$/];

const lettersFor = ({ name }: Field) =>
  name === 'tcgM' ? ATHWARTSHIPS : name === 'trimM' || LENGTHWISE.includes(name) ? FORE_AND_AFT : undefined;

/** 1 for forward or to starboard, -1 for aft or to port, by a letter such as F or P. */
function signOf(letter: Cell | undefined, field: Field): number | undefined {
  const at = lettersFor(field)?.findIndex((pattern) =>
    pattern.test(plain(letter ?? '').replace(/[().]/g, '')),
  );
  return at === 0 ? 1 : at === 1 ? -1 : undefined;
}

/** A figure, and the sign of any letter before or after it, or in the next cell. */
export function lettered(cell: Cell, beside: Cell | undefined, field: Field): [Cell, number | undefined] {
  const [, before, figure = '', after] =
    typeof cell === 'string' && lettersFor(field)
      ? (/^(\p{L}*) ?([-+]?[\d.,]+)(?: ?m\b)? ?\(?(\p{L}*)\.?\)?$/u.exec(plain(cell)) ?? [])
      : [];
  const own = before || after ? signOf(`${before}${after}`, field) : undefined;
  return own ? [figure, own] : [cell, signOf(beside, field)];
}

/** How many of the field's unit make one of the written, where no plain conversion will do. */
function factorFor({ name }: Field, unit = ''): number | undefined {
  if (name === 'momentM4' && unit === 'tm') return 1;
  // The moment to change trim is by the centimetre, unless it says that it is by the metre.
  if (name === 'mctTmCm') return unit === 'tm' ? 1 : unit === 'tm/m' ? 0.01 : undefined;
  if (!LIMITS.includes(name)) return undefined;
  const [inKn, inTonnes] = name.endsWith('M') ? ['knm', 'tm'] : ['kn', 't'];
  if (unit === inKn || unit === inTonnes) return unit === inKn ? 1 : GRAVITY_M_S2;
  throw new FormatError({
    en: 'has no unit in its heading that is known: kN or t for shear, and kN·m or t·m for bending',
    zh: '的表头未注明可识别的单位：剪力为 kN 或 t，弯矩为 kN·m 或 t·m',
  });
}

/** A figure under its heading, in our units and with whatever is said of how it is measured. */
export function readFigure(
  given: Cell,
  beside: Cell | undefined,
  field: Field,
  column: Column,
  style: Style,
) {
  if (!isNumeric(field.schema)) return readValue(given, field, style);
  const [cell, sign] = lettered(given, beside, field);
  const { text, unit } = headingOf(column);
  const factor = factorFor(field, unit ?? /knm?$/.exec(column.keys[0])?.[0]);
  const read = readValue(cell, field, { ...style, writtenUnit: factor ? undefined : unitOf(column, field) });
  const value = factor ? Number(((read as number) * factor).toPrecision(15)) : (read as number);
  const signed = sign && sign * Math.abs(value) + 0;
  if (field.name === 'tcgM') return signed ?? (isPositive('port|左舷?', text) ? 0 - value : value);
  if (signed !== undefined) return new Framed(signed, field.name === 'trimM' ? 'head' : 'lettered');
  const frame =
    field.name === 'trimM' ? trimFrameIn(text) : LENGTHWISE.includes(field.name) ? originIn(text) : undefined;
  return frame ? new Framed(value, frame) : value;
}
