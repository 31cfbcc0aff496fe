import type { Box } from '../hull/clip.js';
import type { Point } from '../hull/mesh.js';
import { profileOf } from '../hull/outline.js';
import { rounded } from '../hull/rounding.js';
import { type Arrangement, arrangementOf, namesOf, type RoomSet } from './arrangement.js';
import {
  type DamageCase,
  damageCases,
  DRAUGHT_WEIGHTS,
  partialIndex,
  progressOver,
  triangleOf,
  type ZoneGroup,
} from './attained-index.js';
import { type CollisionBulkhead, collisionBulkhead } from './collision-bulkhead.js';
import { collisionDamages } from './collision-damages.js';
import { crossFloodingTimes } from './cross-flooding.js';
import { type IntactFigures, type LimitGmCurve, limitGmCurves } from './initial-condition.js';
import { permeabilityAt } from './permeability.js';
import type { RoomUse } from './room-uses.js';
import { bottomDamage, bowDamage, lowerHolds, sideDamage } from './prescribed-damages.js';
import { requiredIndex } from './required-index.js';
import { worstBy } from './steps.js';
import {
  conditionSetsOf,
  type DesignCondition,
  forwardPerpendicularOf,
  judgedAsPassengerShip,
  mustSurviveBowDamage,
  mustSurviveSideDamage,
  needsDoubleBottom,
  type SubdividedShip,
  type SubdivisionDraught,
  subdivisionDraughts,
  sumOf,
  timberConditionsOf,
} from './subdivision.js';
import { Survival } from './survival.js';
import { withDeckTimber } from './timber.js';

export interface PartialIndex extends IntactFigures {
  readonly condition: SubdivisionDraught;
  readonly heelingMomentTm: number | null;
  readonly index: number;
  readonly triangle: readonly ZoneGroup[];
  readonly cases: readonly DamageCase[];
}

export interface AttainedIndex {
  /** Of the deepest and partial draughts. */
  readonly trimM: number;
  readonly attained: number;
  /** Of the three draughts together. */
  readonly triangle: readonly ZoneGroup[];
  readonly conditions: readonly PartialIndex[];
}

/** The worst of a prescribed set of damages, over every initial condition. */
export interface WorstDamage {
  readonly s: number;
  readonly condition: SubdivisionDraught;
  readonly rooms: readonly string[];
}

export interface RoomFigures {
  readonly room: string;
  readonly use: RoomUse | null;
  readonly volumeM3: number;
  readonly centreM: Point;
  /** At the deepest, partial and light draughts. */
  readonly permeabilities: readonly number[];
  /** Shrunk to the hull, for drawing. */
  readonly boxes: readonly Box[];
}

export interface SubdivisionAnalysis {
  readonly required: number;
  readonly partialRequired: number;
  /** The approved trim first, then each further one. */
  readonly indices: readonly AttainedIndex[];
  readonly limitGm: readonly LimitGmCurve[];
  readonly bowDamage: { readonly aftEndM: number; readonly worst?: WorstDamage } | null;
  readonly sideDamage: {
    readonly lengthM: number;
    readonly penetrationM: number;
    readonly worst?: WorstDamage;
  } | null;
  readonly doubleBottom: {
    readonly heightM: number;
    readonly exposed: readonly string[];
    readonly worst?: WorstDamage;
  } | null;
  readonly collisionBulkhead: CollisionBulkhead;
  /** A passenger ship's large ones. `worst` is given where the floor is under `heightM`. */
  readonly lowerHolds: readonly {
    readonly room: string;
    readonly floorM: number;
    readonly heightM: number;
    readonly share: number;
    readonly worst?: WorstDamage;
  }[];
  readonly crossFlooding: readonly { readonly rooms: readonly string[]; readonly timeS: number }[];
  /** With timber on deck, at her timber draughts. */
  readonly timberIndex: {
    readonly attained: number;
    readonly conditions: readonly Pick<PartialIndex, 'condition' | 'index'>[];
  } | null;
  /** In the ship's x. */
  readonly zonesM: readonly number[];
  /** A polygon of [x, z]. */
  readonly profile: readonly (readonly [number, number])[];
  readonly hullVolumeM3: number;
  readonly rooms: readonly RoomFigures[];
}

/** SOLAS II-1 regulations 6 to 9 and 12, from the ship's geometry. */
export function analyseSubdivision(
  subject: SubdividedShip,
  onProgress?: (fraction: number) => void,
): SubdivisionAnalysis {
  const { subdivision } = subject;
  const arrangement = arrangementOf(subject);
  const damages = collisionDamages(arrangement);
  const sets = conditionSetsOf(subdivision);
  // The light condition is the same object in every set, and is worked once.
  const survivals = new Map<DesignCondition, Survival>();
  const trials = sets.map((set) =>
    subdivisionDraughts.map((condition) => {
      const survival = survivals.get(set[condition]) ?? new Survival(arrangement, set[condition]);
      survivals.set(set[condition], survival);
      return { condition, survival };
    }),
  );

  const tick = progressOver(trials.flat().length * damages.length, onProgress);
  const indices = trials.map((trial, set) => {
    const conditions = trial.map(({ condition, survival }): PartialIndex => {
      const cases = damageCases(survival, damages, [], tick);
      const { initial, heelingMomentTm = null } = survival;
      return {
        condition,
        ...initial.figures,
        heelingMomentTm,
        index: partialIndex(cases),
        triangle: triangleOf(cases),
        cases,
      };
    });
    const weighted = conditions.flatMap(({ condition, cases }) =>
      cases.map((each) => ({ ...each, p: each.p * DRAUGHT_WEIGHTS[condition] })),
    );
    return {
      trimM: sets[set]!.deepest.trimM ?? 0,
      attained: partialIndex(weighted),
      triangle: triangleOf(weighted),
      conditions,
    };
  });

  return rounded(
    {
      ...requiredIndex(subject),
      indices,
      limitGm: limitGmCurves(subdivision, arrangement.hull),
      ...prescribedDamages(arrangement, trials.flat()),
      crossFlooding: crossFloodingTimes(arrangement),
      timberIndex: timberIndexOf(arrangement, indices[0]!),
      ...drawingOf(arrangement),
    },
    6,
  );
}

function timberIndexOf(bare: Arrangement, without: AttainedIndex): SubdivisionAnalysis['timberIndex'] {
  const { deckTimber } = bare.subdivision;
  if (!deckTimber) return null;
  const set = timberConditionsOf(bare.subdivision, deckTimber);
  const laden = withDeckTimber(bare, deckTimber);
  const damages = collisionDamages(laden);
  const conditions = without.conditions.map(({ condition, index }) => ({
    condition,
    index:
      condition === 'light' ? index : partialIndex(damageCases(new Survival(laden, set[condition]), damages)),
  }));
  return {
    attained: sumOf(conditions, ({ condition, index }) => DRAUGHT_WEIGHTS[condition] * index),
    conditions,
  };
}

function prescribedDamages(
  arrangement: Arrangement,
  trials: readonly { condition: SubdivisionDraught; survival: Survival }[],
) {
  const { ship } = arrangement;
  const judged = <Damage extends { floodings: readonly RoomSet[] }>({ floodings, ...rest }: Damage) => ({
    ...rest,
    worst: worstBy(
      trials.flatMap((trial) => floodings.map((rooms) => ({ ...trial, rooms }))),
      ({ condition, survival, rooms }): WorstDamage => ({
        s: survival.sOf(rooms),
        condition,
        rooms: namesOf(arrangement, rooms),
      }),
    ),
  });
  const bulkhead = collisionBulkhead(arrangement);
  const bottom = bottomDamage(arrangement, bulkhead.xM ?? forwardPerpendicularOf(arrangement));
  return {
    bowDamage: mustSurviveBowDamage(ship) ? judged(bowDamage(arrangement)) : null,
    sideDamage: mustSurviveSideDamage(ship) ? judged(sideDamage(arrangement)) : null,
    doubleBottom: needsDoubleBottom(ship)
      ? { ...judged(bottom), exposed: namesOf(arrangement, bottom.exposed) }
      : null,
    collisionBulkhead: bulkhead,
    lowerHolds: judgedAsPassengerShip(ship) ? lowerHolds(arrangement).map(judged) : [],
  };
}

function drawingOf({ subdivision, zoneLimitsM, hull, rooms, parts }: Arrangement) {
  const { conditions, aftTerminalM } = subdivision;
  return {
    zonesM: zoneLimitsM.map((limitM) => limitM + aftTerminalM),
    profile: profileOf(hull),
    hullVolumeM3: hull.volumeM3,
    rooms: rooms.map((room, index) => ({
      room: room.room,
      use: room.use ?? null,
      volumeM3: room.solid.volumeM3,
      centreM: room.solid.centre,
      permeabilities: subdivisionDraughts.map((name) =>
        permeabilityAt(room, conditions[name].draughtM, conditions),
      ),
      boxes: parts.filter((part) => part.room === index).map((part) => part.solid.bounds),
    })),
  };
}
