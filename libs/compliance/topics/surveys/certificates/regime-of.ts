import type { KnownPaper } from '#events';
import { lookup } from '../../../engine/index.js';
import { type Regime, regimes } from './regimes.js';

const OWN_TERMS = 'The certificate’s own terms';

const byExpiryAlone: Regime = {
  pattern: 'renewal-only',
  noticeMonths: 3,
  surveyCitation: OWN_TERMS,
  validityCitation: OWN_TERMS,
  private: true,
};

/** Insurance and sanitation papers last a year or less, and are renewed in their last weeks. */
const renewed = (validityCitation = OWN_TERMS): Regime => ({
  ...byExpiryAlone,
  noticeMonths: 1,
  validityCitation,
});
const ofFlag = (citation?: string): Regime => ({ ...renewed(citation), private: undefined });
const withSurveys = (validityCitation: string): Regime => ({ ...byExpiryAlone, validityCitation });

const unsurveyed: Partial<Record<KnownPaper, Regime>> = {
  registry: ofFlag('UNCLOS art. 91'),
  'safe-manning': ofFlag('SOLAS V/14.2'),
  iee: ofFlag('MARPOL VI/9.11'),
  'anti-fouling': ofFlag('AFS Convention annex 4'),
  dmlc: { ...ofFlag('MLC A5.1.3.10'), ofManager: true },
  exemption: { ...ofFlag('SOLAS I/12, I/14'), noticeMonths: 3 },
  'radio-licence': ofFlag('Radio Regulations art. 18'),
  'bunker-liability': ofFlag('Bunkers Convention art. 7'),
  'oil-liability': ofFlag('CLC 1992 art. VII'),
  'wreck-removal': ofFlag('Nairobi Convention art. 12'),
  'passenger-liability': ofFlag('Athens Convention art. 4bis'),
  tonnage: renewed('Tonnage Convention art. 7, 10'),
  csr: renewed('SOLAS XI-1/5'),
  sanitation: renewed('International Health Regulations art. 39'),
  'mlc-repatriation': renewed('MLC A2.5.2'),
  'mlc-liability': renewed('MLC A4.2.1'),
  'dangerous-goods': withSurveys('SOLAS II-2/19.4'),
  'solid-bulk': withSurveys(OWN_TERMS),
  polar: withSurveys('Polar Code I-A/1.3'),
  ihm: withSurveys('Hong Kong Convention reg. 11, 14'),
};

const simplyRenewed = renewed();

/** With no kind, it is a paper whose name is not known. */
export const regimeOf = (kind: string | undefined): Regime =>
  kind === undefined
    ? byExpiryAlone
    : (lookup<Regime>(regimes, kind) ?? lookup(unsurveyed, kind) ?? simplyRenewed);

export const isSurveyed = ({ noticeMonths }: Regime): boolean => noticeMonths === undefined;
