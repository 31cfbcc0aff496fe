import type { Instant } from '#events';
import type { View } from '../../../engine/index.js';
import type { Area, SulphurLimits } from './area.js';
import type { Waters } from './atlas.js';
import { GLOBAL_LIMITS } from './designated.js';

/** Says whether an instant has come: a rule's `reached`, or `asAt` for some other time. */
export type Clock = View['reached'];

export const asAt =
  (now: Instant): Clock =>
  (instant) =>
    instant <= now;

export const limitIn = (limits: SulphurLimits, reached: Clock): number | undefined =>
  limits.findLast(({ from }) => reached(from))?.limitPercent;

export const globalLimit = (reached: Clock): number => limitIn(GLOBAL_LIMITS, reached) ?? 4.5;

export interface Limit {
  readonly limitPercent: number;
  /** The area that sets it, unless the global limit is stricter. */
  readonly area?: Area;
  /** An area here that takes nothing but distillate. */
  readonly distillateOnly?: Area;
}

/** The strictest limit that any of these areas, or the world at large, has in force. */
export function strictestOf(areas: readonly Area[], reached: Clock): Limit {
  let strictest: Limit = { limitPercent: globalLimit(reached) };
  for (const area of areas) {
    const limitPercent = limitIn(area.sulphurLimits, reached) ?? Infinity;
    const tiesWithGlobal = limitPercent === strictest.limitPercent && !strictest.area;
    if (limitPercent < strictest.limitPercent || tiesWithGlobal) strictest = { limitPercent, area };
  }
  const distillateOnly = areas.find((area) => area.distillateOnly && limitIn(area.sulphurLimits, reached));
  return distillateOnly ? { ...strictest, distillateOnly } : strictest;
}

/** An area in force that she may be in. */
export const unchartedIn = ({ near }: Waters, reached: Clock): Area | undefined =>
  near.find((area) => limitIn(area.sulphurLimits, reached) !== undefined);
