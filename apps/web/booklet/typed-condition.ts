import type { DataOf } from '#events';
import { t } from '../lib/words.js';

type Booklet = DataOf<'booklet.approved'>;
export type TestCondition = NonNullable<Booklet['testConditions']>[number];

/** What the summary page of any of a booklet's conditions gives. */
export const TOTALS = {
  displacementT: t('Displacement (t)', '排水量（t）'),
  lcg: t('LCG from the aft perpendicular (m)', '重心距艉垂线（m）'),
  kgM: t('KG after free surfaces (m)', '经自由液面修正的 KG（m）'),
  aftM: t('Draught at the aft perpendicular (m)', '艉垂线吃水（m）'),
  forwardM: t('Draught at the forward perpendicular (m)', '艏垂线吃水（m）'),
  gmM: t('GM after free surfaces (m)', '经自由液面修正的 GM（m）'),
};

export type Totals = Record<keyof typeof TOTALS, number>;

/** The one weight that brings the lightship to those totals. The draughts then test the origin and the sign of trim. */
export function conditionOf(
  { lbpM, lightship }: Booklet,
  origin: string | undefined,
  totals: Totals,
): TestCondition {
  const { displacementT, lcg, kgM, aftM, forwardM, gmM } = totals;
  const lcgM =
    { midships: lbpM / 2 + lcg, 'midships-aft': lbpM / 2 - lcg, forward: lbpM - lcg }[origin ?? ''] ?? lcg;
  const massT = displacementT - lightship.massT;
  const centre = (ofShip: number, ofLightship: number) =>
    (ofShip * displacementT - ofLightship * lightship.massT) / massT;
  const weight = {
    name: 'Deadweight',
    massT,
    lcgM: centre(lcgM, lightship.lcgM),
    tcgM: centre(0, lightship.tcgM),
    vcgM: centre(kgM, lightship.vcgM),
  };
  return {
    name: t('As typed', '所填工况'),
    loading: { weights: Math.abs(massT) < 1 ? [] : [weight] },
    approvedFigures: { displacementT, draughtM: (aftM + forwardM) / 2, trimM: forwardM - aftM, gmM },
  };
}
