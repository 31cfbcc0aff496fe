import type { Box } from '../hull/clip.js';
import type { DraughtMarks } from '../hull/flotation.js';
import type { Mesh } from '../hull/mesh.js';
import type { LateralArea } from '../hull/outline.js';
import type { RoomUse } from './room-uses.js';

export const subdivisionDraughts = ['deepest', 'partial', 'light'] as const;
export type SubdivisionDraught = (typeof subdivisionDraughts)[number];

export interface DesignCondition {
  readonly draughtM: number;
  readonly kgM: number;
  readonly trimM?: number;
}

export type DesignConditions = Readonly<Record<SubdivisionDraught, DesignCondition>>;

export interface RoomPlan {
  readonly room: string;
  /** Overrides the figure for its use. */
  readonly permeability?: number;
  readonly use?: RoomUse;
  readonly boxes: readonly Box[];
}

export interface HullOpening {
  readonly opening: string;
  readonly kind:
    | 'unprotected'
    | 'weathertight'
    | 'evacuation-route'
    | 'escape-hatch'
    | 'control-station'
    | 'ro-ro-access'
    | 'sidescuttle'
    | 'shell-port'
    | 'well';
  readonly xM: number;
  readonly yM: number;
  readonly zM: number;
  readonly rooms?: readonly string[];
}

export type RoomPair = readonly [string, string];

/** A way for water between two rooms, with its time or the duct that gives it. */
export interface Connection {
  readonly rooms: RoomPair;
  readonly equalisationS?: number;
  readonly crossFlooding?: boolean;
  readonly areaM2?: number;
  /** With the outlet's 1. */
  readonly frictionSum?: number;
  readonly volumeM3?: number;
  readonly firstHeadM?: number;
  readonly lastHeadM?: number;
}

/** Her stack, and her condition at the timber summer load line. */
export interface DeckTimber {
  readonly boxes: readonly Box[];
  readonly draughtM: number;
  readonly deepestKgM: number;
  readonly partialKgM: number;
}

/** A ship's watertight subdivision, as `subdivision.approved` records it. */
export interface Subdivision {
  readonly subdivisionLengthM: number;
  readonly aftTerminalM: number;
  readonly zonesM: readonly number[];
  /** Of the stretches between those limits, counted from 1 aft, the ones that are no zone. */
  readonly gapZones?: readonly number[];
  readonly hull: Mesh;
  readonly rooms: readonly RoomPlan[];
  readonly conditions: DesignConditions;
  readonly openings?: readonly HullOpening[];
  readonly connections?: readonly Connection[];
  readonly deckTimber?: DeckTimber;
  readonly bulkheadDeckM?: number;
  readonly furtherTrims?: readonly { trimM: number; deepestKgM?: number; partialKgM?: number }[];
  readonly forwardPerpendicularM?: number;
  readonly lifeboatPersons?: number;
  readonly superstructure?: LateralArea;
  readonly survivalCraftMomentTm?: number;
}

/** What SOLAS II-1 asks about a ship besides her shape. */
export interface DamageShip {
  readonly kind: 'cargo' | 'tanker' | 'passenger' | 'ro-ro-passenger' | 'special-purpose';
  /** The text that she was built to. */
  readonly edition: 2009 | 2020;
  readonly lengthM: number;
  readonly breadthM: number;
  readonly passengers: number;
  /** Passengers and crew. */
  readonly persons: number;
}

export interface SubdividedShip {
  readonly ship: DamageShip;
  readonly subdivision: Subdivision;
}

/** Special purpose ships are judged as passenger ships (SPS Code 2.2). */
export const judgedAsPassengerShip = ({ kind }: DamageShip): boolean => kind !== 'cargo' && kind !== 'tanker';

/** Regulation 8 binds a special purpose ship only from 240 persons (SPS Code 2.3, 2.4). */
const carries = (ship: DamageShip, persons: number) =>
  judgedAsPassengerShip(ship) && ship.persons >= Math.max(persons, ship.kind === 'special-purpose' ? 240 : 0);

export const mustSurviveBowDamage = (ship: DamageShip): boolean => carries(ship, 400);
export const mustSurviveSideDamage = (ship: DamageShip): boolean => carries(ship, 36);
export const needsDoubleBottom = (ship: DamageShip): boolean => ship.kind !== 'tanker';

/** Draught is read at the middle of the subdivision length, and trim between its terminals (reg. 2.9, 2.13). */
export const marksOf = ({ subdivisionLengthM, aftTerminalM }: Subdivision): DraughtMarks => ({
  lengthM: subdivisionLengthM,
  middleM: aftTerminalM + subdivisionLengthM / 2,
});

export const forwardPerpendicularOf = ({ ship, subdivision }: SubdividedShip): number =>
  subdivision.forwardPerpendicularM ?? ship.lengthM;

/** The approved conditions, then one set for each further trim. The light draught keeps its own (reg. 7.2). */
export function conditionSetsOf({ conditions, furtherTrims = [] }: Subdivision): DesignConditions[] {
  const { deepest, partial, light } = conditions;
  const trimmed = furtherTrims.map(({ trimM, deepestKgM, partialKgM }) => ({
    deepest: { ...deepest, trimM, kgM: deepestKgM ?? deepest.kgM },
    partial: { ...partial, trimM, kgM: partialKgM ?? partial.kgM },
    light,
  }));
  return [conditions, ...trimmed];
}

/** The guidance on reg. 5-1.4: the light condition carries no timber. */
export function timberConditionsOf(
  { conditions: { light } }: Subdivision,
  timber: DeckTimber,
): DesignConditions {
  const partialM = light.draughtM + 0.6 * (timber.draughtM - light.draughtM);
  return {
    deepest: { draughtM: timber.draughtM, kgM: timber.deepestKgM },
    partial: { draughtM: partialM, kgM: timber.partialKgM },
    light,
  };
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

export const sumOf = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + valueOf(item), 0);
