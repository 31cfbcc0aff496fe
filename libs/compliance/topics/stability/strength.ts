import type { Words } from '#events';
import {
  checkStrength,
  type HullLoad,
  type StrengthLack,
  type StrengthLimits,
  type Utilisations,
} from '#naval';
import { derived } from '../../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { workedLoading } from './condition.js';
import { intactCase } from './judged.js';
import { isOutdated } from './outdated.js';
import { reportedResults, resultsInCharge } from './reported.js';
import { joined } from './words.js';

export const hasStrengthData = derived(
  ({ read }) => !!read(approvedBooklet)?.data.strength && !read(resultsInCharge),
);

export const hullLoads = derived(({ read }) => {
  const worked = read(hasStrengthData) ? read(workedLoading) : undefined;
  return worked && checkStrength(read(intactCase)!, worked);
});

export function strengthLackWords(lack: StrengthLack): Words {
  switch (lack.lacks) {
    case 'extents': {
      const names =
        lack.names
          .slice(0, 5)
          .map((name) => `"${name}"`)
          .join(', ') + (lack.names.length > 5 ? '…' : '');
      return {
        en: `Give where ${names} begin and end (fromM and toM): a weight's with the loading, a tank's or hold's in the booklet.`,
        zh: `请给出 ${names} 的前后端位置（fromM、toM）：重量项目在装载工况中给出，液舱和货舱在稳性手册中给出。`,
      };
    }
    case 'bonjean':
      return {
        en: 'The booklet has no Bonjean areas, and no sound hull is on record. Add the areas.',
        zh: '稳性手册中没有邦戎曲线，也没有可用的船体模型。请补充邦戎曲线。',
      };
    case 'lightship':
      return {
        en: "The lightship's distribution does not add up to the booklet's lightship and its LCG. Check its units and origin.",
        zh: '空船重量分布与稳性手册的空船重量或重心纵向位置不符。请核对单位和原点。',
      };
    case 'balance':
      return {
        en: 'The Bonjean areas do not float her at the draught that her hydrostatics give. Check that they are for both sides, and their origin.',
        zh: '按邦戎曲线求得的吃水与静水力表不符。请核对面积是否为两舷之和及其原点。',
      };
  }
}

export const NOT_CHECKED: Words = { en: 'Hull strength was not checked.', zh: '未校核总纵强度。' };

const NO_DATA: Words = { en: 'No strength data is on record.', zh: '没有总纵强度资料的记录。' };

/** Still-water shear force and bending moment. */
export interface StrengthSection {
  /** By whom it was worked out; null where it was not checked. */
  readonly source: 'calculated' | 'reported' | null;
  /** Why it was not checked. */
  readonly note: Words | null;
  readonly sea: Utilisations | null;
  readonly harbour: Utilisations | null;
  /** From aft to forward, with each section's limits as magnitudes. A hogging moment is positive. */
  readonly curve: readonly (HullLoad & StrengthLimits)[];
}

const CURVE_STEPS = 60;

const whole = <Row extends { xM: number }>(row: Row): Row => ({
  ...(Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Math.round(value) || 0])) as Row),
  xM: Math.round(row.xM * 1000) / 1000 || 0,
});

export const strengthSection = derived(({ read }): StrengthSection => {
  const loads = read(hullLoads);
  if (loads && 'sea' in loads) {
    const { sea, harbour, fromM, toM, at } = loads;
    const sectionsM = new Set([
      ...Array.from({ length: CURVE_STEPS + 1 }, (_, step) => fromM + ((toM - fromM) * step) / CURVE_STEPS),
      ...read(approvedBooklet)!.data.strength!.limits.map(({ xM }) => xM),
      ...[sea.shear, sea.bending, harbour.shear, harbour.bending].map(({ xM }) => xM),
    ]);
    const curve = [...sectionsM].sort((a, b) => a - b).map((xM) => whole(at(xM)));
    return { source: 'calculated', note: null, sea, harbour, curve };
  }
  const none = { sea: null, harbour: null, curve: [] };
  if (read(isStrengthReported)) return { source: 'reported', note: null, ...none };
  const why = loads ? strengthLackWords(loads) : read(hasStrengthData) ? undefined : NO_DATA;
  return { source: null, note: joined(why ? [NOT_CHECKED, why] : [NOT_CHECKED]), ...none };
});

export const isStrengthReported = derived(({ read }) => {
  const { shearPercent, bendingPercent } = read(reportedResults)?.data ?? {};
  return (shearPercent ?? bendingPercent) !== undefined && !read(isOutdated);
});
