import type { DataOf, Words } from '#events';
import { rule, type Status, type Verdict } from '../../../engine/index.js';
import { type Particulars, particulars } from '../../../ship/index.js';
import { rounded, sentences } from '../words.js';
import { type Engine, engines, registering, regulatedEngines } from './engines.js';
import { noxLimitGKwh, TIER_1_FROM, tierText, worldwideTier } from './tiers.js';

type CycleTest = DataOf<'engine.tested'> & { readonly entry: string };

/** Appendix II: each mode's weighting factor, and the modes (from 0) that Tier III's cap spares. */
const CYCLES: Record<CycleTest['cycle'], { weights: readonly number[]; uncapped: readonly number[] }> = {
  E2: { weights: [0.2, 0.5, 0.15, 0.15], uncapped: [] },
  E3: { weights: [0.2, 0.5, 0.15, 0.15], uncapped: [] },
  D2: { weights: [0.05, 0.25, 0.3, 0.3, 0.1], uncapped: [4] },
  C1: { weights: [0.15, 0.15, 0.15, 0.1, 0.1, 0.1, 0.1, 0.15], uncapped: [3, 7] },
};

const CYCLE_FOR_DUTY = {
  'constant-speed-propulsion': 'E2',
  'controllable-pitch': 'E2',
  'propeller-law': 'E3',
  'constant-speed-auxiliary': 'D2',
  'variable-speed-auxiliary': 'C1',
} as const;

const MODE_CAP = 1.5;

function cycleVerdict(ship: Particulars, engine: Engine, { cycle, modes, ...test }: CycleTest): Verdict[] {
  const tier = test.tier ?? worldwideTier(ship, engine);
  if (!tier) return [];
  const { weights, uncapped } = CYCLES[cycle];
  const weighted = (key: 'powerKw' | 'noxGH') =>
    modes.reduce((sum, mode, index) => sum + mode[key] * (weights[index] ?? 0), 0);
  const weightedGKwh = rounded(weighted('noxGH') / weighted('powerKw'), 1);
  const limitGKwh = noxLimitGKwh(tier, engine.ratedRpm);
  const modesOverCap = modes.flatMap(({ powerKw, noxGH }, index) =>
    tier === 3 && !uncapped.includes(index) && rounded(noxGH / powerKw - limitGKwh * MODE_CAP, 6) > 0
      ? [index + 1]
      : [],
  );
  const requiredCycle = engine.duty ? CYCLE_FOR_DUTY[engine.duty] : cycle;
  const faults = [
    requiredCycle !== cycle && {
      en: `Its duty calls for cycle ${requiredCycle}.`,
      zh: `按其用途应采用 ${requiredCycle} 循环。`,
    },
    weightedGKwh > limitGKwh && { en: 'That is over the limit.', zh: '已超过限值。' },
    modesOverCap.length > 0 && {
      en: `The limit is exceeded by more than half in mode ${modesOverCap.join(', ')}.`,
      zh: `第 ${modesOverCap.join('、')} 模式点超出限值 50% 以上。`,
    },
  ];
  const failed = faults.some(Boolean);
  const result = {
    en: `On cycle ${cycle}, engine ${engine.engine} gave ${weightedGKwh} g/kWh against the ${tierText(tier)} limit of ${limitGKwh}.`,
    zh: `柴油机 ${engine.engine} 按 ${cycle} 循环的加权排放值为 ${weightedGKwh} 克/千瓦时，${tierText(tier)} 限值为 ${limitGKwh}。`,
  };
  const remedy = failed && { en: 'Put it right and test it again.', zh: '请纠正后重新试验。' };
  return [
    {
      subject: engine.engine,
      status: failed ? 'breach' : 'ok',
      message: sentences(result, ...faults, remedy),
      values: { cycle, requiredCycle, tier, weightedGKwh, limitGKwh, modesOverCap },
      evidence: [engine.entry, test.entry],
      actions: [
        { type: 'engine.tested', data: { engine: engine.engine, cycle: requiredCycle, tier: test.tier } },
      ],
    },
  ];
}

export const testCycleRule = rule({
  id: 'nox.test-cycle',
  title: { en: 'NOx test cycle', zh: '氮氧化物试验循环' },
  citation: 'MARPOL VI appendix II',
  test: "Where a test is recorded, its cycle suits the engine's duty, and the weighted emission over the weighted power meets the limit. In a test for Tier III no mode is more than 50% over, except D2's and C1's 10% modes and C1's idle.",
  reach: 'A later test replaces it, and a major conversion ends it.',
  gaps: "The NOx Technical Code's allowances for measurements on board are not applied.",
  assess: ({ read }) =>
    read(regulatedEngines).flatMap(({ engine, test }) =>
      test ? cycleVerdict(read(particulars), engine, test) : [],
    ),
});

const METHODS: Record<NonNullable<Engine['approvedMethod']> | 'unrecorded', Words & { status: Status }> = {
  installed: { status: 'ok', en: 'Its approved method is installed.', zh: '已安装认可方法。' },
  'none-exists': { status: 'ok', en: 'No approved method exists for it.', zh: '尚不存在适用的认可方法。' },
  'not-obtainable': {
    status: 'ok',
    en: 'Its approved method cannot be bought. Install it before the first annual survey after it can.',
    zh: '认可方法无法购得。能够购得后，应在下次年度检验前安装。',
  },
  'not-yet-due': {
    status: 'due',
    en: 'Install its approved method by the next renewal survey.',
    zh: '请在下次换证检验前安装认可方法。',
  },
  due: {
    status: 'breach',
    en: 'Its approved method is overdue. Install it.',
    zh: '认可方法应装未装，请立即安装。',
  },
  unrecorded: {
    status: 'unknown',
    en: 'Register it again with its displacement per cylinder and whether an approved method exists.',
    zh: '请重新登记，补填每缸排量以及是否存在认可方法。',
  },
};

export const approvedMethodRule = rule({
  id: 'nox.approved-method',
  title: { en: 'Engines of 1990 to 1999', zh: '1990 至 1999 年建造船舶的柴油机' },
  citation: 'MARPOL VI/13.7',
  test: 'On a ship built from 1990 to 1999, an unconverted engine above 5,000 kW and of 90 litres a cylinder or more is certified within Tier I or has its approved method installed, unless none exists or can be bought.',
  reach: 'It stands until the engine is registered again or removed.',
  gaps: "Whether a method exists is taken from the engine's record, as the IAPP supplement states it.",
  assess({ read }) {
    const ship = read(particulars);
    if (ship.keelLaidOn < '1990-01-01' || ship.keelLaidOn >= TIER_1_FROM) return undefined;
    return read(regulatedEngines).flatMap(({ engine }): Verdict[] => {
      const { engine: name, powerKw, cylinderLitres = Infinity, certifiedNoxGKwh, approvedMethod } = engine;
      if (powerKw <= 5000 || cylinderLitres < 90 || worldwideTier(ship, engine)) return [];
      const limitGKwh = noxLimitGKwh(1, engine.ratedRpm);
      const values = { limitGKwh, noxGKwh: certifiedNoxGKwh ?? null, approvedMethod: approvedMethod ?? null };
      const about = { subject: name, values, evidence: [engine.entry] };
      const met = (certifiedNoxGKwh ?? Infinity) <= limitGKwh;
      const figures =
        certifiedNoxGKwh === undefined
          ? {
              en: `Engine ${name} has no certified NOx figure.`,
              zh: `柴油机 ${name} 没有经认证的氮氧化物排放值。`,
            }
          : {
              en: `Engine ${name} is ${met ? 'within' : 'over'} the Tier I limit of ${limitGKwh} g/kWh.`,
              zh: `柴油机 ${name} ${met ? '符合' : '超过'} Tier I 限值 ${limitGKwh} 克/千瓦时。`,
            };
      if (met) return [{ ...about, status: 'ok', message: figures }];
      const { status, ...method } = METHODS[approvedMethod ?? 'unrecorded'];
      return [
        {
          ...about,
          status,
          message: sentences(figures, method),
          actions: [registering(engine, approvedMethod && { approvedMethod: 'installed' })],
        },
      ];
    });
  },
});

export const enginesListedRule = rule({
  id: 'nox.engines-listed',
  title: { en: 'Engines on record', zh: '柴油机登记' },
  citation: 'MARPOL VI/13.1',
  test: 'A ship of 400 GT and above built from 2000, other than a pontoon, is `unknown` until an engine is registered.',
  reach: 'It cannot tell whether every engine is listed.',
  assess({ read }) {
    const { grossTonnage, keelLaidOn, type } = read(particulars);
    const expected = grossTonnage >= 400 && keelLaidOn >= TIER_1_FROM && type !== 'pontoon';
    if (!expected || Object.values(read(engines)).some(({ engine }) => engine)) return undefined;
    const en = 'No engine is on record, so NOx cannot be judged. Register each from its EIAPP certificate.';
    return {
      status: 'unknown',
      actions: [{ type: 'engine.registered', data: {} }],
      message: { en, zh: '尚未登记柴油机，无法判定氮氧化物排放。请按 EIAPP 证书逐台登记。' },
    };
  },
});
