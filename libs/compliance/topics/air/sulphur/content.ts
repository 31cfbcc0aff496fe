import { evidenceOf, lookup, type View } from '../../../engine/index.js';
import { deliveries } from '../fuel/deliveries.js';
import { isNotOil, isResidual, type Kind, kindOf } from '../fuel/kinds.js';
import { holdings, stock } from '../fuel/stock.js';
import { rounded } from '../words.js';
import { overridingSample } from './samples.js';

export interface Content {
  readonly sulphurPercent?: number;
  readonly basis: 'note' | 'sample' | 'blend';
  readonly evidence: readonly (string | undefined)[];
}

function ofDelivery(view: View, bdn: string): Content {
  const delivery = lookup(view.read(deliveries), bdn);
  const noted =
    delivery && (delivery.note.sulphurPercent ?? (isNotOil(kindOf(delivery.note)) ? 0 : undefined));
  const sample = overridingSample(view, bdn, noted);
  return sample
    ? {
        sulphurPercent: sample.sulphurPercent,
        basis: 'sample',
        evidence: [delivery?.entry, ...sample.entries],
      }
    : { sulphurPercent: noted, basis: 'note', evidence: [delivery?.entry] };
}

/** A fuel's sulphur: by a sample that belies its note, else by the note or, for a blend, by the mass of its parts. */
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

/** A fuel that may be any of several parcels. */
export interface Fuel {
  /** The one with the most sulphur, and that sulphur. */
  readonly bdn?: string;
  readonly sulphurPercent?: number;
  /** Why its sulphur is not known. */
  readonly why?: 'no-changeover' | 'used-up' | 'no-sulphur' | 'no-note';
  readonly leastPercent: number;
  readonly residual?: 'all' | 'some';
  readonly evidence: Content['evidence'];
}

/** All that a grade's name proves. */
const LEAST_PERCENT = { hsfo: 0.51, vlsfo: 0.11, ulsfo: 0 };

/** With no parcel to go by, the kind that she reported is all that is known. */
export function fuelAmong(view: View, names: readonly string[], kind: Kind = {}): Fuel {
  const all = names.map((bdn) => {
    const { sulphurPercent, evidence } = contentOf(view, bdn);
    return { bdn, sulphurPercent, evidence };
  });
  if (all.length === 0) {
    const bdn = (kind.grade ?? kind.fuelType)?.toUpperCase();
    if (isNotOil(kind)) return { bdn, sulphurPercent: 0, leastPercent: 0, evidence: [] };
    const leastPercent = kind.grade ? LEAST_PERCENT[kind.grade] : 0;
    return {
      bdn,
      why: 'no-note',
      leastPercent,
      residual: isResidual(kind) ? 'all' : undefined,
      evidence: [],
    };
  }
  const { bdn, sulphurPercent } = all.reduce((a, b) =>
    (b.sulphurPercent ?? Infinity) > (a.sulphurPercent ?? Infinity) ? b : a,
  );
  const residuals = names.filter((name) => isResidual(lookup(view.read(stock).parcels, name) ?? {})).length;
  return {
    bdn,
    sulphurPercent,
    why: sulphurPercent === undefined ? 'no-sulphur' : undefined,
    leastPercent: Math.min(...all.map((each) => each.sulphurPercent ?? 0)),
    residual: residuals === 0 ? undefined : residuals === names.length ? 'all' : 'some',
    evidence: evidenceOf(all),
  };
}
