import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { floodingCalculation, placedDoors, todaysLoading } from '#compliance';
import { fields } from '#events';
import { subdivisionDraughts } from '#naval';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, type PatientQuery, SubdivisionDesk } from './subdivision-desk.js';
import type { CalculatingView, FloodingView } from './views.js';

export const floodingBody = z.strictObject({
  rooms: z.array(fields.name).max(1000).describe('The rooms that are open to the sea'),
  condition: z
    .enum(['present', ...subdivisionDraughts])
    .optional()
    .describe('Default: present, which is her last loading, or else the deepest condition'),
  openDoors: z
    .array(fields.name)
    .max(1000)
    .optional()
    .describe('Default: those logged open in the present condition, and none in the others'),
});
export type FloodingBody = z.infer<typeof floodingBody>;

export class FloodRooms extends Query<FloodingView | CalculatingView> {
  constructor(
    readonly vessel: string,
    readonly query: PatientQuery,
    readonly body: FloodingBody,
  ) {
    super();
  }
}

@QueryHandler(FloodRooms)
export class FloodRoomsHandler implements IQueryHandler<FloodRooms> {
  constructor(private readonly desk: SubdivisionDesk) {}

  execute({ vessel, query, body }: FloodRooms): Promise<FloodingView | CalculatingView> {
    return this.desk.ask(vessel, query, (asked) => flooded(asked, body));
  }
}

function flooded(
  { subject, timeline: { view }, work }: Asked,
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
