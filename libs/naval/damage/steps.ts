import { withStack } from '../hull/deck-timber.js';
import type { Buoyant } from '../hull/immersion.js';
import type { Arrangement } from './arrangement.js';
import { type FillingRoom, floodedHull, type OpenRoom } from './flooded-hull.js';
import type { InitialCondition } from './initial-condition.js';
import { freeboardOf, type Residual, residualsOf, WHOLE_CURVE } from './residual.js';
import { finalTargets, intermediateTargets, MOMENT_MARGIN_M, sFactor, sMoment } from './s-factor.js';
import type { HullOpening } from './subdivision.js';
import { type Mirror, openingsMirror } from './symmetry.js';

/** The ship at one step of flooding. */
export interface Step {
  readonly s: number;
  readonly fate: 'floats' | 'sinks' | 'capsizes';
  readonly body: Buoyant;
  readonly residual?: Residual;
  readonly sMoment?: number;
  /** An opening that is under water and must not be. */
  readonly immersed?: HullOpening;
}

/** With its place in the subdivision's list. */
export type Numbered<Room> = Room & { readonly room: number };

/** All that decides a step. */
interface FloodedState {
  readonly open: readonly Numbered<OpenRoom>[];
  readonly filling: readonly Numbered<FillingRoom>[];
  readonly openings: readonly HullOpening[];
  readonly opensRoRoSpace: boolean;
  readonly asFinal: boolean;
}

/** The least by s, stopping at the first that cannot be bettered. */
export function worstBy<Item, Result extends { s: number }>(
  items: readonly Item[],
  judge: (item: Item) => Result,
) {
  let worst: Result | undefined;
  for (const item of items) {
    const result = judge(item);
    if (!worst || result.s < worst.s) worst = result;
    if (worst.s === 0) break;
  }
  return worst;
}

/** Judges each step of flooding from one initial condition, and none twice. */
export class Steps {
  private readonly known = new Map<string, Step>();

  constructor(
    private readonly arrangement: Arrangement,
    private readonly initial: InitialCondition,
    private readonly heelingMomentTm: number | undefined,
    private readonly mirror: Mirror,
    private readonly wholeCurves: boolean,
  ) {}

  /** Many damages come to the same step: by cross-flooding from either side, or through a tank that is full. */
  of(state: FloodedState): Step {
    const { openings: all = [] } = this.arrangement.subdivision;
    const takesWater = ({ permeability }: OpenRoom) => permeability > 0;
    const [open, filling] = [state.open.filter(takesWater), state.filling.filter(takesWater)];
    const key = [
      open.map(({ room }) => room),
      filling.map(({ room, wetM3 }) => `${room}:${wetM3}`),
      state.openings.map((opening) => all.indexOf(opening)),
      state.opensRoRoSpace,
      state.asFinal,
    ].join(' ');
    let step = this.known.get(key);
    if (!step) this.known.set(key, (step = this.judge({ ...state, open, filling })));
    return step;
  }

  private judge({ open, filling, openings, opensRoRoSpace, asFinal }: FloodedState): Step {
    const { ship, hull, stack } = this.arrangement;
    const body = floodedHull(stack ? withStack(hull, stack) : hull, open, filling);
    const targets = asFinal ? finalTargets(ship, opensRoRoSpace) : intermediateTargets(ship);
    const momentTm = asFinal ? this.heelingMomentTm : undefined;
    const leverM = momentTm === undefined ? undefined : momentTm / this.initial.figures.displacementT;
    const gzM = Math.max(targets?.gzM ?? 0, leverM === undefined ? 0 : leverM + MOMENT_MARGIN_M);
    const enough = this.wholeCurves || !targets ? WHOLE_CURVE : { ...targets, gzM };
    const unprotected = openings.filter(({ kind }) => kind === 'unprotected');
    // Regulation 7-2.5.2 for the final waterline, and 5.3 for every stage.
    const keptDry = openings.filter(
      ({ kind }) => asFinal || kind === 'escape-hatch' || kind === 'control-station',
    );

    const wet = open.map(({ room }) => room);
    const symmetrical =
      filling.length === 0 && this.mirror(wet)?.join() === wet.join() && openingsMirror(openings, openings);

    const step = worstBy(
      residualsOf(body, this.initial, unprotected, enough, symmetrical),
      (residual): Step => {
        if (residual === 'capsizes') return { s: targets ? 0 : 1, fate: residual, body };
        const immersed = keptDry.find((opening) => freeboardOf(residual.equilibrium, opening) <= 0);
        const ofMoment = leverM === undefined ? undefined : sMoment(residual.gzMaxM, leverM);
        const s = immersed ? 0 : (targets ? sFactor(residual, targets) : 1) * (ofMoment ?? 1);
        return { s, fate: 'floats', body, residual, sMoment: ofMoment, immersed };
      },
    );
    return step ?? { s: 0, fate: 'sinks', body };
  }
}
