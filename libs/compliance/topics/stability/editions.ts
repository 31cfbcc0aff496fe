import type { Particulars } from '../../ship/index.js';

/** SOLAS II-1/1.1.1: by the contract's date; without one, by the keel's; and for any ship delivered from 2024. */
export function isUnder2020Text({ contractedOn, keelLaidOn, deliveredOn }: Particulars): boolean {
  const byOrder = contractedOn ? contractedOn >= '2020-01-01' : keelLaidOn >= '2020-07-01';
  return byOrder || (deliveredOn ?? keelLaidOn) >= '2024-01-01';
}
