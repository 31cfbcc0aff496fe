import type { Instant } from '#events';
import type { Waters } from '../areas/atlas.js';
import { GLOBAL_LIMITS } from '../areas/designated.js';
import { asAt, type Limit, strictestOf } from '../areas/limits.js';
import type { Mark, Stretch } from './route.js';

/** A time under one sulphur limit. */
export interface Spell extends Limit {
  readonly from: Instant;
  readonly until: Instant;
  /** Where it begins, if that is at a boundary and not on a date. */
  readonly crossing?: Mark;
}

/** The limits of one place between two instants. One of IMO's areas counts even if she is only near it. */
export function spellsIn({ within, near }: Waters, from: Instant, until: Instant): Spell[] {
  const areas = [...within, ...near.filter((area) => !area.national)];
  const dates: Instant[] = [];
  for (const limits of [GLOBAL_LIMITS, ...areas.map((area) => area.sulphurLimits)]) {
    for (const { from: date } of limits) if (date > from && date < until) dates.push(date);
  }
  const starts = [from, ...new Set(dates.sort((a, b) => a - b))];
  return starts.map((start, index) => {
    const { limitPercent, area, distillateOnly } = strictestOf(areas, asAt(start));
    return { limitPercent, area, distillateOnly, from: start, until: starts[index + 1] ?? until };
  });
}

/** The limits along a route. With `stayUntil`, she remains where it ends. */
export const spellsAlong = (stretches: readonly Stretch[], stayUntil?: Instant): Spell[] =>
  stretches.flatMap(({ waters, from, to }, index) =>
    spellsIn(waters, from.at, index === stretches.length - 1 ? (stayUntil ?? to.at) : to.at).map(
      (spell, order) => (order === 0 && index > 0 ? { ...spell, crossing: from } : spell),
    ),
  );

/** The spells that begin with the limit getting stricter, each lasting until it eases again. */
export const tighteningsIn = (spells: readonly Spell[]): Spell[] =>
  spells.flatMap((spell, index) => {
    const before = spells[index - 1];
    const barsScrubbers = !!before && !!spell.distillateOnly && !before.distillateOnly;
    if (spell.limitPercent >= (before?.limitPercent ?? 0) && !barsScrubbers) return [];
    const easing = spells.slice(index).find(({ limitPercent }) => limitPercent > spell.limitPercent);
    return [{ ...spell, until: easing?.from ?? spells.at(-1)?.until ?? spell.until }];
  });
