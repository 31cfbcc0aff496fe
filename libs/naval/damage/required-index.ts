import { clamp, judgedAsPassengerShip, type SubdividedShip } from './subdivision.js';

/** R, and the least that each partial index may be (reg. 6). */
export function requiredIndex(subject: SubdividedShip): { required: number; partialRequired: number } {
  const asPassengerShip = judgedAsPassengerShip(subject.ship);
  const required = asPassengerShip ? forPersons(subject) : forCargo(subject.subdivision.subdivisionLengthM);
  return { required, partialRequired: required * (asPassengerShip ? 0.9 : 0.5) };
}

function forCargo(lengthM: number): number {
  const r0 = 1 - 128 / (lengthM + 152);
  return lengthM > 100 ? r0 : 1 - 1 / (1 + ((lengthM / 100) * r0) / (1 - r0));
}

function forPersons({ ship: { kind, edition, persons }, subdivision }: SubdividedShip): number {
  // N = N1 + 2 N2: those with no seat in a lifeboat count twice.
  const seated = subdivision.lifeboatPersons ?? persons;
  const n = seated + 2 * Math.max(0, persons - seated);
  const of2009 = 1 - 5000 / (subdivision.subdivisionLengthM + 2.5 * n + 15_225);
  // SPS Code 2.2: 0.8 R up to 60 persons, and the whole from 240.
  if (kind === 'special-purpose') return of2009 * (0.8 + 0.2 * clamp((persons - 60) / 180, 0, 1));
  if (edition === 2009) return of2009;
  if (persons < 400) return 0.722;
  if (persons <= 1350) return persons / 7580 + 0.66923;
  if (persons <= 6000) return 0.0369 * Math.log(persons + 89.048) + 0.579;
  return 1 - (852.5 + 0.03875 * persons) / (persons + 5000);
}
