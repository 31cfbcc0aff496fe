import { certificateKinds, isSameName, paperKinds, paperNamed } from '#events';
import { addDays, type DanglingReference, dayOf, derived, lookup } from '../../../engine/index.js';
import { type Logged, particulars, setAside } from '../../../ship/index.js';
import { changes } from './changes.js';
import type { CertificateRecord, Paper } from './paper.js';
import { certificateRecords } from './record.js';
import { regimeOf } from './regime-of.js';
import { type Regime, regimes } from './regimes.js';

export interface Voided extends Logged {
  readonly reason: 'flag-changed' | 'manager-changed' | 'withdrawn';
}

/** A paper that she holds, whether or not it expires. */
export interface Held extends CertificateRecord {
  readonly paper: Paper;
  readonly regime: Regime;
  readonly voided?: Voided;
}

/** The new flag's or company's papers are often made out a few days ahead. */
const MADE_AHEAD_DAYS = 7;

/** One that is reported at the very instant of a change is the new one, whichever was sent first. */
export function predates(
  { kind, paper }: Pick<Held, 'kind' | 'paper'>,
  change: Logged | undefined,
): change is Logged {
  if (!change || paper.at === change.at) return false;
  const changedOn = dayOf(change.at);
  if (paper.at < change.at) return paper.undated === true || paper.issuedOn < changedOn;
  // A company had its DOC before it had this ship.
  return kind !== 'doc' && !paper.undated && paper.issuedOn < addDays(changedOn, -MADE_AHEAD_DAYS);
}

const standIns = (kind: string) =>
  certificateKinds.filter((other) => regimes[other].replacedBy?.some((each) => each === kind));

const order = ({ kind }: Held) => paperKinds.findIndex((each) => each === kind) >>> 0;

export const papersOnBoard = derived(({ read }): readonly Held[] => {
  const records = read(certificateRecords);
  const { flag, manager } = read(changes);
  const ship = read(particulars);
  const issuedOn = (kind: string) => lookup(records, kind)?.paper?.issuedOn ?? '';

  /** The combined safety certificate ends the separate ones, and all three of those end it. */
  const isReplaced = ({ subject, regime, paper }: Held) =>
    regime.replacedBy?.some((other) => issuedOn(other) >= paper.issuedOn) ??
    (standIns(subject).length > 0 && standIns(subject).every((other) => issuedOn(other) > paper.issuedOn));

  function voidedOf(held: Held): Voided | undefined {
    const { regime, paper } = held;
    if (paper.withdrawn) return { reason: 'withdrawn', ...paper.withdrawn };
    if (!regime.private && paper.flag !== ship.flag && predates(held, flag))
      return { reason: 'flag-changed', ...flag };
    const hers = paper.company && ship.manager && isSameName(paper.company, ship.manager);
    if (regime.ofManager && !hers && predates(held, manager))
      return { reason: 'manager-changed', ...manager };
    return undefined;
  }

  return Object.values(records)
    .flatMap(({ paper, ...record }): Held | [] =>
      paper ? { ...record, paper, regime: regimeOf(record.kind) } : [],
    )
    .filter((held) => !isReplaced(held))
    .map((held) => ({ ...held, voided: voidedOf(held) }))
    .sort((a, b) => order(a) - order(b) || (a.subject < b.subject ? -1 : 1));
});

/** The certificates that her type, tonnage and trade call for, less those that the company has set aside. */
export const requiredCertificates = derived(({ read, begun }): readonly string[] => {
  const ship = read(particulars);
  const records = read(certificateRecords);
  const aside = read(setAside).filter(
    ({ topic, rule }) => topic === 'surveys' || rule === 'certificate.validity',
  );
  return certificateKinds.filter((kind) => {
    const { requiredOf, requiredFrom, replacedBy } = regimes[kind];
    if (aside.some(({ subject }) => !subject || paperNamed(subject).kind === kind)) return false;
    if (!requiredOf?.(ship)) return false;
    if (replacedBy?.some((other) => lookup(records, other)?.paper)) return false;
    return requiredFrom === undefined || begun(requiredFrom);
  });
});

export const unknownCertificates = derived(({ read }): DanglingReference[] =>
  Object.values(read(certificateRecords)).flatMap(({ subject, orphan }) =>
    orphan === undefined
      ? []
      : {
          name: subject,
          kind: { en: 'certificate', zh: '证书' },
          explainedBy: 'certificate.issued' as const,
          filled: { certificate: subject },
          evidence: [orphan],
        },
  ),
);
