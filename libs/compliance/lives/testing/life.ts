// A year of one ship's log, lawful by construction: nothing here asks the rules what they would accept.
import { rhumbLine, runBetween } from '#naval';
import { DAY, HOUR, isoOf } from '../../engine/index.js';

export const START = Date.parse('2026-01-01');
export const END = Date.parse('2027-01-01');

/** Mulberry32. */
export function seeded(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    between: (least, most) => least + (most - least) * next(),
    pick: (things) => things[Math.floor(next() * things.length)],
  };
}

/** A stay in port from `staysFrom`, and the passage after it. A waypoint marked `low` begins a leg on 0.10% fuel. */
export class Passage {
  constructor(route, staysFrom, departsAt, speedKn) {
    Object.assign(this, { route, staysFrom, departsAt, speedKn, from: route[0], to: route.at(-1) });
    let at = departsAt;
    this.times = route.map((point, index) =>
      Math.round(index ? (at += (rhumbLine.distanceNm(route[index - 1], point) / speedKn) * HOUR) : at),
    );
    this.arrivesAt = this.times.at(-1);
  }

  legAt(at) {
    return Math.max(
      0,
      Math.min(
        this.route.length - 2,
        this.times.findLastIndex((time) => time <= at),
      ),
    );
  }

  placeAt(at) {
    const leg = this.legAt(at);
    const fraction = (at - this.times[leg]) / (this.times[leg + 1] - this.times[leg]);
    const { lat, lon } = rhumbLine.between(
      this.route[leg],
      this.route[leg + 1],
      Math.max(0, Math.min(1, fraction)),
    );
    return { lat: Number(lat.toFixed(4)), lon: Number(lon.toFixed(4)) };
  }

  fixAt(at) {
    const leg = this.legAt(at);
    const { northNm, eastNm } = runBetween(this.route[leg], this.route[leg + 1]);
    const courseDeg = Math.round((Math.atan2(eastNm, northNm) * 180) / Math.PI + 360) % 360;
    return { ...this.placeAt(at), courseDeg, speedKn: Number(this.speedKn.toFixed(1)) };
  }

  isLowAt(at) {
    return Boolean(this.route[this.legAt(at)].low);
  }

  /** When she passes from one fuel's waters into the other's. */
  get changes() {
    return this.times.slice(1, -1).filter((at) => this.isLowAt(at) !== this.isLowAt(at - 1));
  }

  /** The whole multiples of `hours`, from noon, while she is at sea. */
  every(hours) {
    return ticks(this.departsAt, this.arrivesAt, hours);
  }
}

export function ticks(from, until, hours) {
  const [step, noon] = [hours * HOUR, 12 * HOUR];
  const first = Math.floor((from - noon) / step + 1) * step + noon;
  return Array.from({ length: Math.max(0, Math.ceil((until - first) / step)) }, (_, n) => first + n * step);
}

export class Life {
  rows = [];
  passages = [];
  /** When she is out of service, as [from, until]. */
  idle = [];

  constructor(particulars, seed, offsetHours = 0) {
    Object.assign(this, { particulars, random: seeded(seed), offsetHours });
    this.log(START, 'vessel.registered', particulars);
  }

  log(at, type, data = {}) {
    if (at < END) this.rows.push({ at: Math.round(at), type, data });
  }

  /** Logs the departure and the arrival, with a position or by the port alone. */
  sail(passage, { placed = true, ...departure } = {}) {
    const call = ({ port, lat, lon }) => (placed ? { port, lat, lon } : { port });
    this.passages.push(passage);
    this.log(passage.departsAt, 'voyage.departed', { ...call(passage.from), ...departure });
    this.log(passage.arrivesAt, 'voyage.arrived', call(passage.to));
  }

  /** Something done about every `days`, and again as soon as she is back in service. */
  routine(days, kinds, earlyDays = 0) {
    for (let at = START + HOUR; at < END; at += (days - this.random.between(0, earlyDays)) * DAY) {
      const back = this.idle.find(([from, until]) => at > from && at < until)?.[1];
      if (back) at = back;
      for (const kind of kinds) this.log(at, 'drill.held', { kind });
    }
    for (const [, back] of this.idle) for (const kind of kinds) this.log(back, 'drill.held', { kind });
  }

  /** Rows as the events that she would send, in her own zone's time. */
  eventsOf(rows, prefix = 'e') {
    const zone = `+${String(this.offsetHours).padStart(2, '0')}:00`;
    return rows.map(({ at, type, data }, index) => ({
      id: `${prefix}${index}`,
      vessel: '9074729',
      type,
      occurredAt: isoOf(at + this.offsetHours * HOUR).replace('Z', zone),
      data,
    }));
  }
}
