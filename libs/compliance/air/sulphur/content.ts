import { derived, lookup, type View } from '../../engine/index.js';
import { deliveries } from '../fuel/deliveries.js';
import { service } from '../fuel/service.js';
import { holdings } from '../fuel/stock.js';
import { rounded } from '../words.js';
import { decidingSamples } from './samples.js';
import { ratioLimitFor, scrubbing } from './scrubber.js';

export interface Content {
  readonly sulphurPercent?: number;
  readonly basis: 'note' | 'sample' | 'blend';
  readonly evidence: readonly (string | undefined)[];
}

function ofDelivery({ read }: View, bdn: string): Content {
  const delivery = lookup(read(deliveries), bdn);
  const sample = read(decidingSamples).get(bdn);
  return sample?.outcome === 'not-met'
    ? { sulphurPercent: sample.meanPercent, basis: 'sample', evidence: [delivery?.entry, ...sample.entries] }
    : { sulphurPercent: delivery?.note.sulphurPercent, basis: 'note', evidence: [delivery?.entry] };
}

/** A fuel's sulphur: by a failed sample, else by its note or, for a blend, by the mass of its parts. */
export function contentOf(view: View, name: string): Content {
  const own = ofDelivery(view, name);
  const { shares, entry } = view.read(holdings).get(name) ?? {};
  if (!shares || (own.basis === 'sample' && !lookup(shares, name))) return own;
  const parts = Object.entries(shares).map(([bdn, share]) => ({ ...ofDelivery(view, bdn), share }));
  const sum = parts.reduce((total, { sulphurPercent = NaN, share }) => total + sulphurPercent * share, 0);
  return {
    sulphurPercent: Number.isNaN(sum) ? undefined : rounded(sum, 4),
    basis: 'blend',
    evidence: [entry, ...parts.flatMap((part) => part.evidence)],
  };
}

export type Burning = { readonly evidence: Content['evidence'] } & (
  | { readonly known: false; readonly why: 'no-changeover' | 'used-up' | 'no-sulphur'; readonly bdn?: string }
  | {
      readonly known: true;
      readonly bdn: string;
      readonly sulphurPercent: number;
      /** A running scrubber's last reading. */
      readonly scrubbed?: { readonly so2Co2Ratio: number; readonly stale: boolean };
    }
);

export type KnownBurning = Burning & { known: true };

/** The fuel that counts: the one in use or, during a changeover, whichever in the lines has the most sulphur. */
export const burning = derived((view): Burning => {
  const { inUse, changingTo, abandoned = [] } = view.read(service);
  if (!inUse) return { known: false, why: 'no-changeover', evidence: [changingTo?.entry] };
  const fuels = [inUse, ...abandoned, ...(changingTo ? [changingTo] : [])].map((feed) => ({
    ...feed,
    ...contentOf(view, feed.bdn),
  }));
  const evidence = fuels.flatMap((fuel) => [...fuel.evidence, fuel.entry]);
  const worst = fuels.reduce((a, b) =>
    (b.sulphurPercent ?? Infinity) > (a.sulphurPercent ?? Infinity) ? b : a,
  );
  const { bdn, sulphurPercent } = worst;
  if (sulphurPercent === undefined) return { known: false, why: 'no-sulphur', bdn, evidence };
  if (!changingTo && !view.read(holdings).get(bdn)?.onBoard) {
    return { known: false, why: 'used-up', bdn, evidence };
  }
  const scrubbed = view.read(scrubbing);
  return { known: true, bdn, sulphurPercent, scrubbed, evidence: [...evidence, scrubbed?.entry] };
});

/** By the fuel itself, or by the scrubber as last read. */
export const meets = ({ sulphurPercent, scrubbed }: KnownBurning, limitPercent: number): boolean =>
  sulphurPercent <= limitPercent || (!!scrubbed && scrubbed.so2Co2Ratio <= ratioLimitFor(limitPercent));
