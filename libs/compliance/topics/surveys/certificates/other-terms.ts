import type { Instant } from '#events';
import { addMonths, type Day } from '../../../engine/index.js';
import { type Certificate, lastDayOfIssue } from './held.js';
import type { Term } from './paper.js';
import type { Regime } from './regimes.js';
import { leadsToIssue, periodicWindows, renewalWindow, type Window } from './windows.js';

/** The windows of the certificates that this one replaced, as far as each of them got. */
export function pastWindows({ regime, cycle, surveys }: Certificate, recordStart: Instant): Window[] {
  return (cycle?.past ?? []).flatMap((term, index, past) => {
    const endedOn = (past[index + 1] ?? cycle ?? term).issuedOn;
    const held = surveys.filter(({ completedOn }) => completedOn <= lastDayOfIssue(endedOn));
    const doneBy = held.findLast(
      (survey) => leadsToIssue(survey) && survey.completedOn > lastDayOfIssue(term.issuedOn),
    );
    return [
      ...periodicWindows(regime.pattern, term, term.issuedOn, held, recordStart),
      { ...renewalWindow(term.expiresOn), doneBy },
    ]
      .filter((window) => window.doneBy ?? window.closesOn < endedOn)
      .map((window) => ({ ...window, superseded: !window.doneBy }));
  });
}

/** The windows up to `to`, if each renewal gives a full term from the expiry before it. */
export function projectedWindows(
  { pattern, termMonths }: Regime,
  cycle: Term | undefined,
  to: Day,
): Window[] {
  if (!cycle || !termMonths) return [];
  const windows: Window[] = [];
  for (let issuedOn = cycle.expiresOn; issuedOn < to;) {
    const expiresOn = addMonths(issuedOn, termMonths);
    windows.push(
      ...periodicWindows(pattern, { ...cycle, issuedOn, expiresOn }, issuedOn, [], -Infinity),
      renewalWindow(expiresOn),
    );
    issuedOn = expiresOn;
  }
  return windows;
}
