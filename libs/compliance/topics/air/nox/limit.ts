import { type Action, rule, startOf, type Verdict, type View } from '../../../engine/index.js';
import { particulars, position } from '../../../ship/index.js';
import type { Area } from '../areas/area.js';
import { atlas } from '../areas/atlas.js';
import { boundaryDoubt, mayHaveEntered, mayHaveLeft, positionDoubt } from '../areas/doubts.js';
import { type Clock } from '../areas/limits.js';
import { lastWaters, possibleKeys, presentWaters, whereabouts } from '../areas/whereabouts.js';
import { stoppedSince } from '../fuel/running.js';
import { reckonedWaters } from '../passage/outlook.js';
import { areaText, sentences } from '../words.js';
import { type Engine, registering, type RegulatedEngine, regulatedEngines } from './engines.js';
import { isBoundByTier3, noxLimitGKwh, type Tier, tierText, worldwideTier } from './tiers.js';

/** The first of these areas in which an engine must meet Tier III. */
export const tier3AreaOf = (view: View, engine: Engine, areas: readonly Area[], reached: Clock) =>
  areas.find(
    ({ tier3 }) =>
      isBoundByTier3(view.read(particulars), engine, tier3) &&
      (!tier3?.inForceOn || reached(startOf(tier3.inForceOn))),
  );

/** The certified figure of the mode in which it runs. */
export const emissionGKwh = ({ engine, mode }: RegulatedEngine) =>
  (mode?.tier === 3 ? engine.tier3NoxGKwh : undefined) ?? engine.certifiedNoxGKwh ?? Infinity;

export const meetsTier = (record: RegulatedEngine, tier: Tier) =>
  emissionGKwh(record) <= noxLimitGKwh(tier, record.engine.ratedRpm);

function judged(record: RegulatedEngine, tier: Tier, area?: Area): Verdict {
  const { engine: name, ratedRpm, tier3NoxGKwh = Infinity, entry } = record.engine;
  const [noxGKwh, limitGKwh] = [emissionGKwh(record), noxLimitGKwh(tier, ratedRpm)];
  const met = meetsTier(record, tier);
  if (noxGKwh === Infinity) {
    return {
      subject: name,
      status: 'unknown',
      message: {
        en: `Engine ${name} must meet ${tierText(tier)}, and has no NOx figure on record. Register it again from its EIAPP certificate.`,
        zh: `柴油机 ${name} 须满足 ${tierText(tier)}，但没有氮氧化物排放值的记录。请按 EIAPP 证书重新登记。`,
      },
      values: { tier, limitGKwh, noxGKwh: null, area: area?.id ?? null },
      evidence: [entry],
      actions: [registering(record.engine)],
    };
  }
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
    actions: canSwitch
      ? [toTier3(name)]
      : [registering(record.engine), { type: 'engine.removed', data: { engine: name } }],
  };
}

export const toTier3 = (engine: string): Action => ({
  type: 'engine.tier-changed',
  data: { engine, tier: 3 },
});

/** An engine that names no consumer stands only when they all do. */
function stopOf({ read }: View, { consumer }: Engine): string | undefined {
  const stops = (consumer ? [consumer] : (['auxiliary', 'main-engine'] as const)).map(
    (each) => read(stoppedSince)[each],
  );
  return stops.every(Boolean) ? stops[0]?.entry : undefined;
}

function verdictOn(view: View, record: RegulatedEngine, tier: Tier): Verdict {
  const boundIn = (areas: readonly Area[]) => tier3AreaOf(view, record.engine, areas, view.reached);
  if (!boundIn(view.read(atlas).areas)) return judged(record, tier);

  const area = boundIn(view.read(lastWaters)?.within ?? []);
  const here = judged(record, area ? 3 : tier, area);
  const verdict = { ...here, evidence: [...(here.evidence ?? []), view.read(whereabouts)?.entry] };
  if (meetsTier(record, 3) || !meetsTier(record, tier)) return verdict;

  const { engine } = record.engine;
  const stop = stopOf(view, record.engine);
  if (stop) {
    const message = { en: `Engine ${engine} is not running.`, zh: `柴油机 ${engine} 未运行。` };
    return { ...verdict, status: 'ok', message, evidence: [...verdict.evidence, stop] };
  }
  const doubt = doubtAbout(view, record, area, boundIn);
  if (!doubt) return verdict;
  const stake = {
    en: `Engine ${engine} does not meet Tier III, which may apply where she is.`,
    zh: `柴油机 ${engine} 不满足 Tier III，而船舶所在水域可能适用该标准。`,
  };
  return { ...verdict, status: 'unknown', message: sentences(stake, doubt.message), actions: doubt.actions };
}

/** Why her last position settles nothing, either way. */
function doubtAbout(
  view: View,
  { mode }: RegulatedEngine,
  area: Area | undefined,
  boundIn: (areas: readonly Area[]) => Area | undefined,
) {
  const waters = presentWaters(view);
  if (!waters) return positionDoubt(view);
  if (area) {
    const since = mode && mode.at > (view.read(position)?.at ?? Infinity) ? possibleKeys(view, mode.at) : [];
    return since.every((key) => boundIn(view.read(atlas).watersOf(key).within))
      ? undefined
      : mayHaveLeft(view);
  }
  const uncharted = boundIn(waters.near);
  if (uncharted) return boundaryDoubt(uncharted);
  const entered = boundIn(view.read(reckonedWaters)?.within ?? []);
  return entered && mayHaveEntered(view, entered);
}

export const noxLimitRule = rule({
  id: 'nox.limit',
  title: { en: 'NOx limit', zh: '氮氧化物排放限值' },
  citation: 'MARPOL VI/13',
  test: "Each engine above 130 kW, other than for emergencies, is certified within the limit for its rated speed, to one decimal: Tier I for keels laid from 2000, Tier II from 2011, and Tier III inside the areas that bind a ship of her age. A replacement or additional engine goes by its own date; a modified or uprated one by the ship's, and at least by Tier I. Where only her position decides, it is `unknown` without one that can be trusted.",
  reach:
    'A position lasts 36 hours at sea. It no longer clears her once her course or plan has carried her into an area, and does not convict her of a later change of tier if she may have left by then. An engine that is stopped, in lay-up or on shore power need not meet Tier III.',
  gaps: "The North-East Atlantic's dates hold only if its amendment is deemed accepted on 2027-03-01. An Administration's exclusion of a ship in domestic trade (13.1.2.2) is recorded by setting the rule aside.",
  assess: (view) =>
    view.read(regulatedEngines).flatMap((record) => {
      const tier = worldwideTier(view.read(particulars), record.engine);
      return tier ? verdictOn(view, record, tier) : [];
    }),
});
