import type { Cell } from '../../cells/cell.js';
import { plain } from '../../cells/words.js';
import { FormatError } from '../../reading.js';
import type { Column } from '../../tables/columns.js';

export const INTERVAL = /\b(interval|frequency|freq|periodicity|every)\b|周期|间隔|频次|频率/;

const WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(half|semi)[- ]?(yearly|annual(ly)?)$|^每?半年/, '6 months'],
  [/^quarterly$|^每季/, '3 months'],
  [/^annual(ly)?$/, '1 year'],
  [/^daily$/, '1 day'],
];

/** "Monthly", "5 years", "每3个月", or a number under a heading that gives its unit. */
export function intervalIn(cell: Cell, { text: heading }: Column): { months?: number; days?: number } {
  const text = WORDS.find(([pattern]) => pattern.test(plain(cell)))?.[1] ?? plain(cell);
  const [all, count = '1', unit = ''] =
    /^(?:every |每)?(\d+(?:\.5)?)?[ -]?个?([dwmy][a-z]*|[天日周月年])?(?:一次)?$/.exec(text) ?? [];
  const letter = (unit || (/day|week|month|year|[天月年]/.exec(heading)?.[0] ?? ''))[0] ?? '?';
  const [months, days] = [
    { m: 1, 月: 1, y: 12, 年: 12 }[letter],
    { d: 1, 天: 1, 日: 1, w: 7, 周: 7 }[letter],
  ];
  if (all && months) return { months: Number(count) * months };
  if (all && days) return { days: Number(count) * days };
  throw new FormatError({ en: 'is not an interval. Write it as 3 months.', zh: '不是间隔。请写成“3个月”。' });
}
