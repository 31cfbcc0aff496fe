import { rounded } from '../hull/rounding.js';
import { arrangementOf } from './arrangement.js';
import { damageCases, partialIndex, progressOver, triangleOf, type ZoneGroup } from './attained-index.js';
import { collisionDamages } from './collision-damages.js';
import type { ActualLoading, IntactFigures } from './initial-condition.js';
import { doorways } from './stages.js';
import type { DesignCondition, RoomPair, SubdividedShip } from './subdivision.js';
import { Survival } from './survival.js';

export interface DoorTrials extends SubdividedShip {
  readonly loading: ActualLoading | DesignCondition;
  /** Each trial is the doors that are open in it, as the rooms that they join. */
  readonly trials: readonly (readonly RoomPair[])[];
}

export interface DoorTrialResults {
  readonly intact: IntactFigures;
  readonly trials: readonly { readonly index: number; readonly triangle: readonly ZoneGroup[] }[];
}

/** The index at one loading, for each choice of open doors. Only the floodings that a door changes are worked again. */
export function indexWithDoors(
  question: DoorTrials,
  onProgress?: (fraction: number) => void,
): DoorTrialResults {
  const arrangement = arrangementOf(question);
  const damages = collisionDamages(arrangement);
  const survival = new Survival(arrangement, question.loading);
  const tick = progressOver(question.trials.length * damages.length, onProgress);
  const trials = question.trials.map((joins) => {
    const cases = damageCases(survival, damages, doorways(arrangement, joins), tick);
    return { index: partialIndex(cases), triangle: triangleOf(cases) };
  });
  return rounded({ intact: survival.initial.figures, trials }, 6);
}
