import type { Instant } from '#events';
import { derived } from '../../../engine/index.js';
import { inFleet, particulars } from '../../../ship/index.js';
import { changes } from './changes.js';
import { papersOnBoard } from './on-board.js';
import type { Issue } from './paper.js';

/** Whose ship she is, and the Document of Compliance in her log. */
export interface CompanyStanding {
  readonly inFleet: boolean;
  readonly flag: string;
  readonly manager?: string;
  /** Her last change of flag or manager. */
  readonly since?: Instant;
  readonly doc?: Pick<Issue, 'expiresOn' | 'company' | 'flag' | 'wholeFleet'> & {
    readonly voided: boolean;
    /** Its issue, audits and extensions. */
    readonly entries: readonly string[];
  };
}

export const companyStanding = derived(({ read }): CompanyStanding => {
  const { flag, manager } = read(particulars);
  const changed = read(changes);
  const times = [changed.flag, changed.manager].flatMap((change) => change?.at ?? []);
  const ship = {
    inFleet: read(inFleet),
    flag,
    manager,
    since: times.length > 0 ? Math.max(...times) : undefined,
  };
  const held = read(papersOnBoard).find(({ kind }) => kind === 'doc');
  if (!held) return ship;
  const { paper, cycle, surveys, voided } = held;
  const audits = surveys.filter(({ completedOn }) => completedOn >= (cycle ?? paper).issuedOn);
  const entries = [paper, ...audits, ...paper.extensions].map(({ entry }) => entry);
  const { expiresOn, company, wholeFleet } = paper;
  return { ...ship, doc: { expiresOn, company, flag: paper.flag, wholeFleet, voided: !!voided, entries } };
});
