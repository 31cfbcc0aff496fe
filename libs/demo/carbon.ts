import { DAY, HOUR, MINUTE } from '#compliance';
import { greatCircle } from '#naval';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

const yearOf = (at: number) => new Date(at).getUTCFullYear();

function keepPapers(ship: DemoShip, inEurope: boolean): void {
  const { openedAt, now } = ship;
  const [first, present] = [yearOf(openedAt), yearOf(now)];
  ship.log(openedAt, 'seemp.approved', { seempPart: 'II' });
  ship.log(openedAt, 'seemp.approved', { seempPart: 'III', throughYear: present + 2 });
  ship.log(openedAt, 'eexi.verified', { attainedEexi: 4.9, requiredEexi: 5.2 });
  if (!inEurope) return;
  ship.log(openedAt, 'policy.set', { allowancePriceEur: 75 });
  for (const year of new Set([first, present]))
    ship.log(openedAt, 'fueleu.arranged', { year, pool: 'Company pool' });
  if (first < present)
    ship.log(Date.UTC(present, 0, 1), 'carbon.filed', { filing: 'fueleu-report', year: first });
}

/** Her hull fouls, and each day at the same speed takes more fuel than the last. */
function bulkerSlipsToD(ship: DemoShip): void {
  const { openedAt, now, legs, fixes } = ship;
  let reportedAt = openedAt + 2 * HOUR;
  const burn = (at: number, tonnesADay: number) => {
    ship.log(at, 'fuel.consumed', { massT: Number(((tonnesADay * (at - reportedAt)) / DAY).toFixed(1)) });
    reportedAt = at;
  };
  for (const { from, to, departsAt, arrivesAt } of legs) {
    burn(departsAt - 5 * HOUR, 2.5);
    reportedAt = departsAt;
    const noons = fixes.filter(({ at }) => at > departsAt && at < arrivesAt && (at - departsAt) % DAY === 0);
    let last = { lat: from.lat, lon: from.lon };
    for (const noon of [...noons, { ...to, at: arrivesAt - MINUTE }]) {
      ship.log(noon.at, 'distance.run', { distanceNm: Math.round(greatCircle.distanceNm(last, noon)) });
      burn(noon.at, 22.5 + (8.5 * (noon.at - openedAt)) / (now - openedAt));
      last = noon;
    }
  }
}

export function carbonHistories({ ferry, tanker, coaster, bulker, boxShip }: DemoFleet): void {
  for (const ship of [ferry, tanker, coaster]) keepPapers(ship, true);
  for (const ship of [bulker, boxShip]) keepPapers(ship, false);
  bulkerSlipsToD(bulker);
}
