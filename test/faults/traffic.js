import { setTimeout as sleep } from 'node:timers/promises';
import { newShip } from '../support/ships.js';

/** Ships at sea, each opening and closing her bow door, and sending each batch until it is acknowledged. */
export class Traffic {
  acknowledged = new Map();
  /** When each ship opened her door. */
  openings = new Map();
  count = 0;
  /** Any answer that a ship could not cure by sending again. */
  refusals = [];
  #running = true;

  constructor(ships, servers) {
    this.servers = servers;
    this.ships = Array.from({ length: ships }, () => newShip());
    this.sailing = Promise.all(this.ships.map((ship) => this.#sail(ship)));
  }

  async stop() {
    this.#running = false;
    await this.sailing;
  }

  async #sail(ship) {
    let time = Date.now() - 30 * 86_400_000;
    const next = (type, data) => ship.event((time += 10_000), type, data);
    this.acknowledged.set(ship.vessel, []);
    this.openings.set(ship.vessel, []);
    await this.#send([
      ship.registration,
      next('door.registered', { door: 'bow', kind: 'shell' }),
      next('door.closed', { door: 'bow' }),
      next('voyage.departed', { port: 'NLRTM' }),
    ]);
    for (let round = 0; this.#running; round++) {
      const fixes = [1, 2, 3].map(() => next('position.reported', { lat: 40, lon: -30 }));
      const door =
        round % 4 === 0 ? [next(round % 8 === 0 ? 'door.opened' : 'door.closed', { door: 'bow' })] : [];
      if (round % 8 === 0) this.openings.get(ship.vessel).push(door[0].occurredAt);
      // The later events first, so that the earlier are late.
      await this.#send([fixes[2], ...door]);
      await this.#send(fixes.slice(0, 2));
      await sleep(400);
    }
  }

  async #send(events) {
    for (let tries = 0; tries < 1000; tries++) {
      const server = this.servers[(this.count + tries) % this.servers.length];
      const { status } = await server.post('/events', events).catch(() => ({}));
      if (status === 200 || status === 201) {
        this.acknowledged.get(events[0].vessel).push(...events.map(({ id }) => id));
        return void (this.count += events.length);
      }
      if (status !== undefined && status !== 503) this.refusals.push(status);
      await sleep(100);
    }
    throw new Error('No server took the events');
  }
}
