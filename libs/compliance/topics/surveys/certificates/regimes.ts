import type { CertificateKind, DataOf } from '#events';
import type { Day } from '../../../engine/index.js';
import {
  isChinaDomestic,
  isInternational,
  isPassengerShip,
  isUnderHighSpeedCode,
  isUnpropelled,
  type Particulars,
} from '../../../ship/index.js';

/** The surveys between issue and renewal. */
export type Pattern =
  /** One at each anniversary, and in place of the second or third a fuller one. */
  | { readonly yearly: 'annual' | 'periodical'; readonly fuller?: 'intermediate' | 'periodical' }
  /** One between the second and third anniversaries, with no margin. */
  | 'one-intermediate'
  | 'renewal-only';

export type Ground = DataOf<'certificate.extended'>['ground'];

export interface Regime {
  readonly pattern: Pattern;
  /** No surveyor comes: it is simply renewed, with this much notice. */
  readonly noticeMonths?: number;
  /** On which it may be extended, where that is not all three. */
  readonly grounds?: readonly Ground[];
  /** Left out where no convention limits it. */
  readonly termMonths?: number;
  readonly interimMonths?: number;
  readonly surveyCitation: string;
  readonly validityCitation: string;
  /** Left out for a certificate that is tracked only once it is on record. */
  readonly requiredOf?: (ship: Particulars) => boolean;
  readonly requiredFrom?: Day;
  /** Certificates that do instead. */
  readonly replacedBy?: readonly CertificateKind[];
  /** It does not come from the flag state, and so outlives a change of flag. */
  readonly private?: true;
  /** It is issued to her under one company, and ends when another takes over. */
  readonly ofManager?: true;
}

/** SOLAS leaves out fishing vessels and ships with no engine (I/3). */
const underSolas = (ship: Particulars) =>
  isInternational(ship) && ship.type !== 'fishing' && !isUnpropelled(ship);

export const solasPassengerShip = (ship: Particulars): boolean => underSolas(ship) && isPassengerShip(ship);
export const solasCargoShip = (ship: Particulars, fromGt = 500): boolean =>
  underSolas(ship) && !isPassengerShip(ship) && ship.grossTonnage >= fromGt;
export const solasShip = (ship: Particulars, cargoFromGt = 500): boolean =>
  solasPassengerShip(ship) || solasCargoShip(ship, cargoFromGt);

/** A unit's or a high-speed craft's own certificate stands for those of SOLAS chapter I (MODU Code 1.6.7; SOLAS X/3). */
const hasOwnCode = (ship: Particulars) => ship.type === 'drilling-unit' || isUnderHighSpeedCode(ship);
const ordinaryCargoShip = (ship: Particulars) => solasCargoShip(ship) && !hasOwnCode(ship);
const solasFastCraft = (ship: Particulars) => solasShip(ship) && isUnderHighSpeedCode(ship);

const from400Gt = (ship: Particulars) => isInternational(ship) && ship.grossTonnage >= 400;
const ofType = (type: Particulars['type']) => (ship: Particulars) =>
  isInternational(ship) && ship.type === type;
const persons = (ship: Particulars) =>
  ship.personsOnBoard ?? ship.passengers ?? (isPassengerShip(ship) ? Infinity : 0);

const harmonised = { pattern: { yearly: 'annual', fuller: 'intermediate' }, termMonths: 60 } as const;
const cargoSafety = { validityCitation: 'SOLAS I/14', replacedBy: ['cargo-ship-safety'] } as const;
const audited = { pattern: 'one-intermediate', termMonths: 60, interimMonths: 6, ofManager: true } as const;

export const regimes: Readonly<Record<CertificateKind, Regime>> = {
  'passenger-safety': {
    pattern: 'renewal-only',
    termMonths: 12,
    surveyCitation: 'SOLAS I/7',
    validityCitation: 'SOLAS I/14',
    requiredOf: (ship) => solasPassengerShip(ship) && !hasOwnCode(ship),
    replacedBy: ['hsc-safety'],
  },
  'safety-construction': {
    ...harmonised,
    ...cargoSafety,
    surveyCitation: 'SOLAS I/10',
    requiredOf: ordinaryCargoShip,
  },
  'safety-equipment': {
    ...cargoSafety,
    pattern: { yearly: 'annual', fuller: 'periodical' },
    termMonths: 60,
    surveyCitation: 'SOLAS I/8',
    requiredOf: ordinaryCargoShip,
  },
  'safety-radio': {
    ...cargoSafety,
    pattern: { yearly: 'periodical' },
    termMonths: 60,
    surveyCitation: 'SOLAS I/9',
    requiredOf: (ship) => solasCargoShip(ship, 300) && ship.type !== 'drilling-unit' && !solasFastCraft(ship),
  },
  'cargo-ship-safety': {
    ...harmonised,
    surveyCitation: 'SOLAS I/8, I/9, I/10',
    validityCitation: 'SOLAS I/14',
  },
  'load-line': {
    pattern: { yearly: 'annual' },
    termMonths: 60,
    surveyCitation: 'Load Lines art. 14',
    validityCitation: 'Load Lines art. 19',
    requiredOf: (ship) => isInternational(ship) && ship.type !== 'fishing' && ship.lengthM >= 24,
  },
  iopp: {
    ...harmonised,
    surveyCitation: 'MARPOL I/6',
    validityCitation: 'MARPOL I/10',
    requiredOf: (ship) => from400Gt(ship) || (ofType('oil-tanker')(ship) && ship.grossTonnage >= 150),
  },
  iapp: {
    ...harmonised,
    surveyCitation: 'MARPOL VI/5.1',
    validityCitation: 'MARPOL VI/9',
    requiredOf: from400Gt,
    requiredFrom: '2005-05-19',
  },
  ispp: {
    pattern: 'renewal-only',
    termMonths: 60,
    surveyCitation: 'MARPOL IV/4',
    validityCitation: 'MARPOL IV/8',
    requiredOf: (ship) => from400Gt(ship) || (isInternational(ship) && persons(ship) > 15),
    requiredFrom: '2003-09-27',
  },
  bwm: {
    ...harmonised,
    surveyCitation: 'BWM Convention E-1',
    validityCitation: 'BWM Convention E-5',
    requiredOf: from400Gt,
    requiredFrom: '2017-09-08',
  },
  smc: {
    ...audited,
    surveyCitation: 'ISM Code 13.8',
    validityCitation: 'ISM Code 13.7-13.14, 14',
    grounds: ['awaiting-certificate', 'voyage-to-survey-port'],
    requiredOf: solasShip,
  },
  doc: {
    pattern: { yearly: 'annual' },
    termMonths: 60,
    interimMonths: 12,
    ofManager: true,
    surveyCitation: 'ISM Code 13.4',
    validityCitation: 'ISM Code 13.2-13.11, 14',
    grounds: [],
    requiredOf: solasShip,
  },
  issc: {
    ...audited,
    surveyCitation: 'ISPS Code A/19.1',
    validityCitation: 'ISPS Code A/19.3, A/19.4',
    requiredOf: solasShip,
    requiredFrom: '2004-07-01',
  },
  mlc: {
    ...audited,
    surveyCitation: 'MLC A5.1.3.2',
    validityCitation: 'MLC A5.1.3',
    grounds: ['awaiting-certificate'],
    requiredOf: (ship) => underSolas(ship) && ship.grossTonnage >= 500,
    requiredFrom: '2013-08-20',
  },
  nls: { ...harmonised, surveyCitation: 'MARPOL II/8', validityCitation: 'MARPOL II/10' },
  'chemical-fitness': {
    ...harmonised,
    surveyCitation: 'IBC Code 1.5.2',
    validityCitation: 'IBC Code 1.5.6',
    requiredOf: ofType('chemical-tanker'),
  },
  'gas-fitness': {
    ...harmonised,
    surveyCitation: 'IGC Code 1.4.2',
    validityCitation: 'IGC Code 1.4.6',
    requiredOf: ofType('gas-carrier'),
  },
  'special-purpose-safety': {
    ...harmonised,
    surveyCitation: 'SPS Code 1.6',
    validityCitation: 'SPS Code 1.7',
    requiredOf: (ship) => ship.type === 'special-purpose' && solasCargoShip(ship),
  },
  'modu-safety': {
    ...harmonised,
    surveyCitation: 'MODU Code 1.6.1',
    validityCitation: 'MODU Code 1.6.11',
    requiredOf: ofType('drilling-unit'),
  },
  'hsc-safety': {
    pattern: { yearly: 'periodical' },
    termMonths: 60,
    surveyCitation: 'HSC Code 1.5',
    validityCitation: 'HSC Code 1.8',
    requiredOf: solasFastCraft,
  },
  'hsc-permit': {
    pattern: 'renewal-only',
    noticeMonths: 3,
    surveyCitation: 'HSC Code 1.9',
    validityCitation: 'HSC Code 1.9',
    requiredOf: solasFastCraft,
  },
  'domestic-safety': {
    pattern: { yearly: 'annual' },
    termMonths: 60,
    surveyCitation: 'China domestic rules 2020, part 1',
    validityCitation: 'China domestic rules 2020, part 1',
    requiredOf: (ship) => isChinaDomestic(ship) && ship.type !== 'fishing',
  },
  class: { ...harmonised, surveyCitation: 'Class rules', validityCitation: 'Class rules', private: true },
};
