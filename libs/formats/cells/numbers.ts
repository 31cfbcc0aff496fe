import { FormatError } from './fault.js';
import type { Cell } from './cell.js';
import { converted } from './units.js';
import { plain } from './words.js';

export type DecimalSign = 'point' | 'comma';

const NUMBER = /^([-+(]?) ?(\d[\d.,' ]*|[.,]\d+)(e[-+]?\d+)?([-)]?) ?(\D.*)?$/;
/** 1,250 or 1.250: a thousand and more to some, one and a quarter to others. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS: Record<DecimalSign, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d*)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d*)?$/,
};

const notANumber = () => new FormatError({ en: 'is not a number', zh: '不是数字' });

const signsFitting = (digits: string) =>
  (['point', 'comma'] as const).filter((sign) => FORMS[sign].test(digits));

/** The decimal sign that a number such as 0,08 gives away. */
export function signShownBy(cell: Cell): DecimalSign | undefined {
  const digits = typeof cell === 'string' ? NUMBER.exec(plain(cell))?.[2] : undefined;
  const fitting = digits ? signsFitting(digits.trim()) : [];
  return fitting.length === 1 ? fitting[0] : undefined;
}

export interface NumberStyle {
  readonly decimal?: DecimalSign;
  /** In a workbook or a file separated by commas, a point that nothing contradicts is a decimal point. */
  readonly pointByDefault?: boolean;
  readonly unit?: string;
  /** The unit that the heading states. */
  readonly writtenUnit?: string;
  readonly maximum?: number;
}

export function readNumber(cell: Cell, style: NumberStyle = {}): number {
  const inUnit = (value: number, written = style.writtenUnit) =>
    (written ? converted(value, written, style.unit) : value) + 0;
  if (typeof cell === 'number') return inUnit(cell);
  const [all, before, spaced = '', exponent = '', after, unit] = NUMBER.exec(plain(cell)) ?? [];
  const digits = spaced.trim();
  const fitting = signsFitting(digits);
  if (!all || fitting.length === 0 || (before === '(') !== (after === ')')) throw notANumber();

  const sign =
    EITHER.test(digits) && !exponent
      ? settled(digits, style)
      : EITHER.test(digits)
        ? asDecimal(digits)
        : fitting[0];
  const bare = digits.replace(sign === 'point' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.');
  const value = Number(bare + exponent) * (before === '-' || after ? -1 : 1);
  if (!Number.isFinite(value)) throw notANumber();
  return inUnit(value, unit);
}

const asDecimal = (digits: string): DecimalSign => (digits.includes('.') ? 'point' : 'comma');

function settled(digits: string, { decimal, pointByDefault, maximum = Infinity }: NumberStyle): DecimalSign {
  if (Number(digits.replace(/\D/, '')) > maximum) return asDecimal(digits);
  if (decimal) return decimal;
  if (pointByDefault && digits.includes('.')) return 'point';
  throw new FormatError(
    {
      en: 'could have a decimal sign or a thousands separator, and the other numbers do not settle it.',
      zh: '中的符号可能是小数点，也可能是千位分隔符，其他数字也无法确定。',
    },
    {
      option: 'decimal',
      choices: [
        { value: 'point', label: { en: 'Decimal point: 1,250.5', zh: '小数点为圆点：1,250.5' } },
        { value: 'comma', label: { en: 'Decimal comma: 1.250,5', zh: '小数点为逗号：1.250,5' } },
      ],
    },
  );
}
