import { isSameName } from '#events';
import { dayOf, derived } from '../../engine/index.js';
import { statedParticulars } from '../../ship/index.js';
import { ban } from './bans.js';
import { inspectionsIn, isWithin } from './history.js';
import type { CompanyPerformance } from './schemes.js';

const ISM_POINTS = 5;
/** Percentage points for detentions, and points for deficiencies. */
const AVERAGE_WITHIN = 2;

/** What one inspection, or one ban, adds to a company's record. */
interface Mark {
  readonly company: string | null;
  readonly inspections: number;
  readonly detentions: number;
  readonly deficiencyPoints: number;
  readonly bans: number;
}

/** Her share of the last 36 months in the Paris region, each part under the company that had her then. */
export const companyMarks = derived((view): Mark[] => {
  const company = view.read(statedParticulars).manager ?? null;
  const marks = inspectionsIn(view, 'paris')
    .filter(({ completedOn }) => isWithin(view, completedOn))
    .map(({ formerManager = company, detained, deficiencies }) => ({
      company: formerManager,
      inspections: 1,
      detentions: Number(detained),
      deficiencyPoints: deficiencies.reduce((sum, { ism }) => sum + (ism ? ISM_POINTS : 1), 0),
      bans: 0,
    }));
  const last = view.read(ban);
  const none = { inspections: 0, detentions: 0, deficiencyPoints: 0, bans: 0 };
  const banned = last && isWithin(view, dayOf(last.at));
  return [{ ...none, company }, ...marks, ...(banned ? [{ ...none, company: last.company, bans: 1 }] : [])];
});

/** As the region publishes them. */
export interface RegionMeans {
  readonly detentionPercent: number;
  readonly deficiencyPoints: number;
}

type Level = 'above' | 'average' | 'below';

/** A company's Paris record over 36 months, by Regulation 802/2010. */
export interface CompanyRecord {
  /** Null for ships that name no manager. */
  readonly company: string | null;
  readonly inspections: number;
  readonly detentions: number;
  readonly deficiencyPoints: number;
  readonly bans: number;
  readonly detentionPercent: number | null;
  readonly pointsPerInspection: number | null;
  readonly detentionIndex: Level | null;
  readonly deficiencyIndex: Level | null;
  /** Null where it takes the region's means, and they were not given. */
  readonly performance: Exclude<CompanyPerformance, 'not-inspected'> | null;
}

function levelOf(value: number | null, mean?: number): Level | null {
  if (value === null || mean === undefined) return null;
  const off = Number((value - mean).toFixed(9));
  return off > AVERAGE_WITHIN ? 'above' : off < -AVERAGE_WITHIN ? 'below' : 'average';
}

function recordOf(company: string | null, marks: readonly Mark[], means?: RegionMeans): CompanyRecord {
  const total = (field: Exclude<keyof Mark, 'company'>) => marks.reduce((sum, mark) => sum + mark[field], 0);
  const totals = {
    inspections: total('inspections'),
    detentions: total('detentions'),
    deficiencyPoints: total('deficiencyPoints'),
    bans: total('bans'),
  };
  const each = (count: number) => (totals.inspections > 0 ? count / totals.inspections : null);
  const [detentionPercent, pointsPerInspection] = [
    each(100 * totals.detentions),
    each(totals.deficiencyPoints),
  ];
  const detentionIndex = totals.bans > 0 ? 'above' : levelOf(detentionPercent, means?.detentionPercent);
  const deficiencyIndex = levelOf(pointsPerInspection, means?.deficiencyPoints);
  const count = (level: Level) => [detentionIndex, deficiencyIndex].filter((index) => index === level).length;
  const graded = count('below') === 2 ? 'high' : (['medium', 'low', 'very-low'] as const)[count('above')]!;
  const performance = means || totals.inspections === 0 ? graded : null;
  return {
    company,
    ...totals,
    detentionPercent,
    pointsPerInspection,
    detentionIndex,
    deficiencyIndex,
    performance,
  };
}

export const isSameCompany = (a: string | null, b: string | null): boolean =>
  a && b ? isSameName(a, b) : a === b;

/** It takes the whole fleet, so it is a view and no finding: it reaches a ship's profile as an entry. */
export function companyRecordsOf(marks: readonly Mark[], means?: RegionMeans): CompanyRecord[] {
  const companies: { company: string | null; marks: Mark[] }[] = [];
  for (const mark of marks) {
    const known = companies.find(({ company }) => isSameCompany(company, mark.company));
    if (known) known.marks.push(mark);
    else companies.push({ company: mark.company, marks: [mark] });
  }
  return companies.map((each) => recordOf(each.company, each.marks, means));
}
