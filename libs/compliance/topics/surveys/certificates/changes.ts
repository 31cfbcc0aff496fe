import { type Entry, isSameName } from '#events';
import { fold, type View } from '../../../engine/index.js';
import { type Logged, registration } from '../../../ship/index.js';

const PARTICULARS = ['flag', 'manager', 'name'] as const;

export type Changes = Partial<Record<(typeof PARTICULARS)[number], Logged>>;

type Changing = Entry<
  'vessel.registered' | 'vessel.flag-changed' | 'vessel.manager-changed' | 'vessel.renamed'
>;

function follow(changes: Changes, { id, at, type, data }: Changing, before: View): Changes {
  const was = before.read(registration)?.particulars;
  if (!was || was.entry === id) return changes;
  const now: Partial<Record<keyof Changes, string>> = data;
  const changed = PARTICULARS.filter((key) => {
    const [from, to] = [was[key], now[key]];
    if (to === undefined) return false;
    // A fleet list that gains a column of managers changes nothing.
    if (from === undefined) return type !== 'vessel.registered';
    return key === 'flag' ? from !== to : !isSameName(from, to);
  });
  return changed.reduce((all, key) => ({ ...all, [key]: { entry: id, at } }), changes);
}

/** The latest change of each particular that her papers bear, by its own event or by registering her again. */
export const changes = fold<Changes>({
  name: 'changes-of-particulars',
  initial: {},
  on: {
    'vessel.registered': follow,
    'vessel.flag-changed': follow,
    'vessel.manager-changed': follow,
    'vessel.renamed': follow,
  },
});
