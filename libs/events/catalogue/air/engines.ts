import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { bothOrNeitherCoordinate, day, name, nonNegative, positive } from '../../fields.js';
import { said, refuse } from '../../said.js';
import { consumer, whereMade } from './consumers.js';

const MODES_IN_CYCLE = { E2: 4, E3: 4, D2: 5, C1: 8 };

export const engineEvents = {
  'engine.registered': {
    title: { en: 'Engine registered', zh: '登记柴油机' },
    fromAshore: true,
    data: z
      .strictObject({
        engine: name,
        powerKw: positive,
        ratedRpm: positive,
        certifiedNoxGKwh: nonNegative.optional(),
        consumer,
        emergencyOnly: z.boolean().optional(),
        tier3NoxGKwh: nonNegative.optional(),
        tier3Exempt: z.boolean().optional(),
        duty: z
          .enum([
            'constant-speed-propulsion',
            'controllable-pitch',
            'propeller-law',
            'constant-speed-auxiliary',
            'variable-speed-auxiliary',
          ])
          .optional(),
        conversion: z.enum(['replaced', 'added', 'modified', 'uprated']).optional(),
        convertedOn: day.optional(),
        cylinderLitres: positive.optional(),
        approvedMethod: z
          .enum(['none-exists', 'not-obtainable', 'not-yet-due', 'due', 'installed'])
          .optional(),
      })
      .refine((engine) => (engine.conversion === undefined) === (engine.convertedOn === undefined), {
        path: ['convertedOn'],
        error: said(
          'goes together with conversion: give both or neither',
          '须与 conversion 同时填写或同时留空',
        ),
      }),
  },
  'engine.tier-changed': {
    title: { en: 'Engine switched between Tier II and Tier III', zh: '柴油机切换排放等级' },
    data: z
      .strictObject({ engine: name, tier: z.literal([2, 3]), ...whereMade })
      .superRefine(bothOrNeitherCoordinate),
  },
  'engine.tested': {
    title: { en: 'Engine tested for NOx', zh: '柴油机氮氧化物排放试验' },
    data: z
      .strictObject({
        engine: name,
        cycle: z.enum(['E2', 'E3', 'D2', 'C1']),
        modes: z.array(z.strictObject({ powerKw: nonNegative, noxGH: nonNegative })).max(8),
        tier: z.literal([1, 2, 3]).optional(),
      })
      .superRefine(({ cycle, modes }, context) => {
        if (modes.length !== MODES_IN_CYCLE[cycle]) {
          refuse(context, ['modes'], {
            en: `must list the ${MODES_IN_CYCLE[cycle]} modes of cycle ${cycle}, from full power down`,
            zh: `须自满负荷起依次列出 ${cycle} 循环的 ${MODES_IN_CYCLE[cycle]} 个工况`,
          });
        } else if (modes.slice(0, 7).some((mode) => mode.powerKw === 0)) {
          refuse(context, ['modes'], {
            en: 'must have some power in every mode but idle',
            zh: '除怠速外，各工况的功率须大于 0',
          });
        }
      }),
  },
  'engine.removed': {
    title: { en: 'Engine removed', zh: '拆除柴油机' },
    data: z.strictObject({ engine: name }),
  },
} satisfies EventDefinitions;

export const engineGlossary: Glossary = {
  engine: ['Engine', '柴油机'],
  powerKw: ['Power (kW)', '功率（千瓦）'],
  ratedRpm: ['Rated speed (rpm)', '额定转速（转/分）'],
  certifiedNoxGKwh: ['Certified NOx (g/kWh)', '证书载明的氮氧化物排放值（克/千瓦时）'],
  emergencyOnly: ['For emergencies only', '仅在应急情况下使用'],
  tier3NoxGKwh: ['Certified NOx in Tier III mode (g/kWh)', 'Tier III 模式的氮氧化物排放值（克/千瓦时）'],
  tier3Exempt: ['Excused from Tier III by the Administration', '经主管机关免除 Tier III'],
  'engine.registered.duty': ['Duty', '用途'],
  'duty.constant-speed-propulsion': ['Constant-speed propulsion', '恒速主推进'],
  'duty.controllable-pitch': ['Controllable-pitch propeller', '可调螺距螺旋桨'],
  'duty.propeller-law': ['Propeller law', '按推进器定律运转'],
  'duty.constant-speed-auxiliary': ['Constant-speed auxiliary', '恒速辅机'],
  'duty.variable-speed-auxiliary': ['Variable-speed auxiliary', '变速变载辅机'],
  conversion: ['Major conversion', '重大改装'],
  'conversion.replaced': ['Replaced a non-identical engine', '替代非完全相同的柴油机'],
  'conversion.added': ['Additional engine', '新增柴油机'],
  'conversion.modified': ['Substantially modified', '实质性改变'],
  'conversion.uprated': ['Rating raised by more than 10%', '额定功率增加超过 10%'],
  convertedOn: ['Converted on', '改装日期'],
  cylinderLitres: ['Displacement per cylinder (L)', '每缸排量（升）'],
  approvedMethod: ['Approved method', '认可方法'],
  'approvedMethod.none-exists': ['None exists', '尚不存在'],
  'approvedMethod.not-obtainable': ['Not commercially available', '无法购得'],
  'approvedMethod.not-yet-due': ['Required at the next renewal survey', '下次换证检验时适用'],
  'approvedMethod.due': ['Required, not installed', '应装未装'],
  'approvedMethod.installed': ['Installed', '已安装'],
  'engine.tier-changed.tier': ['Tier', '排放等级'],
  'engine.tested.tier': ['Tier tested for', '试验的排放等级'],
  cycle: ['Test cycle', '试验循环'],
  'cycle.E2': ['E2', 'E2'],
  'cycle.E3': ['E3', 'E3'],
  'cycle.D2': ['D2', 'D2'],
  'cycle.C1': ['C1', 'C1'],
  modes: ['Modes, from full power down', '各模式点（自全功率起）'],
  noxGH: ['NOx (g/h)', '氮氧化物（克/小时）'],
};
