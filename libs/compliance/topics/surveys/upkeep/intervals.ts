import type { CertificateKind, ServiceKind } from '#events';
import { isInternational, type Particulars } from '../../../ship/index.js';
import { solasPassengerShip, solasShip } from '../certificates/regimes.js';

export interface Interval {
  readonly citation: string;
  readonly months: number;
  /** The date that the maker or the station gives stands, even if it is later. */
  readonly ownDate?: true;
  /** Yearly work that keeps to this certificate's survey windows. */
  readonly withSurveyOf?: CertificateKind;
  /** How far it may be postponed. */
  readonly graceMonths?: number;
  /** Left out for equipment that only some ships have, which is tracked once it is on record. */
  readonly requiredOf?: (ship: Particulars) => boolean;
}

const lifeSaving = { requiredOf: solasShip };
const yearly = (citation: string): Interval => ({ citation, months: 12, withSurveyOf: 'safety-equipment' });
const from300Gt = (ship: Particulars) => solasShip(ship, 300);

export const intervals: Readonly<Record<ServiceKind, Interval>> = {
  'internal-audit': { citation: 'ISM Code 12.1', months: 12, graceMonths: 3, requiredOf: solasShip },
  'lightweight-survey': {
    citation: 'SOLAS II-1/5.5; IS Code B/8.5.5',
    months: 60,
    requiredOf: (ship) => solasPassengerShip(ship) || ship.unitKind === 'column-stabilised',
  },
  'falls-renewal': { ...lifeSaving, citation: 'SOLAS III/20.4', months: 60 },
  'launching-examination': {
    ...lifeSaving,
    citation: 'SOLAS III/20.11',
    months: 12,
    withSurveyOf: 'safety-equipment',
  },
  'winch-brake-test': { ...lifeSaving, citation: 'SOLAS III/20.11.1.3', months: 60 },
  'release-gear-overhaul': { ...lifeSaving, citation: 'SOLAS III/20.11.2.3', months: 60 },
  'raft-hook-overhaul': { citation: 'SOLAS III/20.11.3.3', months: 60 },
  'liferaft-service': { ...lifeSaving, citation: 'SOLAS III/20.8.1', months: 12, graceMonths: 5 },
  'epirb-test': {
    citation: 'SOLAS IV/15.9.1',
    months: 12,
    withSurveyOf: 'safety-radio',
    requiredOf: from300Gt,
  },
  'epirb-maintenance': { citation: 'SOLAS IV/15.9.2', months: 60, requiredOf: from300Gt },
  'ais-test': {
    citation: 'SOLAS V/18.9',
    months: 12,
    withSurveyOf: 'safety-equipment',
    requiredOf: from300Gt,
  },
  'bilge-alarm-calibration': {
    citation: 'MARPOL I/14; MEPC.107(49) 4.2.11',
    months: 60,
    // Smaller ships may filter without an alarm.
    requiredOf: (ship) => isInternational(ship) && ship.grossTonnage >= 10_000,
  },
  'stability-instrument-test': { citation: 'IS Code B/4.1.9', months: 12, withSurveyOf: 'load-line' },
  'gangway-wires': { citation: 'SOLAS II-1/3-9.3, III/20.4', months: 60 },
  'vdr-test': yearly('SOLAS V/18.8'),
  'extinguisher-service': yearly('SOLAS II-2/14.2; A.951(23) 9.1'),
  'extinguisher-pressure-test': { citation: 'A.951(23) 9.1.2', months: 120 },
  'co2-service': { citation: 'SOLAS II-2/14.2; MSC.1/Circ.1318', months: 24, ownDate: true },
  'co2-pressure-test': { citation: 'MSC.1/Circ.1318', months: 120 },
  'foam-analysis': { ...yearly('MSC.1/Circ.1312'), ownDate: true },
  'breathing-set-service': yearly('SOLAS II-2/14.2; MSC.1/Circ.1432'),
  'breathing-set-pressure-test': { citation: 'MSC.1/Circ.1432', months: 60 },
  'eebd-service': yearly('SOLAS II-2/14.2; MSC.1/Circ.1432'),
  'immersion-suit-test': { citation: 'MSC/Circ.1114', months: 36 },
  'lifejacket-service': { citation: 'SOLAS III/20.8.1', months: 12 },
  'hydrostatic-release': { citation: 'SOLAS III/20.9', months: 24, ownDate: true },
  pyrotechnics: { citation: 'LSA Code 1.2.3', months: 36, ownDate: true },
  'lifting-gear-examination': yearly('SOLAS II-1/3-13'),
  'lifting-gear-load-test': { citation: 'SOLAS II-1/3-13', months: 60 },
  'compass-adjustment': { citation: 'SOLAS V/19.2.1; ISO 25862', months: 24, ownDate: true },
};
