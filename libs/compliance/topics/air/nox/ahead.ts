import { derived, HOUR, isoOf, rule, timeText, type View } from '../../../engine/index.js';
import { atlas } from '../areas/atlas.js';
import { asAt } from '../areas/limits.js';
import { lastWaters } from '../areas/whereabouts.js';
import { outlook, WARNING_HOURS } from '../passage/outlook.js';
import { filedPlan, plannedStretches } from '../passage/plan.js';
import type { Stretch } from '../passage/route.js';
import { areaText, listText } from '../words.js';
import { type Engine, regulatedEngines } from './engines.js';
import { emissionGKwh, meetsTier, tier3AreaOf, toTier3 } from './limit.js';

/** The engines that could not enter some Tier III area as they run now. */
const unready = derived((view): readonly Engine[] =>
  view
    .read(regulatedEngines)
    .filter((record) => !meetsTier(record, 3) && emissionGKwh(record) < Infinity)
    .map(({ engine }) => engine)
    .filter((engine) => tier3AreaOf(view, engine, view.read(atlas).areas, asAt(Infinity))),
);

function entryOn(view: View, route: readonly Stretch[], warningHours: number, entry: string | undefined) {
  const boundOn = (stretch: Stretch | undefined, engine: Engine) =>
    stretch && tier3AreaOf(view, engine, stretch.waters.within, asAt(stretch.to.at));
  for (const [index, stretch] of route.entries()) {
    const bound = view
      .read(unready)
      .filter((engine) => boundOn(stretch, engine) && !boundOn(route[index - 1], engine));
    const area = index > 0 && bound[0] && boundOn(stretch, bound[0]);
    if (!area || view.reached(stretch.to.at) || view.read(lastWaters)?.within.includes(area)) continue;
    const { at } = stretch.from;
    return view.reached(at - warningHours * HOUR) ? { area, at, bound, entry } : undefined;
  }
  return undefined;
}

const entryAhead = derived((view) => {
  const byPlan = entryOn(
    view,
    view.read(plannedStretches) ?? [],
    WARNING_HOURS.plan,
    view.read(filedPlan)?.entry,
  );
  const reckoned = byPlan ? undefined : view.read(outlook);
  if (!reckoned?.courseKnown) return byPlan;
  return entryOn(view, reckoned.routes[0] ?? [], WARNING_HOURS.course, reckoned.fix.entry);
});

export const noxAheadRule = rule({
  id: 'nox.ahead',
  title: { en: 'Tier III area ahead', zh: '即将进入 Tier III 排放控制区' },
  citation: 'MARPOL VI/13.5.1',
  test: 'Where an engine as it runs would not meet Tier III in an area ahead, this is `due` from 24 hours before the entry by the passage plan, or 12 hours by course and speed. Otherwise there is no finding.',
  reach: 'Each position replaces the last reckoning, and one over 50 miles from the plan sets that aside.',
  gaps: 'Only areas with a boundary are foreseen.',
  assess({ read }) {
    const ahead = read(unready).length > 0 ? read(entryAhead) : undefined;
    if (!ahead) return undefined;
    const { area, at, bound, entry } = ahead;
    const engines = bound.map(({ engine }) => engine);
    const names = listText(engines);
    return {
      status: 'due',
      message: {
        en: `She enters ${areaText(area).en} at ${timeText(at)}, where Tier III applies. Before then, switch to Tier III or stop: ${names.en}.`,
        zh: `船舶将于 ${timeText(at)} 进入适用 Tier III 的${areaText(area).zh}。请在此之前将下列柴油机切换至 Tier III 或停用：${names.zh}。`,
      },
      values: { area: area.id, appliesAt: isoOf(at), engines },
      evidence: [entry, ...bound.map((engine) => engine.entry)],
      deadline: at,
      actions: engines.map(toTier3),
    };
  },
});
