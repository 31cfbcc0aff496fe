import type { Box } from './clip.js';
import { stackOn, withStack } from './deck-timber.js';
import {
  type DraughtMarks,
  type Floating,
  heelThrough,
  heightAbove,
  levelFor,
  SEA_WATER_T_M3,
  waterplaneAt,
} from './flotation.js';
import { attitudeOf, type Buoyant, dot, RADIANS, UPRIGHT } from './immersion.js';
import { GeometryError, type Mesh, type Point } from './mesh.js';
import { type LateralArea, sectionAt, stepsBetween, windageAt } from './outline.js';
import { rounded } from './rounding.js';
import { Solid } from './solid.js';

/** What a booklet needs besides the hull. */
export interface BookletPlan {
  readonly lbpM: number;
  readonly summerDraughtM: number;
  readonly lightship: { massT: number; lcgM: number; tcgM: number; vcgM: number };
  /** Left out: level, and 1% and 2% of the length by the stern and 1% by the head. */
  readonly trimsM?: readonly number[];
  /** Each is cut from the hull. */
  readonly tanks?: readonly { readonly tank: string; readonly boxes: readonly Box[] }[];
  /** Openings that cannot be closed weathertight, each taken on both sides. They give the flooding angles. */
  readonly downfloodingPoints?: readonly Point[];
  readonly superstructure?: LateralArea;
  /** Stacks of timber on deck. They give a second set of cross curves. */
  readonly deckTimber?: readonly Box[];
  /** Gives each tank its extent, and the real shift of its liquid by heel. */
  readonly detailedTanks?: boolean;
}

const ANGLES_DEG = stepsBetween(0, 80, 16);
const DRAUGHT_STEPS = 24;
const TANK_STEPS = 20;

/** The tables of a stability booklet, in the form of a `booklet.approved` event's data. */
export function bookletFromHull(mesh: Mesh, plan: BookletPlan) {
  const { lbpM, summerDraughtM, lightship, downfloodingPoints = [] } = plan;
  const hull = Solid.of(mesh);
  const marks = { lengthM: lbpM, middleM: lbpM / 2 };
  const deckEdge = deckEdgeAt(hull, marks.middleM);
  if (summerDraughtM >= deckEdge[2]) {
    throw new GeometryError(`The summer draught must be less than the depth amidships, ${deckEdge[2]} m`);
  }
  const lightM = levelFor(hull, UPRIGHT, lightship.massT / SEA_WATER_T_M3).level;
  if (lightM >= summerDraughtM)
    throw new GeometryError('The lightship alone floats deeper than the summer draught');

  const deepestM = Math.min(summerDraughtM * 1.15, (summerDraughtM + deckEdge[2]) / 2);
  const draughtsM = rounded(stepsBetween(Math.max(lightM * 0.85, 0.01), deepestM, DRAUGHT_STEPS), 3);
  const trimsM = plan.trimsM ?? [-0.02, -0.01, 0, 0.01].map((share) => share * lbpM);
  const rowsOf = (body: Buoyant) =>
    trimsM.flatMap((trimM) => draughtsM.map((draughtM) => rowAt(body, marks, draughtM, trimM)));
  const rows = rowsOf(hull);
  const stack = plan.deckTimber && stackOn(hull, plan.deckTimber);
  const anglesOf = (points: readonly Point[]) =>
    rows.map(({ upright: { trimM, draughtM }, heeled }) => ({
      trimM,
      draughtM,
      angleDeg: immersionAngleDeg(heeled, points),
    }));

  return rounded({
    lbpM,
    summerDraughtM,
    lightship,
    hydrostatics: rows.map((row) => row.upright),
    crossCurves: crossCurvesOf(rows),
    ...(stack && {
      timberCrossCurves: { ...crossCurvesOf(rowsOf(withStack(hull, stack))), stackM3: stack.volumeM3 },
    }),
    deckEdgeAngles: anglesOf([deckEdge]),
    ...(downfloodingPoints.length > 0 && { floodingAngles: anglesOf(downfloodingPoints) }),
    windage: draughtsM.map((draughtM) => ({ draughtM, ...windageAt(hull, draughtM, plan.superstructure) })),
    ...(plan.tanks && {
      tanks: plan.tanks.map(({ tank, boxes }) => tankTable(tank, hull.within(boxes), plan.detailedTanks)),
    }),
  });
}

const crossCurvesOf = (rows: readonly ReturnType<typeof rowAt>[]) => ({
  anglesDeg: ANGLES_DEG,
  rows: rows.map(({ upright: { trimM, displacementT }, knM }) => ({ trimM, displacementT, knM })),
});

function rowAt(hull: Buoyant, marks: DraughtMarks, draughtM: number, trimM: number) {
  const plane = waterplaneAt(marks, draughtM, trimM);
  const { along, up } = plane.attitude;
  const wet = hull.immersedTo(plane.attitude, plane.level);
  const [lcbM, , kbM] = wet.centre;
  const heeled = heelThrough(hull, { volumeM3: wet.volume, gravity: [lcbM, 0, kbM] }, ANGLES_DEG, plane);
  if (heeled.length < ANGLES_DEG.length) {
    throw new GeometryError(
      `The hull does not float at every heel at draught ${draughtM} m and trim ${trimM} m`,
    );
  }
  return {
    heeled,
    knM: heeled.map(({ leverM, attitude }) => leverM + kbM * Math.sin(attitude.heel)),
    upright: {
      trimM,
      draughtM,
      displacementT: wet.volume * SEA_WATER_T_M3,
      lcbM,
      lcfM: (wet.u / wet.area) * along[0] + plane.level * up[0],
      kmtM: kbM + (wet.transverseInertia / wet.volume) * up[2],
      mctTmCm: (wet.longitudinalInertia * SEA_WATER_T_M3) / (100 * marks.lengthM),
    },
  };
}

/** The corner of the section that stands furthest out and up. */
function deckEdgeAt(hull: Solid, xM: number): Point {
  const [edge] = sectionAt(hull, xM)
    .flat()
    .sort((a, b) => b[1] + b[2] - a[1] - a[2]);
  if (!edge)
    throw new GeometryError(`The hull does not reach amidships, x = ${xM} m: check its origin and units`);
  return edge;
}

/** The heel at which the first of the points goes under; the tables' last, if none does. */
function immersionAngleDeg(heeled: readonly Floating[], points: readonly Point[]): number {
  const heights = heeled.map((plane) =>
    Math.min(...points.map(([x, y, z]) => heightAbove(plane, [x, Math.abs(y), z]))),
  );
  const under = heights.findIndex((height) => height <= 0);
  if (under <= 0) return under === 0 ? 0 : ANGLES_DEG.at(-1)!;
  const [dry, wet] = [heeled[under - 1]!.attitude.heel, heeled[under]!.attitude.heel];
  return (dry + ((wet - dry) * heights[under - 1]!) / (heights[under - 1]! - heights[under]!)) / RADIANS;
}

function tankTable(tank: string, space: Solid, detailed = false) {
  if (space.volumeM3 < 0.01)
    throw new GeometryError(`The tank ${JSON.stringify(tank)} lies outside the hull`);
  // A hair short of empty and of full, where a centre and a surface still exist.
  const rows = stepsBetween(1e-6, 1 - 1e-6, TANK_STEPS).map((share, step) => {
    const { immersion } = levelFor(space, UPRIGHT, share * space.volumeM3);
    const [lcgM, tcgM, vcgM] = immersion.centre;
    const volumeM3 = (space.volumeM3 * step) / TANK_STEPS;
    return { volumeM3, lcgM, tcgM, vcgM, inertiaM4: Math.max(0, immersion.transverseInertia) };
  });
  if (!detailed) return { tank, rows };
  return { tank, rows, fromM: space.bounds[0], toM: space.bounds[1], shiftMoments: shiftMomentsOf(space) };
}

function shiftMomentsOf(space: Solid) {
  const anglesDeg = ANGLES_DEG.slice(1);
  const rows = [...stepsBetween(0.05, 0.95, 18), 0.98].map((share) => {
    const volumeM3 = share * space.volumeM3;
    const { centre } = levelFor(space, UPRIGHT, volumeM3).immersion;
    const momentsM4 = anglesDeg.map((angleDeg) => {
      const heeled = attitudeOf(angleDeg * RADIANS, 0);
      const shifted = levelFor(space, heeled, volumeM3).immersion.centre;
      return Math.max(0, volumeM3 * (dot(heeled.across, shifted) - dot(heeled.across, centre)));
    });
    return { volumeM3, momentsM4 };
  });
  return { anglesDeg, rows };
}
