import { draughtsOf, type Floating, heelThrough } from '../hull/flotation.js';
import { RADIANS } from '../hull/immersion.js';
import type { Point } from '../hull/mesh.js';
import { stepsBetween } from '../hull/outline.js';
import { rounded } from '../hull/rounding.js';
import { arrangementOf, namesOf, roomsNamed } from './arrangement.js';
import { progressOver } from './attained-index.js';
import type { ActualLoading, IntactFigures } from './initial-condition.js';
import { freeboardOf } from './residual.js';
import { doorways } from './stages.js';
import type { Step } from './steps.js';
import {
  type DesignCondition,
  type HullOpening,
  marksOf,
  type RoomPair,
  type SubdividedShip,
} from './subdivision.js';
import { type Outcome, Survival } from './survival.js';

export interface FloodingQuestions extends SubdividedShip {
  readonly loading: ActualLoading | DesignCondition;
  /** Each is a set of rooms open to the sea. */
  readonly floodings: readonly (readonly string[])[];
  readonly openDoors?: readonly RoomPair[];
}

export interface FloodingStep {
  readonly fate: Step['fate'];
  readonly s: number;
  /** Null unless she floats. Heel is positive to starboard. */
  readonly position: {
    readonly draughtM: number;
    readonly trimM: number;
    readonly heelDeg: number;
    readonly gmM: number;
    readonly gzMaxM: number;
    readonly rangeDeg: number;
  } | null;
  readonly sMoment: number | null;
  /** The opening that is under water at rest, or else the one that ends the range. */
  readonly criticalOpening: string | null;
}

export interface FloodingAnswer {
  /** The least of every stage. */
  readonly s: number;
  readonly intact: IntactFigures;
  readonly final: FloodingStep;
  readonly stages: readonly (FloodingStep & { readonly atS: number })[];
  /** The side to which the curve is taken. Its angles are not signed, and a positive lever rights her. */
  readonly side: 'starboard' | 'port';
  readonly gz: readonly { readonly angleDeg: number; readonly gzM: number }[];
  /** With the rooms that the water spreads to. The figures are null unless she floats. */
  readonly rooms: readonly {
    readonly room: string;
    readonly permeability: number;
    readonly waterM3: number | null;
    readonly centreM: Point | null;
  }[];
  /** Those that lead to dry rooms, the nearest to the water first. */
  readonly openings: readonly {
    readonly opening: string;
    readonly kind: HullOpening['kind'];
    readonly freeboardM: number;
    readonly immersionDeg: number | null;
  }[];
}

const CURVE_DEG = stepsBetween(0, 60, 24);
const LISTED_OPENINGS = 10;

/** "These rooms are flooded": where she floats, what stability is left, and s. */
export function answerFloodings(
  question: FloodingQuestions,
  onProgress?: (fraction: number) => void,
): FloodingAnswer[] {
  const arrangement = arrangementOf(question);
  const survival = new Survival(arrangement, question.loading, true);
  const openDoors = doorways(arrangement, question.openDoors ?? []);
  const tick = progressOver(question.floodings.length, onProgress);
  return question.floodings.map((names) => {
    tick();
    return rounded(describe(survival, survival.of(roomsNamed(arrangement, names), openDoors)));
  });
}

function describe({ arrangement, initial }: Survival, outcome: Outcome): FloodingAnswer {
  const { body, residual } = outcome.final;
  const stepOf = ({ fate, s, residual: left, sMoment, immersed }: Step): FloodingStep => ({
    fate,
    s,
    position: left
      ? {
          ...draughtsOf(marksOf(arrangement.subdivision), left.equilibrium),
          heelDeg: left.side * left.heelDeg,
          gmM: left.equilibrium.gmM,
          gzMaxM: left.gzMaxM,
          rangeDeg: left.rangeDeg,
        }
      : null,
    sMoment: sMoment ?? null,
    criticalOpening: (immersed ?? left?.endedBy)?.opening ?? null,
  });
  const [level] = heelThrough(body, initial.load, [0], initial.upright);
  const side = residual?.side ?? (level && level.leverM > 0 ? -1 : 1);
  const heeled = heelThrough(
    body,
    initial.load,
    CURVE_DEG.map((deg) => side * deg),
    initial.upright,
  );
  const rest = residual?.equilibrium;
  return {
    s: outcome.s,
    intact: initial.figures,
    final: stepOf(outcome.final),
    stages: outcome.earlier.map((step) => ({ ...stepOf(step), atS: step.atS })).sort((a, b) => a.atS - b.atS),
    side: side > 0 ? 'starboard' : 'port',
    gz: heeled.map(({ leverM }, index) => ({ angleDeg: CURVE_DEG[index]!, gzM: side * leverM })),
    rooms: namesOf(arrangement, outcome.flooded).map((room, index) => {
      const { solid, permeability } = outcome.open[index]!;
      const wet = rest && solid.immersedTo(rest.attitude, rest.level);
      const waterM3 = wet ? wet.volume * permeability : null;
      return { room, permeability, waterM3, centreM: wet && wet.volume > 1e-6 ? wet.centre : null };
    }),
    openings: rest ? nearestOpenings(outcome.openings, rest, heeled) : [],
  };
}

function nearestOpenings(openings: readonly HullOpening[], rest: Floating, heeled: readonly Floating[]) {
  const degOf = ({ attitude }: Floating) => Math.abs(attitude.heel) / RADIANS;
  const beyond = [rest, ...heeled.filter((position) => degOf(position) > degOf(rest))];
  return openings
    .map((each) => {
      const heightsM = beyond.map((position) => freeboardOf(position, each));
      const under = heightsM.findIndex((heightM) => heightM <= 0);
      const dry = Math.max(under - 1, 0);
      const share = under > 0 ? heightsM[dry]! / (heightsM[dry]! - heightsM[under]!) : 0;
      const immersionDeg =
        under < 0 ? null : degOf(beyond[dry]!) * (1 - share) + degOf(beyond[under]!) * share;
      return { opening: each.opening, kind: each.kind, freeboardM: heightsM[0]!, immersionDeg };
    })
    .sort((a, b) => (a.immersionDeg ?? 90) - (b.immersionDeg ?? 90) || a.freeboardM - b.freeboardM)
    .slice(0, LISTED_OPENINGS);
}
