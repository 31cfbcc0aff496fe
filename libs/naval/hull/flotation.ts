import {
  type Attitude,
  attitudeOf,
  type Buoyant,
  dot,
  type Immersion,
  RADIANS,
  type Waterplane,
} from './immersion.js';
import type { Point } from './mesh.js';

export const SEA_WATER_T_M3 = 1.025;

/** What the water must carry. */
export interface Load {
  readonly volumeM3: number;
  readonly gravity: Point;
}

/** A ship held at one heel, free to sink and trim. */
export interface Floating extends Waterplane {
  /** Positive when it turns her to port. */
  readonly leverM: number;
  readonly gmM: number;
  /** The centre of flotation, across. The next heel's first guess turns about it. */
  readonly pivotM: number;
}

/** The length over which trim is measured, and the place where draught is. */
export interface DraughtMarks {
  readonly lengthM: number;
  readonly middleM: number;
}

/** A ship that finds no balance before this trim is going down by the head or stern. */
const STEEPEST_PITCH = 45 * RADIANS;

export function waterplaneAt(marks: DraughtMarks, draughtM: number, trimM = 0): Waterplane {
  const attitude = attitudeOf(0, Math.atan(trimM / marks.lengthM));
  return { attitude, level: dot(attitude.up, [marks.middleM, 0, draughtM]) };
}

/** Read on the centreline. */
export function draughtsOf(marks: DraughtMarks, { attitude: { up }, level }: Waterplane) {
  return { draughtM: (level - up[0] * marks.middleM) / up[2], trimM: (-up[0] / up[2]) * marks.lengthM };
}

export const heightAbove = ({ attitude, level }: Waterplane, point: Point): number =>
  dot(attitude.up, point) - level;

/** The load under which a body floats at this waterplane, with its centre of gravity at a given height. */
export function loadAt(body: Buoyant, { attitude, level }: Waterplane, kgM: number): Load {
  const { volume, centre } = body.immersedTo(attitude, level);
  const [x, y, z] = centre;
  return { volumeM3: volume, gravity: [x - (kgM - z) * Math.tan(attitude.pitch), y, kgM] };
}

/** The level under which a body has a given volume: Newton's method, kept inside a bracket. */
export function levelFor(body: Buoyant, attitude: Attitude, volumeM3: number, guess = NaN) {
  let [low, high] = body.levelsAt(attitude);
  let level = guess;
  for (let turn = 0; ; turn++) {
    if (!(level > low && level < high)) level = (low + high) / 2;
    const immersion = body.immersedTo(attitude, level);
    const wanting = volumeM3 - immersion.volume;
    if (Math.abs(wanting) <= 1e-7 * volumeM3 || turn === 60) return { level, immersion };
    if (wanting > 0) low = level;
    else high = level;
    level += wanting / immersion.area;
  }
}

/** Where she floats at this heel, starting from a position nearby. Nothing if she sinks. */
export function floatAt(
  body: Buoyant,
  load: Load,
  heel: number,
  near: Waterplane & { readonly pivotM?: number },
): Floating | undefined {
  if (body.volumeM3 <= load.volumeM3) return undefined;
  let { pitch } = near.attitude;
  const turned = heel - near.attitude.heel;
  let level = near.level * Math.cos(turned) - (near.pivotM ?? 0) * Math.sin(turned);
  for (let turn = 0; turn < 8; turn++) {
    const attitude = attitudeOf(heel, pitch);
    const step = newtonStep(body.immersedTo(attitude, level), attitude, load);
    if (!step.stable || Math.abs(step.pitch) > 0.1 || Math.abs(step.sinkageM) > 5) break;
    pitch += step.pitch;
    level += step.level;
    // The lever allows for this last step, so what is left is of the order of its square.
    if (Math.abs(step.sinkageM) < 0.01 && Math.abs(step.pitch) < 2e-4) {
      if (Math.abs(pitch) > STEEPEST_PITCH) return undefined;
      const { leverM, gmM, pivotM } = step;
      return { attitude: attitudeOf(heel, pitch), level, leverM, gmM, pivotM };
    }
  }
  return floatWarily(body, load, heel, near.attitude.pitch);
}

/** The waterplane's own moments are the derivatives of volume and trimming moment. */
function newtonStep(wet: Immersion, { along, across, up }: Attitude, { volumeM3, gravity }: Load) {
  const [flotationU, pivotM] = [wet.u / wet.area, wet.v / wet.area];
  const wanting = volumeM3 - wet.volume;
  const rise = wet.momentAbout(up) - wet.volume * dot(gravity, up);
  const stiffness = wet.longitudinalInertia + rise;
  const moment = volumeM3 * dot(gravity, along) - wet.momentAbout(along) - wanting * flotationU;
  const pitch = moment / stiffness;
  const sinkageM = wanting / wet.area;
  const stable = wet.area > 1e-9 && stiffness > 0;
  const shift = stable ? wanting * pivotM + wet.productOfInertia * pitch : 0;
  return {
    stable,
    moment,
    pitch,
    sinkageM,
    level: sinkageM - flotationU * pitch,
    leverM: (wet.momentAbout(across) + shift) / volumeM3 - dot(gravity, across),
    gmM: (wet.transverseInertia + rise) / wet.volume,
    pivotM,
  };
}

/** With the deck awash Newton's method may leap past the balance, so follow the trimming moment step by step. */
function floatWarily(body: Buoyant, load: Load, heel: number, from: number): Floating | undefined {
  let [low, high] = [-Infinity, Infinity];
  let pitch = from;
  let guess = NaN;
  for (let turn = 0; turn < 100 && Math.abs(pitch) <= STEEPEST_PITCH; turn++) {
    const attitude = attitudeOf(heel, pitch);
    const { level, immersion } = levelFor(body, attitude, load.volumeM3, guess);
    const step = newtonStep(immersion, attitude, load);
    if ((step.stable && Math.abs(step.pitch) < 1e-7) || high - low < 1e-7) {
      return { attitude, level, leverM: step.leverM, gmM: step.gmM, pivotM: step.pivotM };
    }
    if (step.moment > 0) low = pitch;
    else high = pitch;
    const stride = Math.min(step.stable ? Math.abs(step.pitch) : Infinity, 0.02 + Math.abs(pitch) / 4);
    const ahead = pitch + (step.moment > 0 ? stride : -stride);
    const next = ahead > low && ahead < high ? ahead : (low + high) / 2;
    guess = level - (immersion.u / immersion.area) * (next - pitch);
    pitch = next;
  }
  return undefined;
}

/** Her position at each heel in turn, as far as she floats. */
export function heelThrough(body: Buoyant, load: Load, anglesDeg: readonly number[], from: Waterplane) {
  const positions: Floating[] = [];
  for (const angleDeg of anglesDeg) {
    const position = floatAt(body, load, angleDeg * RADIANS, positions.at(-1) ?? from);
    if (!position) break;
    positions.push(position);
  }
  return positions;
}
