import type { Entry, Words } from '#events';
import { fold, lookup, MINUTE, timeText, type View, without } from '../../engine/index.js';
import { vehicles } from '../lashing/vehicles.js';
import { atSeaSince, isRoRo, type Logged, particulars, voyage } from '../../ship/index.js';
import { type Door, doors } from './doors.js';
import { type DoorParticulars, doorRegister } from './logged.js';
import { sensors } from './sensors.js';

/** The last lorries are lashed after the ramp is up. */
const LASHING_AFTER_CLOSING = 30 * MINUTE;

/** What shows that a door was worked, though the log has no word of it. */
export interface Outdating extends Logged {
  readonly by: 'call' | 'vehicles' | 'lay-up';
}

/** The openings that cargo comes through. One of them was used, and we cannot tell which. */
const groups = ['shell', 'hatch'] as const;
type Group = (typeof groups)[number];

interface Unlogged {
  /** In this port, or the one that she has just left. Logging one of the group before she sails answers it. */
  readonly here: Partial<Record<Group, Outdating>>;
  /** What she has sailed with. Each door must answer it for itself. */
  readonly earlier: Partial<Record<Group | 'all', Outdating>>;
}

/** The inner bow door lies behind another, so logging it says nothing of that one. */
const groupOf = ({ kind, innerBow }: DoorParticulars) =>
  innerBow ? undefined : groups.find((one) => one === kind);

/** A door that is open as she berths, or has been logged since `at`, was logged for this call. */
function called(all: Unlogged, { at, entry }: Logged, { read }: View): Unlogged {
  const unlogged = groups.filter((group) => {
    const its = read(doors).filter((door) => groupOf(door) === group);
    const worked = its.length > 0 && (group === 'hatch' || isRoRo(read(particulars)));
    return worked && !its.some(({ state }) => state && (state.open || state.seenAt >= at));
  });
  if (unlogged.length + Object.keys(all.here).length === 0) return all;
  const here = Object.fromEntries(unlogged.map((group) => [group, { by: 'call', at, entry }]));
  return { here, earlier: { ...all.earlier, ...all.here } };
}

function logged(all: Unlogged, name: string | null | undefined, { at }: Entry, { read }: View): Unlogged {
  const door = name ? lookup(read(doorRegister), name) : undefined;
  const group = door && groupOf(door);
  if (!group || !all.here[group] || (read(atSeaSince)?.at ?? at) < at) return all;
  return { ...all, here: without(all.here, group) };
}

function vehicleMoved(all: Unlogged, { id, at }: Entry, { read }: View): Unlogged {
  if (all.here.shell?.by === 'vehicles' || read(atSeaSince)) return all;
  const ramps = read(doors).filter((door) => groupOf(door) === 'shell');
  const explains = ({ state }: Door) => state && (state.open || at - state.seenAt <= LASHING_AFTER_CLOSING);
  if (ramps.length === 0 || ramps.some(explains)) return all;
  return { ...all, here: { ...all.here, shell: { by: 'vehicles', at, entry: id } } };
}

const byDoor = (all: Unlogged, entry: Entry<'door.opened' | 'door.closed' | 'door.locked'>, before: View) =>
  logged(all, entry.data.door, entry, before);

export const unloggedUse = fold<Unlogged>({
  name: 'unloggedDoorUse',
  initial: { here: {}, earlier: {} },
  on: {
    'voyage.arrived': (all, { id, at, data }, before) => {
      const { atSea, arrival } = before.read(voyage);
      // Ships log the pilot station and then the berth.
      return !atSea && arrival?.port === data.port ? all : called(all, { at, entry: id }, before);
    },
    // Two departures running, from different ports, mean a call whose arrival was not logged.
    'voyage.departed': (all, { id, data }, before) => {
      const { atSea, departure } = before.read(voyage);
      const unseen = atSea && departure && departure.port !== data.port;
      return unseen ? called(all, { at: departure.at + 1, entry: id }, before) : all;
    },
    'door.opened': byDoor,
    'door.closed': byDoor,
    'door.locked': byDoor,
    'door-sensor.read': (all, entry, before) =>
      entry.data.reading === 'open'
        ? logged(all, lookup(before.read(sensors).doors, entry.data.sensor), entry, before)
        : all,
    'vehicle.secured': (all, entry, before) =>
      lookup(before.read(vehicles), entry.data.vehicle) ? all : vehicleMoved(all, entry, before),
    'lay-up.started': (all, { id, at }) => ({
      ...all,
      earlier: { ...all.earlier, all: { by: 'lay-up', at, entry: id } },
    }),
  },
});

/** What has outdated a closing. A sensor's is never out of date. */
export function outdatingOf({ read }: View, { kind, state }: Door): Outdating | undefined {
  if (!state || state.open || state.sensor) return undefined;
  const { here, earlier } = read(unloggedUse);
  const group = groups.find((one) => one === kind);
  return [group && here[group], group && earlier[group], earlier.all].find(
    (one) => one && one.at > state.seenAt,
  );
}

export function outdatedWords({ door, state }: Door, { by }: Outdating): Words {
  const time = timeText(state?.seenAt ?? 0);
  const [en, zh] = {
    call: [
      'she has called at a port where no such opening was logged',
      '船舶曾靠港，但未记录任何此类开口的启闭',
    ],
    vehicles: ['vehicles have come aboard with no shell door logged', '有车辆上船，但未记录任何舷门的启闭'],
    'lay-up': ['she has been docked or laid up', '船舶曾进坞或停航闲置'],
  }[by];
  return {
    en: `"${door}" was last logged closed at ${time}, and since then ${en}. Check it, and log it.`,
    zh: `“${door}”最后一次记录关闭是在 ${time}，此后${zh}。请检查并记录。`,
  };
}
