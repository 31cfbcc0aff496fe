import type { CertificateKind } from '#events';
import type { Particulars } from '../../../ship/index.js';

export interface Item {
  readonly en: string;
  readonly zh: string;
  /** Left out, it is on every ship's list. */
  readonly ships?: (ship: Particulars) => boolean;
  /** Left out, it belongs to every survey. `fuller` is an intermediate or periodical survey, or a renewal. */
  readonly from?: 'fuller' | 'renewal';
}

export interface Section {
  readonly certificates: readonly CertificateKind[];
  readonly citation: string;
  readonly ships?: (ship: Particulars) => boolean;
  readonly documents?: readonly Item[];
  readonly examination?: readonly Item[];
}

export const item = (en: string, zh: string, ships?: Item['ships']): Item => ({ en, zh, ships });
export const atRenewal = (en: string, zh: string): Item => ({ en, zh, from: 'renewal' });
export const atFuller = (en: string, zh: string, ships?: Item['ships']): Item => ({
  en,
  zh,
  ships,
  from: 'fuller',
});

export const oilTanker = (ship: Particulars) => ship.type === 'oil-tanker';

export const surveyRules = (chapter: number) => `China international survey rules, 1/${chapter}`;

/** Certificates whose survey takes in construction, equipment and radio together. */
export const wholeShip = [
  'cargo-ship-safety',
  'passenger-safety',
  'special-purpose-safety',
  'modu-safety',
  'hsc-safety',
  'domestic-safety',
] as const;
