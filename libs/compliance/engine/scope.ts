import type { DataOf } from '#events';
import type { About } from './rule.js';

/** The company's word that a topic or rule is handled elsewhere, or does not apply to her. */
export type SetAside = DataOf<'rule.set-aside'> & { readonly entry: string; readonly since: string };

/** How much of a ship is ours to judge at an instant. */
export interface Scope {
  /** While it is false, no rule applies. */
  readonly inForce: boolean;
  /** Her record has started. */
  readonly onRecord: boolean;
  /** Her particulars leave no doubt, so a rule's `whenExact` may answer for it. */
  readonly exact: boolean;
  readonly setAside: readonly SetAside[];
}

export const WHOLE_SCOPE: Scope = { inForce: true, onRecord: true, exact: false, setAside: [] };

export const covers = (aside: SetAside, { rule, subject }: About, topic: string | undefined): boolean =>
  (aside.rule ? aside.rule === rule : aside.topic === topic) && (aside.subject ?? subject) === subject;
