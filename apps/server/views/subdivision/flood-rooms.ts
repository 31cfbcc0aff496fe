import type { FloodingBody } from '#api';
import { floodingCalculation, placedDoors, todaysLoading } from '#compliance';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { type AtTheDesk, SubdivisionDesk } from './subdivision-desk.js';

@Handles('floodRooms')
export class FloodRooms {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute(asked: Asked<'floodRooms'>) {
    return this.desk.ask(asked, (ship) => flooded(ship, asked.body));
  }
}

function flooded(
  { subject, timeline: { view }, work }: AtTheDesk,
  { rooms, condition = 'present', openDoors }: FloodingBody,
) {
  const { placed } = view.read(placedDoors);
  refuseStrangers(
    'rooms',
    rooms,
    subject.subdivision.rooms.map(({ room }) => room),
    'a room of her subdivision',
  );
  refuseStrangers(
    'openDoors',
    openDoors ?? [],
    placed.map(({ door }) => door),
    'a door that joins two of her rooms',
  );
  const open = placed.filter(
    ({ door, state }) => openDoors?.includes(door) ?? (condition === 'present' && state === 'open'),
  );

  const actual = condition === 'present' ? view.read(todaysLoading)?.loading : undefined;
  const approved = condition === 'present' ? 'deepest' : condition;
  const [answer] =
    work(floodingCalculation, {
      ...subject,
      loading: actual ?? subject.subdivision.conditions[approved],
      floodings: [rooms.toSorted()],
      openDoors: open.map(({ joins }) => joins),
    }) ?? [];
  return (
    answer && {
      basis: actual ? ('loading' as const) : approved,
      openDoors: open.map(({ door }) => door),
      ...answer,
    }
  );
}

function refuseStrangers(
  list: string,
  given: readonly string[],
  known: readonly string[],
  what: string,
): void {
  const index = given.findIndex((name) => !known.includes(name));
  if (index < 0) return;
  const fault = { field: `${list}[${index}]`, message: `${JSON.stringify(given[index])} is not ${what}` };
  throw new Problem(400, `${fault.field} ${fault.message}`, { errors: [fault] });
}
