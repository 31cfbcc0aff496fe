import type { FloodingBody } from '#api';
import { floodingCalculation, placedDoors, todaysLoading } from '#compliance';
import { type Words } from '#events';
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
    { en: 'a room of her subdivision', zh: '该船分舱中的舱室' },
  );
  refuseStrangers(
    'openDoors',
    openDoors ?? [],
    placed.map(({ door }) => door),
    { en: 'a door that joins two of her rooms', zh: '连通该船两个舱室的门' },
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
  what: Words,
): void {
  const index = given.findIndex((name) => !known.includes(name));
  if (index < 0) return;
  const name = JSON.stringify(given[index]);
  throw Problem.inFields([
    { field: `${list}[${index}]`, message: `${name} is not ${what.en}`, messageZh: `${name} 不是${what.zh}` },
  ]);
}
