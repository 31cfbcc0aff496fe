import { openDoorsCalculation, placedDoors, todaysLoading } from '#compliance';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { type AtTheDesk, SubdivisionDesk } from './subdivision-desk.js';

@Handles('getToday')
export class GetToday {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute(asked: Asked<'getToday'>) {
    return this.desk.ask(asked, todayOf);
  }
}

function todayOf({ subject, timeline: { view }, work }: AtTheDesk) {
  const present = view.read(todaysLoading);
  const { placed, unplaced } = view.read(placedDoors);
  const question = { ...subject, loading: present?.loading ?? subject.subdivision.conditions.deepest };
  const open = placed.filter(({ state }) => state === 'open');

  // The ranking does not depend on what is open, so it stays cached while doors are worked.
  const ranking = work(openDoorsCalculation, {
    ...question,
    trials: [[], ...placed.map(({ joins }) => [joins])],
  });
  const [closed, ...alone] = ranking?.trials ?? [];
  const now =
    open.length > 1
      ? work(openDoorsCalculation, { ...question, trials: [open.map(({ joins }) => joins)] })?.trials[0]
      : (alone.find((_, place) => placed[place] === open[0]) ?? closed);
  if (!ranking || !closed || !now) return undefined;

  const doors = placed.map((door, place) => {
    const { index } = alone[place]!;
    return { ...door, index, cost: Number((closed.index - index).toFixed(6)) };
  });
  return {
    basis: present ? ('loading' as const) : ('deepest' as const),
    loadingEntry: present?.entry ?? null,
    intact: ranking.intact,
    closed,
    now,
    doors: doors.sort((a, b) => b.cost - a.cost),
    unplacedDoors: unplaced,
  };
}
