import { FormatError } from './fault.js';
import type { Cell } from './cell.js';
import { plain } from './words.js';

const AXES = {
  lat: {
    name: 'latitude',
    zh: '纬度',
    limit: 90,
    plus: /^(n|north|北纬?)$/,
    minus: /^(s|south|南纬?)$/,
    example: "51°57.0'N",
  },
  lon: {
    name: 'longitude',
    zh: '经度',
    limit: 180,
    plus: /^(e|east|东经?)$/,
    minus: /^(w|west|西经?)$/,
    example: "004°03.0'E",
  },
};
export type Axis = keyof typeof AXES;

const PART = String.raw`(\d+(?:\.\d*)?)`;
const ANGLE = new RegExp(
  String.raw`^([a-z北南东西纬经]*) ?([-+]?)${PART}(?:[°度 :-]+${PART}(?:['′’分 :-]+${PART})?)?[°度'′’"”分秒 ]*([a-z北南东西纬经]*)$`,
);

/** Decimal degrees, or degrees and minutes, perhaps with seconds, and a hemisphere before or after. */
export function readCoordinate(cell: Cell, axis: Axis): number {
  const { name, zh, limit, plus, minus, example } = AXES[axis];
  const text = plain(cell)
    .replaceAll(',', '.')
    .replace(/^\((.*)\)$|^([\d.]+)-$/, '-$1$2')
    // 5157.0N and 00403.0E, as receivers and telexes have them.
    .replace(axis === 'lat' ? /^(\d\d)(\d\d(?:\.\d+)? ?[ns])$/ : /^(\d{3})(\d\d(?:\.\d+)? ?[ew])$/, '$1 $2');
  let value = /^[-+]?[\d.]+(e[-+]?\d+)?$/.test(text) ? Number(text) : NaN;
  const [all, before = '', sign, degrees = '', minutes, seconds, after = ''] = Number.isNaN(value)
    ? (ANGLE.exec(text) ?? [])
    : [];
  if (all) {
    const side = before + after;
    const fractionTooSoon = (minutes && degrees.includes('.')) || (seconds && minutes?.includes('.'));
    const sideFits = side === '' || (sign !== '-' && (plus.test(side) || minus.test(side)));
    if (sideFits && !fractionTooSoon && Number(minutes ?? 0) < 60 && Number(seconds ?? 0) < 60) {
      const size = Number(degrees) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
      value = sign === '-' || minus.test(side) ? -size : size;
    }
  }
  if (Number.isNaN(value))
    throw new FormatError({
      en: `is not a ${name}. Write it in degrees, or as ${example}.`,
      zh: `不是${zh}。请以度表示，或写成 ${example}。`,
    });
  if (Math.abs(value) > limit)
    throw new FormatError({
      en: `is not a ${name}, which is at most ${limit}°`,
      zh: `不是${zh}：最大为 ${limit}°`,
    });
  return toCentimetres(value);
}

/** So that 51°57.0' and 51.95 are the same number. */
export const toCentimetres = (degrees: number) => Math.round(degrees * 1e7) / 1e7 + 0;
