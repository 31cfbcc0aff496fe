import type { Finding, StatedParticulars } from '#compliance';
import { labelOf, type Language } from '#events';
import type { FloodingAnswer, PartialIndex, RoomPair, SubdividedShip, SubdivisionAnalysis } from '#naval';
import type { CaseListing } from './case-lines.js';

/** One initial condition, with the floodings of its listing worked out in full. */
export interface ConditionContent extends CaseListing {
  readonly partial: PartialIndex;
  readonly answers: readonly FloodingAnswer[];
}

/** All that the printed calculation says. */
export interface ReportContent extends SubdividedShip {
  readonly vessel: string;
  readonly particulars: StatedParticulars;
  readonly at: string;
  readonly entry: string;
  readonly analysis: SubdivisionAnalysis;
  readonly findings: readonly Finding[];
  readonly doors: readonly { readonly door: string; readonly joins: RoomPair }[];
  readonly conditions: readonly ConditionContent[];
}

export const termOf = (term: string, { language }: { language: Language }, within?: string): string =>
  labelOf(term, within)?.[language] ?? term;

/** A dash for what does not exist, and no minus sign on a zero. */
export const fixed = (value: number | null | undefined, decimals: number): string =>
  typeof value === 'number' ? value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '') : '-';

export const zonesText = ({ firstZone, lastZone }: { firstZone: number; lastZone: number }): string =>
  firstZone === lastZone ? `${firstZone}` : `${firstZone}-${lastZone}`;
