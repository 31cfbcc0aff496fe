import {
  derived,
  HOUR,
  isoOf,
  rule,
  startOf,
  timeText,
  type Verdict,
  type View,
} from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import type { Area } from '../areas/area.js';
import { atlas } from '../areas/atlas.js';
import { boundaryDoubt, positionDoubt } from '../areas/doubts.js';
import { asAt, type Clock } from '../areas/limits.js';
import { lastWaters, presentWaters, whereabouts } from '../areas/whereabouts.js';
import { filedPlan, plannedStretches } from '../passage/plan.js';
import { reckoning, WARNING_HOURS } from '../passage/reckoning.js';
import type { Stretch } from '../passage/route.js';
import { areaText, listText, sentences } from '../words.js';
import { type Engine, type RegulatedEngine, regulatedEngines } from './engines.js';
import { isBoundByTier3, noxLimitGKwh, type Tier, tierText, worldwideTier } from './tiers.js';

/** The first of these areas in which an engine must meet Tier III. */
const tier3AreaOf = (view: View, engine: Engine, areas: readonly Area[], reached: Clock) =>
  areas.find(
    ({ tier3 }) =>
      isBoundByTier3(view.read(particulars), engine, tier3) &&
      (!tier3?.inForceOn || reached(startOf(tier3.inForceOn))),
  );

/** The certified figure of the mode in which it runs. */
const emissionGKwh = ({ engine, mode }: RegulatedEngine) =>
  (mode?.tier === 3 ? engine.tier3NoxGKwh : undefined) ?? engine.certifiedNoxGKwh ?? Infinity;

const meetsTier = (record: RegulatedEngine, tier: Tier) =>
  emissionGKwh(record) <= noxLimitGKwh(tier, record.engine.ratedRpm);

function judged(record: RegulatedEngine, tier: Tier, area?: Area): Verdict {
  const { engine: name, ratedRpm, tier3NoxGKwh = Infinity, entry } = record.engine;
  const [noxGKwh, limitGKwh] = [emissionGKwh(record), noxLimitGKwh(tier, ratedRpm)];
  const met = meetsTier(record, tier);
  const place = area ? { en: ` in ${areaText(area).en}`, zh: areaText(area).zh } : { en: '', zh: '' };
  const figures = {
    en: `Engine ${name} is certified at ${noxGKwh} g/kWh, ${met ? 'within' : 'over'} the ${tierText(tier)} limit of ${limitGKwh.toFixed(1)}${place.en}.`,
    zh: `柴油机 ${name} 的证书排放值为 ${noxGKwh} 克/千瓦时，${met ? '符合' : '超过'}${place.zh} ${tierText(tier)} 限值 ${limitGKwh.toFixed(1)}。`,
  };
  const canSwitch = tier3NoxGKwh <= limitGKwh;
  const remedy = canSwitch
    ? { en: 'Switch it to Tier III, and record that.', zh: '请切换至 Tier III 模式并记录。' }
    : {
        en: `It may not be run${area ? ' here' : ''}: tell the flag state.`,
        zh: '不得使用该柴油机，请通知船旗国。',
      };
  return {
    subject: name,
    status: met ? 'ok' : canSwitch && !record.mode ? 'unknown' : 'breach',
    citation: `MARPOL VI/13.${tier === 3 ? '5.1' : tier + 2}`,
    message: sentences(figures, !met && remedy),
    values: { tier, limitGKwh, noxGKwh, area: area?.id ?? null },
    evidence: [entry, record.mode?.entry],
  };
}

function verdictOn(view: View, record: RegulatedEngine, tier: Tier): Verdict {
  const boundIn = (areas: readonly Area[]) => tier3AreaOf(view, record.engine, areas, view.reached);
  if (!boundIn(view.read(atlas).areas)) return judged(record, tier);

  const area = boundIn(view.read(lastWaters)?.within ?? []);
  const here = judged(record, area ? 3 : tier, area);
  const verdict = { ...here, evidence: [...(here.evidence ?? []), view.read(whereabouts)?.entry] };
  if (meetsTier(record, 3) || !meetsTier(record, tier)) return verdict;

  const waters = presentWaters(view);
  const uncharted = area ? undefined : boundIn(waters?.near ?? []);
  const doubt = waters ? uncharted && boundaryDoubt(uncharted) : positionDoubt(view);
  if (!doubt) return verdict;
  const { engine } = record.engine;
  const stake = {
    en: `Engine ${engine} does not meet Tier III, which may apply where she is.`,
    zh: `柴油机 ${engine} 不满足 Tier III，而船舶所在水域可能适用该标准。`,
  };
  return { ...verdict, status: 'unknown', message: sentences(stake, doubt) };
}

export const noxLimitRule = rule({
  id: 'nox.limit',
  title: { en: 'NOx limit', zh: '氮氧化物排放限值' },
  citation: 'MARPOL VI/13',
  test: "Each engine above 130 kW, other than for emergencies, is certified within the limit for its rated speed, to one decimal: Tier I for keels laid from 2000, Tier II from 2011, and Tier III inside the areas that bind a ship of her age. A replacement or additional engine goes by its own date; a modified or uprated one by the ship's, and at least by Tier I. Where only her position decides, it is `unknown` without one that can be trusted.",
  gaps: 'Every engine is taken to be running. † The dates for the Norwegian Sea and the North-East Atlantic.',
  assess: (view) =>
    view.read(regulatedEngines).flatMap((record) => {
      const tier = worldwideTier(view.read(particulars), record.engine);
      return tier ? verdictOn(view, record, tier) : [];
    }),
});

/** The engines that could not enter some Tier III area as they run now. */
const unready = derived((view): readonly Engine[] =>
  view
    .read(regulatedEngines)
    .filter((record) => !meetsTier(record, 3))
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
  const reckoned = byPlan ? undefined : view.read(reckoning);
  if (!reckoned?.courseKnown) return byPlan;
  return entryOn(view, reckoned.routes[0] ?? [], WARNING_HOURS.course, reckoned.fix.entry);
});

export const noxAheadRule = rule({
  id: 'nox.ahead',
  title: { en: 'Tier III area ahead', zh: '即将进入 Tier III 排放控制区' },
  citation: 'MARPOL VI/13.5.1',
  test: 'Where an engine as it runs would not meet Tier III in an area ahead, this is `due` from 24 hours before the entry by the passage plan, or 12 hours by course and speed. Otherwise there is no finding.',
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
    };
  },
});
