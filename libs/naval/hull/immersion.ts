import type { Point } from './mesh.js';

export const RADIANS = Math.PI / 180;

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The earth's axes in the ship's, after she heels about her own length and then trims. Angles in radians. */
export interface Attitude {
  /** Positive to starboard. */
  readonly heel: number;
  /** Positive by the head. */
  readonly pitch: number;
  readonly along: Point;
  readonly across: Point;
  readonly up: Point;
}

export function attitudeOf(heel: number, pitch: number): Attitude {
  const [sinH, cosH, sinP, cosP] = [Math.sin(heel), Math.cos(heel), Math.sin(pitch), Math.cos(pitch)];
  return {
    heel,
    pitch,
    along: [cosP, -sinH * sinP, cosH * sinP],
    across: [0, cosH, sinH],
    up: [-sinP, -sinH * cosP, cosH * cosP],
  };
}

export const UPRIGHT = attitudeOf(0, 0);

/** The sea's surface: the points p with up · p = level. */
export interface Waterplane {
  readonly attitude: Attitude;
  readonly level: number;
}

/** Integrals of what lies under a waterplane. They add, so a flooded ship is her hull less her rooms. */
export class Immersion {
  volume = 0;
  /** First moments of the volume, in the ship's axes. */
  x = 0;
  y = 0;
  z = 0;
  /** The waterplane's area and moments, with u along and v across. */
  area = 0;
  u = 0;
  v = 0;
  uu = 0;
  uv = 0;
  vv = 0;

  get centre(): Point {
    return [this.x / this.volume, this.y / this.volume, this.z / this.volume];
  }

  /** Second moments of the waterplane about its own centre. */
  get longitudinalInertia(): number {
    return this.area > 1e-9 ? this.uu - (this.u * this.u) / this.area : 0;
  }

  get transverseInertia(): number {
    return this.area > 1e-9 ? this.vv - (this.v * this.v) / this.area : 0;
  }

  get productOfInertia(): number {
    return this.area > 1e-9 ? this.uv - (this.u * this.v) / this.area : 0;
  }

  momentAbout(axis: Point): number {
    return this.x * axis[0] + this.y * axis[1] + this.z * axis[2];
  }
}

/** Anything that displaces water. */
export interface Buoyant {
  /** When wholly under water. */
  readonly volumeM3: number;
  /** The levels between which it goes from dry to wholly under. */
  levelsAt(attitude: Attitude): readonly [number, number];
  immersedTo(attitude: Attitude, level: number): Immersion;
}
