import { FormatError, quoted } from './fault.js';
import { plain } from './words.js';

/** By the ending of a field's name: how many of the field's unit make one of each spelling. */
const UNITS: Record<string, Record<string, number>> = {
  KgM3: { 'kg/m3 千克/立方米 kg/m3@15°c': 1, 't/m3 mt/m3 g/cm3 kg/l g/ml 吨/立方米': 1000 },
  TM3: { 't/m3 mt/m3 g/cm3 kg/l 吨/立方米': 1, 'kg/m3 千克/立方米': 0.001 },
  TmCm: { 'tm/cm тм/см 吨米/厘米': 1 },
  GKwh: { 'g/kwh': 1 },
  Tm: { 'tm 吨米': 1 },
  Percent: { '% %m/m %wt wt% %mass percent pct': 1, 'ppm mg/kg': 0.0001 },
  M3H: { 'm3/h m3/hr cbm/h 立方米/小时': 1, 'l/min 升/分': 0.06 },
  M4: { 'm4 м4 米4': 1 },
  M3: { 'm3 cbm kl м3 立方米 米3': 1, 'l ltr ltrs litre litres liter liters 升': 0.001 },
  M2: { 'm2 sqm м2 平方米 米2': 1 },
  Deg: { '° deg degree degrees град 度': 1 },
  Kg: { 'kg 千克 公斤': 1, 't 吨': 1000 },
  Kn: { 'kn kt kts knots 节 千牛': 1 },
  Kw: { 'kw 千瓦': 1, mw: 1000 },
  Nm: { 'nm miles 海里': 1 },
  Rpm: { 'rpm r/min 转/分': 1 },
  Tonnage: { 'gt t 总吨': 1 },
  C: { '°c c degc 摄氏度': 1 },
  T: { 't mt mts m/t ton tons tonne tonnes т 吨 公吨': 1, 'kg 千克 公斤': 0.001 },
  M: { 'm metres meters metre meter м 米': 1, 'cm 厘米': 0.01, 'mm 毫米': 0.001, 'ft feet': 0.3048 },
};

const factors = new Map(
  Object.entries(UNITS).map(([ending, table]) => [
    ending,
    new Map(
      Object.entries(table).flatMap(([words, factor]) => words.split(' ').map((word) => [word, factor])),
    ),
  ]),
);

const spellingOf = (unit: string) => plain(unit).replace(/[ .·*^()[\]]/g, '');

export const unitOfField = (name: string) => Object.keys(UNITS).find((ending) => name.endsWith(ending));

export const isUnit = (text: string) => [...factors.values()].some((each) => each.has(spellingOf(text)));

export const isUnitOf = (unit: string, written: string) =>
  factors.get(unit)?.has(spellingOf(written)) === true;

/** A number written in some unit, in its field's. A unit that cannot be converted is refused, not ignored. */
export function converted(value: number, written: string, unit?: string): number {
  const factor = unit && factors.get(unit)?.get(spellingOf(written));
  if (factor) return Number((value * factor).toPrecision(15));
  const wanted = unit && factors.get(unit)?.keys().next().value;
  throw new FormatError(
    wanted && /[\p{L}%°]/u.test(written)
      ? {
          en: `is in ${quoted(written)}, but must be in ${wanted}`,
          zh: `的单位是 ${quoted(written)}，但应为 ${wanted}`,
        }
      : { en: 'is not a plain number', zh: '不是单纯的数字' },
  );
}
