import { withStack } from '../hull/deck-timber.js';
import type { Buoyant } from '../hull/immersion.js';
import { type Arrangement, namesOf, type RoomSet } from './arrangement.js';
import { EQUALISATION_LIMIT_S } from './cross-flooding.js';
import { floodedHull, type OpenRoom } from './flooded-hull.js';
import {
  type ActualLoading,
  heelingMomentTm,
  type InitialCondition,
  initialCondition,
} from './initial-condition.js';
import { mayBeFull, permeabilityAt } from './permeability.js';
import { freeboardOf, type Residual, residualsOf, WHOLE_CURVE } from './residual.js';
import { finalTargets, intermediateTargets, MOMENT_MARGIN_M, sFactor, sMoment } from './s-factor.js';
import { type Passage, passagesOf, stagesOf } from './stages.js';
import { type DesignCondition, type HullOpening, judgedAsPassengerShip } from './subdivision.js';

/** These are shut watertight at sea, or lie within the hull. Only their height is judged. */
const WATERTIGHT: readonly HullOpening['kind'][] = ['sidescuttle', 'shell-port', 'well'];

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

export interface Outcome {
  readonly s: number;
  readonly damaged: RoomSet;
  /** With those that the water reaches later. */
  readonly flooded: RoomSet;
  readonly open: readonly OpenRoom[];
  readonly openings: readonly HullOpening[];
  readonly final: Step;
  readonly earlier: readonly (Step & { readonly atS: number })[];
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

/** The factor s of regulation 7-2, for one initial condition and any rooms. */
export class Survival {
  readonly initial: InitialCondition;
  /** Only where she is judged as a passenger ship. */
  readonly heelingMomentTm: number | undefined;
  private readonly passages: readonly Passage[];
  private readonly permeabilities: readonly number[];
  private readonly known = new Map<string, Outcome>();

  /** Unless `wholeCurves`, a lever curve is followed no further than s can depend on it. */
  constructor(
    readonly arrangement: Arrangement,
    condition: DesignCondition | ActualLoading,
    private readonly wholeCurves = false,
  ) {
    const { hull, ship, subdivision, rooms } = arrangement;
    this.initial = initialCondition(hull, subdivision, condition);
    const { draughtM } = this.initial.figures;
    this.heelingMomentTm = judgedAsPassengerShip(ship)
      ? heelingMomentTm(arrangement, hull, draughtM)
      : undefined;
    this.permeabilities = rooms.map((room) => permeabilityAt(room, draughtM, subdivision.conditions));
    this.passages = passagesOf(arrangement);
  }

  /** An open door may be shut at any moment, so it gets no credit for levelling her. */
  of(damaged: RoomSet, openDoors: readonly Passage[] = []): Outcome {
    const closed = this.through(damaged, this.passages);
    if (openDoors.length === 0 || (closed.s === 0 && !this.wholeCurves)) return closed;
    const open = this.through(damaged, [...this.passages, ...openDoors]);
    return open.s <= closed.s
      ? open
      : { ...open, s: closed.s, earlier: [{ ...closed.final, atS: 0 }, ...open.earlier] };
  }

  private through(damaged: RoomSet, passages: readonly Passage[]): Outcome {
    const stages = stagesOf(damaged, passages);
    const key = stages.map(({ rooms, untilS }) => `${untilS}:${rooms.join()}`).join(' ');
    let outcome = this.known.get(key);
    if (!outcome) {
      const hasTanks = stages.at(-1)!.rooms.some((room) => mayBeFull(this.arrangement.rooms[room]!));
      outcome = worstBy(hasTanks ? [false, true] : [false], (tanksFull) => this.flood(stages, tanksFull))!;
      this.known.set(key, outcome);
    }
    return { ...outcome, damaged };
  }

  private flood(stages: ReturnType<typeof stagesOf>, tanksFull: boolean): Outcome {
    const { hull: bare, stack, rooms } = this.arrangement;
    const hull = stack ? withStack(bare, stack) : bare;
    const opened = (set: RoomSet) =>
      set.map((room) => ({
        solid: rooms[room]!.solid,
        permeability: tanksFull && mayBeFull(rooms[room]!) ? 0 : this.permeabilities[room]!,
      }));
    const flooded = stages.at(-1)!.rooms;
    const openings = this.openingsAround(flooded);
    const judge = (body: Buoyant, asFinal: boolean) => this.judge(body, flooded, openings, asFinal);
    const open = opened(flooded);
    const final = judge(floodedHull(hull, open), true);

    const earlier: (Step & { atS: number })[] = [];
    stages.forEach((stage, index) => {
      if (final.s === 0 && !this.wholeCurves) return;
      const end = stage.rooms === flooded ? final : judge(floodedHull(hull, opened(stage.rooms)), false);
      const before = stages[index - 1]?.rooms;
      if (before && end.residual) {
        const { attitude, level } = end.residual.equilibrium;
        const filling = opened(stage.rooms.filter((room) => !before.includes(room)))
          .map((room) => ({ ...room, wetM3: room.solid.immersedTo(attitude, level).volume }))
          .filter((room) => room.wetM3 > 1e-6);
        const stepAt = (share: number, asFinal: boolean) => {
          const partly = filling.map((room) => ({ ...room, wetM3: room.wetM3 * share }));
          const atS = stage.fromS + share * (stage.untilS - stage.fromS);
          earlier.push({ ...judge(floodedHull(hull, opened(before), partly), asFinal), atS });
        };
        stepAt(1 / 3, false);
        stepAt(2 / 3, false);
        // Slower equalisation is judged as final at the limit too (guidance on reg. 7-2.2).
        const inTime = (EQUALISATION_LIMIT_S - stage.fromS) / (stage.untilS - stage.fromS);
        if (inTime >= 0 && inTime < 1) stepAt(Math.max(inTime, 1e-6), true);
      }
      if (end !== final) earlier.push({ ...end, atS: stage.untilS });
    });
    const s = Math.min(final.s, ...earlier.map((step) => step.s));
    return { s, damaged: flooded, flooded, open, openings, final, earlier };
  }

  /** An opening matters only where it could let water into a dry room (guidance on reg. 7-2.5.2.1). */
  private openingsAround(flooded: RoomSet): HullOpening[] {
    const names = namesOf(this.arrangement, flooded);
    return (this.arrangement.subdivision.openings ?? []).filter(({ kind, rooms = [] }) => {
      if (WATERTIGHT.includes(kind)) return false;
      const wet = rooms.filter((room) => names.includes(room)).length;
      return wet === (rooms.length === 2 ? 1 : 0);
    });
  }

  private judge(body: Buoyant, flooded: RoomSet, openings: readonly HullOpening[], asFinal: boolean): Step {
    const { ship, rooms } = this.arrangement;
    const opensRoRoSpace = flooded.some((room) => rooms[room]!.use === 'ro-ro');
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

    const step = worstBy(residualsOf(body, this.initial, unprotected, enough), (residual): Step => {
      if (residual === 'capsizes') return { s: targets ? 0 : 1, fate: residual, body };
      const immersed = keptDry.find((opening) => freeboardOf(residual.equilibrium, opening) <= 0);
      const ofMoment = leverM === undefined ? undefined : sMoment(residual.gzMaxM, leverM);
      const s = immersed ? 0 : (targets ? sFactor(residual, targets) : 1) * (ofMoment ?? 1);
      return { s, fate: 'floats', body, residual, sMoment: ofMoment, immersed };
    });
    return step ?? { s: 0, fate: 'sinks', body };
  }
}
