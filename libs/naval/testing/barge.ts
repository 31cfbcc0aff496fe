import { loft } from '../hull/loft.js';

export const boxHull = (lengthM = 100, breadthM = 20, depthM = 10, aftM = 0) =>
  loft([aftM, aftM + lengthM].map((xM) => ({ xM, offsets: [0, depthM].map((zM) => [zM, breadthM / 2]) })));

export const room = (name, box, more = {}) => ({
  room: name,
  ...(!('use' in more) && { permeability: 1 }),
  boxes: [box],
  ...more,
});

/** One room from side to side in each zone, named 1, 2, 3 from aft. */
export const holdsIn = (zonesM, [z1, z2] = [0, 10], prefix = '', more = {}) =>
  zonesM.slice(1).map((foreM, i) => room(`${prefix}${i + 1}`, [zonesM[i], foreM, -50, 50, z1, z2], more));

/** A box 100 m by 20 m by 10 m, at 5 m with KG 7 m in all three conditions unless told otherwise. */
export function barge({ draughtM = 5, kgM = 7, zonesM = [0, 100], ...more } = {}) {
  const condition = { draughtM, kgM };
  return {
    subdivisionLengthM: 100,
    aftTerminalM: 0,
    zonesM,
    hull: boxHull(),
    rooms: holdsIn(zonesM),
    conditions: { deepest: condition, partial: condition, light: condition },
    ...more,
  };
}

export const cargo = { kind: 'cargo', edition: 2009, lengthM: 100, breadthM: 20, passengers: 0, persons: 0 };
export const liner = { ...cargo, kind: 'passenger', passengers: 500, persons: 500 };

/** The heel or trim at which a wall-sided body balances a weight off its centre: tan (GM + BM tan² / 2) = offset. */
export function wallSidedTangent(gmM, bmM, offsetM) {
  let [low, high] = [0, 1];
  for (let turn = 0; turn < 60; turn++) {
    const tangent = (low + high) / 2;
    if (tangent * (gmM + (bmM * tangent ** 2) / 2) > offsetM) high = tangent;
    else low = tangent;
  }
  return low;
}

export const degreesOf = (tangent) => (Math.atan(tangent) * 180) / Math.PI;
