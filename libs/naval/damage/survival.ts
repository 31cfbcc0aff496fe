import { type Arrangement, namesOf, type RoomSet } from './arrangement.js';
import { EQUALISATION_LIMIT_S } from './cross-flooding.js';
import type { FillingRoom, OpenRoom } from './flooded-hull.js';
import {
  type ActualLoading,
  heelingMomentTm,
  type InitialCondition,
  initialCondition,
} from './initial-condition.js';
import { mayBeFull, permeabilityAt } from './permeability.js';
import { type Passage, passagesOf, type Stage, stagesOf } from './stages.js';
import { type Numbered, type Step, Steps, worstBy } from './steps.js';
import { type DesignCondition, type HullOpening, judgedAsPassengerShip } from './subdivision.js';
import { type Mirror, NO_MIRROR, openingsMirror } from './symmetry.js';

/** These are shut watertight at sea, or lie within the hull. Only their height is judged. */
const WATERTIGHT: readonly HullOpening['kind'][] = ['sidescuttle', 'shell-port', 'well'];

/** Her centre of gravity is off the centreline only by rounding. */
const CENTRED_M = 1e-9;

const keyOf = (stages: readonly Stage[]) =>
  stages.map(({ rooms, untilS }) => `${untilS}:${rooms.join()}`).join(' ');

export interface Outcome {
  readonly s: number;
  /** The damaged rooms, with those that the water reaches later. */
  readonly flooded: RoomSet;
  readonly open: readonly OpenRoom[];
  readonly openings: readonly HullOpening[];
  readonly final: Step;
  readonly earlier: readonly (Step & { readonly atS: number })[];
}

/** The factor s of regulation 7-2, for one initial condition and any rooms. */
export class Survival {
  readonly initial: InitialCondition;
  /** Only where she is judged as a passenger ship. */
  readonly heelingMomentTm: number | undefined;
  private readonly passages: readonly Passage[];
  private readonly permeabilities: readonly number[];
  private readonly mirror: Mirror;
  private readonly known = new Map<string, Outcome>();
  private readonly steps: Steps;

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
    const centred = Math.abs(this.initial.load.gravity[1]) < CENTRED_M && !arrangement.stack;
    this.mirror = centred && !wholeCurves ? arrangement.mirror : NO_MIRROR;
    this.steps = new Steps(arrangement, this.initial, this.heelingMomentTm, this.mirror, wholeCurves);
  }

  /** An open door may be shut at any moment, so it gets no credit for levelling her. */
  of(damaged: RoomSet, openDoors: readonly Passage[] = []): Outcome {
    const closed = this.through(stagesOf(damaged, this.passages));
    if (openDoors.length === 0) return closed;
    const open = this.through(stagesOf(damaged, [...this.passages, ...openDoors]));
    return open.s <= closed.s
      ? open
      : { ...open, s: closed.s, earlier: [{ ...closed.final, atS: 0 }, ...open.earlier] };
  }

  /** The s of `of`, with less work. */
  sOf(damaged: RoomSet, openDoors: readonly Passage[] = []): number {
    const sThrough = (passages: readonly Passage[]) => {
      const stages = stagesOf(damaged, passages);
      return (this.known.get(keyOf(stages)) ?? this.knownImageOf(stages) ?? this.through(stages)).s;
    };
    const closed = sThrough(this.passages);
    if (openDoors.length === 0 || closed === 0) return closed;
    return Math.min(closed, sThrough([...this.passages, ...openDoors]));
  }

  /** Where she is alike on both sides, so is her fate (reg. 7.4). */
  private knownImageOf(stages: readonly Stage[]): Outcome | undefined {
    const images = stages.flatMap((stage) => {
      const rooms = this.mirror(stage.rooms);
      return rooms ? { ...stage, rooms } : [];
    });
    const image = images.length === stages.length ? this.known.get(keyOf(images)) : undefined;
    return image && openingsMirror(image.openings, this.openingsAround(stages.at(-1)!.rooms))
      ? image
      : undefined;
  }

  private through(stages: readonly Stage[]): Outcome {
    const key = keyOf(stages);
    let outcome = this.known.get(key);
    if (!outcome) {
      const hasTanks = stages.at(-1)!.rooms.some((room) => mayBeFull(this.arrangement.rooms[room]!));
      outcome = worstBy(hasTanks ? [false, true] : [false], (tanksFull) => this.flood(stages, tanksFull))!;
      this.known.set(key, outcome);
    }
    return outcome;
  }

  private flood(stages: readonly Stage[], tanksFull: boolean): Outcome {
    const { rooms } = this.arrangement;
    const opened = (set: RoomSet) =>
      set.map((room) => ({
        room,
        solid: rooms[room]!.solid,
        permeability: tanksFull && mayBeFull(rooms[room]!) ? 0 : this.permeabilities[room]!,
      }));
    const flooded = stages.at(-1)!.rooms;
    const openings = this.openingsAround(flooded);
    const opensRoRoSpace = flooded.some((room) => rooms[room]!.use === 'ro-ro');
    const judge = (open: Numbered<OpenRoom>[], asFinal: boolean, filling: Numbered<FillingRoom>[] = []) =>
      this.steps.of({ open, filling, openings, opensRoRoSpace, asFinal });
    const open = opened(flooded);
    const final = judge(open, true);

    const earlier: (Step & { atS: number })[] = [];
    stages.forEach((stage, index) => {
      if (!this.wholeCurves && [final, ...earlier].some(({ s }) => s === 0)) return;
      const end = stage.rooms === flooded ? final : judge(opened(stage.rooms), false);
      const before = stages[index - 1]?.rooms;
      if (before && end.residual) {
        const { attitude, level } = end.residual.equilibrium;
        const filling = opened(stage.rooms.filter((room) => !before.includes(room)))
          .map((room) => ({ ...room, wetM3: room.solid.immersedTo(attitude, level).volume }))
          .filter((room) => room.wetM3 > 1e-6);
        const stepAt = (share: number, asFinal: boolean) => {
          const partly = filling.map((room) => ({ ...room, wetM3: room.wetM3 * share }));
          const atS = stage.fromS + share * (stage.untilS - stage.fromS);
          earlier.push({ ...judge(opened(before), asFinal, partly), atS });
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
    return { s, flooded, open, openings, final, earlier };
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
}
