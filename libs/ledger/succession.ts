import type { KeyObject } from 'node:crypto';
import { isSignedBy, LedgerFault, readPublicKey, signNote, verifierKeyOf } from './checkpoint.js';

/** When and why a key took over. A restore is told here, where whoever trusts an older key cannot miss it. */
export interface Succession {
  readonly key: KeyObject;
  readonly at: string;
  readonly why: 'rotated' | 'lost' | 'restored';
  readonly backupMadeAt?: string;
  readonly note: string;
}

/** With a space in it, so that it cannot be taken for a checkpoint's origin. */
const TITLE = 'plimsoll key succession';
const FORM = new RegExp(
  `^${TITLE}\\n(\\S+)\\n(\\S+)\\n(rotated|lost|restored)(?: from the backup of (\\S+))?\\n\\n`,
);

/** Signed by the new key, and endorsed by the last if that is at hand. */
export function signSuccession(
  { at, why, backupMadeAt }: Omit<Succession, 'key' | 'note'>,
  key: KeyObject,
  last?: KeyObject,
): string {
  const reason = backupMadeAt ? `${why} from the backup of ${backupMadeAt}` : why;
  return signNote([TITLE, verifierKeyOf(key), at, reason], last ? [last, key] : [key]);
}

export function readSuccession(note: string): Succession {
  const [, verifierKey, at, why, backupMadeAt] = FORM.exec(note) ?? [];
  if (!verifierKey || !at) throw new LedgerFault("A note of a key's succession cannot be read");
  const key = readPublicKey(verifierKey);
  if (!isSignedBy(note, key)) throw new LedgerFault("A note of a key's succession was changed");
  return { key, at, why: why as Succession['why'], backupMadeAt, note };
}

/** A key, then each that took over from it by an unbroken chain of endorsements. `successions` are oldest first. */
export function keysFrom(first: KeyObject, successions: readonly Succession[]): KeyObject[] {
  const chain = [first];
  for (const { key, note } of successions) {
    const last = chain.at(-1)!;
    if (!key.equals(last) && isSignedBy(note, last)) chain.push(key);
  }
  return chain;
}
