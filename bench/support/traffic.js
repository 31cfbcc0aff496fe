// A fleet reporting over HTTP, and the time from a door's acknowledgement to its alert.
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { ADMIN_TOKEN } from '../../test/support/installation.js';
import { shellDoors, vesselNumber } from './fleet.js';
import { percentile } from './measure.js';

const POLL_MS = 25;
/** A server this far behind has failed the trial, and more load would only make it slow to recover. */
const GIVE_UP_MS = 10_000;

/** Lighter than fetch, since the load and the server share the machine. */
export function caller(url) {
  const { hostname, port } = new URL(url);
  const agent = new http.Agent({ keepAlive: true, maxSockets: 200 });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' };
  return (route, body) =>
    new Promise((resolve, reject) => {
      const answered = (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => {
          const answer = Buffer.concat(chunks);
          if (response.statusCode < 300) resolve(answer);
          else reject(new Error(`${route}: ${answer}`));
        });
      };
      const method = body ? 'POST' : 'GET';
      http
        .request({ hostname, port, path: `/api/v1${route}`, agent, headers, method }, answered)
        .on('error', reject)
        .end(JSON.stringify(body));
    });
}

export class Traffic {
  sent = 0;

  /** `projected` waits until the server has caught up. */
  constructor(call, lastFixes, projected) {
    Object.assign(this, { call, lastFixes, projected });
  }

  /** Sends on a fixed schedule, whatever the server does. One event in twenty opens a shell door at sea. */
  async trial(rate, seconds) {
    const ships = this.lastFixes.length;
    const opened = [];
    const awaited = new Map();
    const requests = [];
    let [unanswered, refused, sending] = [0, 0, true];
    const isHopeless = () =>
      unanswered > (rate * GIVE_UP_MS) / 1000 ||
      performance.now() - awaited.values().next().value > GIVE_UP_MS;
    const watching = this.watch(awaited, () => sending || (awaited.size > 0 && !isHopeless()));

    const began = performance.now();
    for (let n = 0; n < rate * seconds && !isHopeless(); n++) {
      const wait = began + (n * 1000) / rate - performance.now();
      if (wait > 1) await sleep(wait);
      const door = n % 20 === 0 && shellDoors[Math.floor(opened.length / ships)];
      const event = door
        ? this.event(opened.length % ships, 'door.opened', { door })
        : this.position((this.sent * 617) % ships);
      if (door) opened.push(event);
      unanswered += 1;
      const acknowledged = () => door && awaited.set(`${event.vessel} ${door}`, performance.now());
      const request = this.call('/events', event).then(acknowledged, () => (refused += 1));
      requests.push(request.then(() => (unanswered -= 1)));
    }
    await Promise.all(requests);
    const reached = ((requests.length - refused) * 1000) / (performance.now() - began);
    sending = false;
    const delays = [...(await watching), ...Array(awaited.size + refused).fill(Infinity)];
    await this.shut(opened);
    return {
      rate,
      reached,
      alerts: opened.length,
      p50: percentile(delays, 0.5),
      p99: percentile(delays, 0.99),
    };
  }

  /** In steps of a fifth from a rate that was tried: up until one fails or, if that one did, down until one holds. */
  async highestRate(limitMs, seconds, tried) {
    const holds = ({ rate, reached, p99 }) => p99 < limitMs && reached > 0.97 * rate;
    const step = holds(tried) ? 1.2 : 1 / 1.2;
    for (let last = tried; last.rate > 10;) {
      const next = await this.trial(Math.round(last.rate * step), seconds);
      if (holds(next) !== holds(last)) return Math.min(last.rate, next.rate);
      last = next;
    }
    return 0;
  }

  async watch(awaited, goesOn) {
    const delays = [];
    for (; goesOn(); await sleep(POLL_MS)) {
      const route = `/alerts?rule=door.closed-at-sea&state=raised&limit=${Math.min(1000, 10 + 3 * awaited.size)}`;
      const { items } = await this.call(route).then(JSON.parse, () => ({ items: [] }));
      for (const key of items.map(({ vessel, subject }) => `${vessel} ${subject}`)) {
        if (awaited.has(key)) delays.push(performance.now() - awaited.get(key));
        awaited.delete(key);
      }
    }
    return delays;
  }

  /** So that the next trial finds the fleet as this one did. */
  async shut(opened) {
    await this.projected();
    const occurredAt = new Date().toISOString();
    const closings = opened.map((event) => ({
      ...event,
      id: `${event.id} shut`,
      type: 'door.closed',
      occurredAt,
    }));
    for (let n = 0; n < closings.length; n += 100) await this.call('/events', closings.slice(n, n + 100));
    await this.projected();
  }

  position(ship) {
    const { lat, lon } = this.lastFixes[ship];
    return this.event(ship, 'position.reported', { lat: lat + this.sent / 1e7, lon });
  }

  event(ship, type, data) {
    const occurredAt = new Date().toISOString();
    return { id: `live ${occurredAt} ${this.sent++}`, vessel: vesselNumber(ship), type, occurredAt, data };
  }
}
