import type { Cell } from '../cells/cell.js';
import { serialToIso } from '../cells/times.js';

/** A cell's format changes its meaning: 0.0008 shown as 0.08% is 0.08 per cent, and 417 shown as 000417 is a name. */
export type Shown = 'date' | 'percent' | 'plain' | { readonly digits: string };

/** The built-in formats are numbered in ECMA-376, 18.8.30. */
export function shownById(id: number): Shown {
  if (id === 9 || id === 10) return 'percent';
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? 'date' : 'plain';
}

export function shownByCode(code: string): Shown {
  // Leading zeros, perhaps after letters or with dashes between: 000000, "BDN-"0000, 00-000.
  if (/^("[A-Za-z][A-Za-z/ -]*")?0+(\\?-0+)*$/.test(code) && code.includes('00')) {
    return { digits: code.replace(/["\\]/g, '') };
  }
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return bare.includes('%') ? 'percent' : /[ymdh]/i.test(bare) ? 'date' : 'plain';
}

function padded(value: number, pattern: string): Cell {
  if (!Number.isSafeInteger(value) || value < 0) return value;
  const places = pattern.split('0').length - 1;
  const digits = [...String(value).padStart(places, '0')];
  const text = pattern.replace(/0/g, (_, at: number) =>
    digits.splice(0, at === pattern.indexOf('0') ? digits.length - places + 1 : 1).join(''),
  );
  return text === String(value) ? value : text;
}

/** `epochDays` is 1462 in workbooks from older Macs, which count days from 1904. */
export function cellShown(value: number, shown: Shown = 'plain', epochDays = 0): Cell {
  // Excel keeps fifteen digits. The rest is binary noise.
  const rounded = (factor: number) => Number((value * factor).toPrecision(15));
  if (shown === 'plain') return rounded(1);
  if (shown === 'percent') return `${rounded(100).toExponential()}%`;
  if (shown === 'date') return serialToIso(value + (value < 1 ? 0 : epochDays)) ?? String(value);
  return padded(rounded(1), shown.digits);
}
