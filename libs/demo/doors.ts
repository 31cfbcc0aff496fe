import { HOUR, MINUTE } from '#compliance';
import type { DataOf } from '#events';
import type { DemoShip, Leg } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

type Door = DataOf<'door.registered'>;

const sliding = (number: number, aft: number): Door => ({
  door: `Watertight door ${number}`,
  kind: 'sliding',
  clearWidthM: 0.9,
  joins: [`Compartment ${aft}`, `Compartment ${aft + 1}`],
});

const bow: Door = { door: 'Bow door', kind: 'shell' };
const innerBow: Door = { door: 'Inner bow door', kind: 'shell', innerBow: true };
const stern: Door = { door: 'Stern door', kind: 'shell' };
const stairs: Door = { door: 'Car deck stairs', kind: 'ro-ro-access' };
const engineRoom = sliding(1, 4);

function fit(ship: DemoShip, doors: readonly Door[]): void {
  for (const particulars of doors) {
    const { door, kind } = particulars;
    ship.log(ship.openedAt, 'door.registered', particulars);
    ship.log(ship.openedAt + HOUR, 'door.closed', kind === 'shell' ? { door, locked: true } : { door });
  }
}

/** Open "for berthing" as she backs off the ramp, which is lawful, and still open as she gathers way. */
function sailWithBowOpen(ship: DemoShip, { from, departsAt }: Leg): void {
  const after = (minutes: number) => departsAt + minutes * MINUTE;
  const report = (minutes: number, westDeg: number, speedKn: number) =>
    ship.log(after(minutes), 'position.reported', {
      lat: from.lat,
      lon: Number((from.lon - westDeg).toFixed(3)),
      speedKn,
    });
  ship.log(after(-2), 'door.opened', { door: bow.door, reason: 'berthing' });
  report(3, 0.003, 2);
  report(9, 0.025, 14);
  report(12, 0.046, 17);
  ship.log(after(14), 'door.closed', { door: bow.door, locked: true });
}

/** She opens her stern door at one end of the run and her bow at the other. */
function workFerry(ship: DemoShip, bowLeftOpenOnLeg?: number): void {
  ship.log(ship.openedAt, 'vehicle-deck.surveillance-changed', { working: true });
  for (const valve of ['Car deck port', 'Car deck starboard'])
    ship.log(ship.openedAt, 'scupper.opened', { valve });
  ship.legs.forEach(({ arrivesAt }, leg) => {
    const next = ship.legs[leg + 1];
    for (const { door } of leg % 2 === 0 ? [bow, innerBow] : [stern]) {
      ship.log(arrivesAt + 10 * MINUTE, 'door.opened', { door });
      if (!next) continue;
      if (door === bow.door && leg + 1 === bowLeftOpenOnLeg) sailWithBowOpen(ship, next);
      else ship.log(next.departsAt - 15 * MINUTE, 'door.closed', { door, locked: true });
    }
  });
}

/** The ferry once sailed with her bow door open "for berthing". Today her stern door is open and an indicator is dead. */
export function doorHistories({ ferry, domesticFerry, tanker, bulker, coaster, boxShip }: DemoFleet): void {
  const watertight = [engineRoom, sliding(2, 5), sliding(3, 8), sliding(4, 11)];
  fit(ferry, [bow, innerBow, stern, stairs, ...watertight]);
  workFerry(ferry, 15);
  for (const [index, { door }] of watertight.entries()) {
    ferry.log(ferry.openedAt + 3 * HOUR, 'door.timed', {
      door,
      powerSeconds: 27 + index,
      handSeconds: 74,
      alarmSeconds: 7,
    });
  }
  ferry.log(ferry.openedAt + 4 * HOUR, 'door.central-closing-timed', { closingSeconds: 48 });
  const roundsAt = ferry.hoursAgo(17);
  ferry.log(roundsAt, 'door.opened', { door: engineRoom.door, reason: 'passage' });
  ferry.log(roundsAt + 2 * MINUTE, 'door.closed', { door: engineRoom.door });
  ferry.log(ferry.hoursAgo(5), 'door.fault-found', {
    door: bow.door,
    fault: 'indicator',
    description: 'No light on the bridge panel for the port locking pin',
  });

  fit(domesticFerry, [bow, innerBow, stern, stairs]);
  workFerry(domesticFerry);
  // Loaded and shut, so that only her lashings keep her in port.
  domesticFerry.log(domesticFerry.hoursAgo(0.5), 'door.closed', { door: stern.door, locked: true });

  for (const ship of [tanker, bulker, coaster, boxShip]) {
    fit(ship, [
      { door: 'Steering gear door', kind: 'access' },
      { door: 'Pipe tunnel hatch', kind: 'access' },
    ]);
  }
}
