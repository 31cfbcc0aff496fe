import { createHash } from 'node:crypto';

/** What a feed last said. Calendar programs take a changed entry only if its SEQUENCE has risen. */
export interface Edition {
  readonly number: number;
  readonly entries: Readonly<Record<string, { readonly hash: string; readonly sequence: number }>>;
}

/** A new or changed entry takes the edition's number, which is higher than any that its id has had. */
export function nextEdition(
  before: Edition | null | undefined,
  contents: readonly (readonly [id: string, content: string])[],
): Edition {
  const next = before ? before.number + 1 : 0;
  const entries = contents.map(([id, content]) => {
    const hash = createHash('sha1').update(content).digest('base64');
    const was = before?.entries[id];
    return [id, was?.hash === hash ? was : { hash, sequence: next }] as const;
  });
  const changed = !before || entries.some(([, { sequence }]) => sequence === next);
  return { number: changed ? next : before.number, entries: Object.fromEntries(entries) };
}
