import type { Facet } from '../hull/mesh.js';
import type { Solid } from '../hull/solid.js';
import { ascending, type HullOpening, type RoomPlan } from './subdivision.js';

/** Writes a thing down as it is, or with port and starboard exchanged, so that two can be compared. */
type Describe<Thing> = (thing: Thing, ySign: 1 | -1) => string;

const allOf = <Thing>(things: readonly Thing[], describe: Describe<Thing>, ySign: 1 | -1) =>
  things
    .map((thing) => describe(thing, ySign))
    .sort()
    .join(' ');

const facetText: Describe<Facet> = (facet, ySign) =>
  allOf(facet, ([x, y, z]) => `${x},${ySign * y},${z}`, ySign);

const openingText: Describe<HullOpening> = ({ kind, xM, yM, zM }, ySign) =>
  `${kind},${xM},${ySign * yM},${zM}`;

const roomText: Describe<RoomPlan> = ({ use, permeability, boxes }, ySign) =>
  `${use} ${permeability} ` +
  allOf(
    boxes,
    ([x1, x2, y1, y2, z1, z2]) => [x1, x2, ascending([ySign * y1, ySign * y2]), z1, z2].join(),
    ySign,
  );

export const openingsMirror = (these: readonly HullOpening[], those: readonly HullOpening[]): boolean =>
  allOf(these, openingText, 1) === allOf(those, openingText, -1);

/** The rooms that answer to these on the other side, if every one has its exact image there. */
export type Mirror = (rooms: readonly number[]) => number[] | undefined;

export const NO_MIRROR: Mirror = () => undefined;

/** Nothing has an image in a hull whose two sides differ at all. */
export function mirrorOf(hull: Solid, rooms: readonly RoomPlan[]): Mirror {
  if (allOf(hull.facets, facetText, 1) !== allOf(hull.facets, facetText, -1)) return NO_MIRROR;
  const places = new Map(rooms.map((room, place) => [roomText(room, 1), place]));
  const images = rooms.map((room) => places.get(roomText(room, -1)));
  return (set) => {
    const mirrored = set.map((room) => images[room]);
    return mirrored.every((room) => room !== undefined) ? ascending(mirrored) : undefined;
  };
}
