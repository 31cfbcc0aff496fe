import { drillsNamed, eventTypes, paperNamed, serviceNamed } from '#events';
import type { Cell } from '../../cells/cell.js';
import { fieldsOf } from '../../cells/field.js';
import { headingKeysOf } from '../../cells/headings.js';
import { isVesselId, SHIP_PREFIX, vesselsNamed } from '../../cells/names.js';
import { headingsFor } from '../../cells/synonyms.js';
import { monthCalled } from '../../cells/times.js';
import { widerHeadingsFor } from '../../cells/wider-headings.js';
import { plain } from '../../cells/words.js';
import type { Fleet } from '../../reading.js';

let headings: Set<string> | undefined;

export function isKnownHeading({ keys }: { keys: readonly string[] }): boolean {
  headings ??= new Set([
    ...['vessel', 'occurredAt', 'event'].flatMap((each) => [...headingsFor(each), ...widerHeadingsFor(each)]),
    ...eventTypes.flatMap((type) =>
      fieldsOf(type).flatMap(({ path }) => widerHeadingsFor(`${type}.${path}`)),
    ),
    ...eventTypes.flatMap(fieldsOf).flatMap((field) => Object.values(headingKeysOf(field)).flat()),
  ]);
  return keys.some((key) => key !== '' && headings!.has(key));
}

export type Item = 'certificate' | 'drill' | 'service';

/** What a heading or a label names, of the things that a matrix lists. */
export function itemIn(cell: Cell): Item | undefined {
  const text = String(cell);
  if (text.length > 200 || !/\p{L}/u.test(text)) return undefined;
  if (drillsNamed(text).length > 0) return 'drill';
  return paperNamed(text).kind ? 'certificate' : serviceNamed(text).kind ? 'service' : undefined;
}

export const namesShip = (cell: Cell, fleet?: Fleet) =>
  SHIP_PREFIX.test(plain(cell)) ||
  isVesselId(/\b\d{7}\b/.exec(plain(cell))?.[0] ?? '') ||
  vesselsNamed(cell, fleet).length > 0;

/** A month, a quarter, a week or a day, as a heading. */
export interface Period {
  readonly year?: number;
  /** From 0. */
  readonly month?: number;
  readonly day?: string;
}

const CHINESE_MONTHS = '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ');

export function periodIn(cell: Cell): Period | undefined {
  const text = plain(cell);
  const [, year, month, day] = /^(20\d\d)[-/.年](\d\d?)月?(?:-(\d\d))?$/.exec(text) ?? [];
  if (year) return { year: +year, month: +month! - 1, day: day && day !== '01' ? text : undefined };
  const [, name = '', after] = /^([a-z]{3,9})\.?(?:[- /']*(?:20)?(\d\d))?$/.exec(text) ?? [];
  if (monthCalled(name) >= 0) return { month: monthCalled(name), year: after ? 2000 + +after : undefined };
  const chinese = /^(\d\d?|[一-十]{1,2}|[四六]|十[一二])月份?$/.exec(text)?.[1];
  if (chinese) return { month: /\d/.test(chinese) ? +chinese - 1 : CHINESE_MONTHS.indexOf(chinese) };
  return /^(q[1-4]|[1-4](st|nd|rd|th) q(tr|uarter)|w(k|eek)? ?\d\d?|第?.季度)( 20\d\d)?$/.test(text)
    ? {}
    : undefined;
}
