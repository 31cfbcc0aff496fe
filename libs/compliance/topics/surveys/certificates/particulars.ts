import { dayOf, rule } from '../../../engine/index.js';
import type { Logged } from '../../../ship/index.js';
import { listOf, nameOf } from '../words.js';
import { type Changes, changes } from './changes.js';
import { type Held, papersOnBoard, predates } from './on-board.js';
import { isSurveyed } from './regime-of.js';

/** The changes that must be written into a paper that outlives them. */
function borne({ kind, regime }: Held, { name, flag, manager }: Changes): (Logged | undefined)[] {
  if (kind === 'csr') return [name, flag, manager];
  if (kind === 'tonnage') return [name, flag];
  return kind !== 'doc' && (isSurveyed(regime) || !regime.private) ? [name] : [];
}

const isAmended = ({ paper, surveys }: Held, change: Logged) =>
  (paper.confirmedAt > paper.at && paper.confirmedAt >= change.at) ||
  surveys.some(({ completedOn }) => completedOn >= dayOf(change.at));

export const certificateParticulars = rule({
  id: 'certificate.particulars',
  title: { en: 'Papers to be amended', zh: '待更正的证书' },
  citation: 'SOLAS I/12, XI-1/5.4; Tonnage Convention art. 10',
  test:
    'After a change of name, `due` while class or any of the flag’s papers still bears the old one. The tonnage certificate also follows a change of flag, ' +
    'and the synopsis record one of flag or manager. `outdated` lists them.',
  reach:
    'A paper is taken to be amended once it is recorded again, or a survey of it is held, after the change.',
  gaps: 'The three months that the tonnage certificate and synopsis record are allowed† are not counted: it stays `due`.',
  assess({ read, passed }) {
    const changed = read(changes);
    const outdated = read(papersOnBoard).flatMap((held) => {
      const change = borne(held, changed).find((each) => predates(held, each) && !isAmended(held, each));
      // One that has lapsed must be issued afresh in any case.
      const { expiresOn } = held.paper;
      return change && !held.voided && !(expiresOn && passed(expiresOn)) ? { ...held, change } : [];
    });
    if (outdated.length === 0) return undefined;
    const names = listOf(outdated.map(({ subject }) => nameOf('certificate', subject)));
    return {
      status: 'due',
      message: {
        en: `These date from before her change of name, flag or manager. Have each amended or reissued, and record it again: ${names.en}.`,
        zh: `下列证书签发于船名、船旗或管理公司变更之前。请办理更正或换发，并重新录入：${names.zh}。`,
      },
      values: { outdated: outdated.map(({ subject }) => subject) },
      evidence: outdated.map(({ change }) => change.entry),
      actions: outdated.map(({ subject, paper: { expiresOn, noExpiry, term } }) => ({
        type: 'certificate.issued' as const,
        data: { certificate: subject, expiresOn, noExpiry, term },
      })),
    };
  },
});
