import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { name, nonNegative, positive } from '../../fields.js';
import { oneOf, termsOf, within } from './choices.js';

const requirements = {
  'safe-return': ['Safe return to port', '安全返港'],
  evacuation: ['Orderly evacuation', '有序撤离'],
  'safety-centre': ['Safety centre', '安全中心'],
  'flood-detection': ['Flooding detection', '进水探测'],
} as const;

const systems = {
  propulsion: ['Propulsion', '推进'],
  steering: ['Steering', '操舵'],
  navigation: ['Navigation', '导航'],
  fuel: ['Fuel transfer and service', '燃油转输和供给'],
  'internal-communication': ['Internal communication', '内部通信'],
  'external-communication': ['External communication', '对外通信'],
  'fire-main': ['Fire main', '消防总管'],
  'fixed-extinguishing': ['Fixed extinguishing', '固定式灭火'],
  'fire-detection': ['Fire detection', '探火'],
  bilge: ['Bilge and ballast', '舱底水及压载'],
  'watertight-doors': ['Watertight doors', '水密门'],
  'safe-area-support': ['Support of safe areas', '安全区支持系统'],
  'flooding-detection': ['Flooding detection', '进水探测'],
  sanitation: ['Sanitation', '卫生设施'],
  water: ['Water', '水'],
  food: ['Food', '食物'],
  'medical-care': ['Second space for medical care', '后备医疗处所'],
  shelter: ['Shelter', '风雨遮蔽'],
  'heat-and-cold': ['Protection from heat and cold', '防暑防寒'],
  light: ['Light', '照明'],
  ventilation: ['Ventilation', '通风'],
  'escape-lighting': ['Lighting of escape routes', '脱险通道照明'],
  'evacuation-guidance': ['Evacuation guidance', '撤离导向'],
  'fire-doors': ['Fire doors', '防火门'],
  'general-alarm': ['General alarm', '通用紧急报警'],
  'public-address': ['Public address', '公共广播'],
  'shell-door-indicators': ['Shell door indicators', '舷门指示器'],
  'shell-door-leakage': ['Shell door leakage', '舷门渗漏探测'],
  television: ['Television surveillance', '电视监视'],
  'local-extinguishing': ['Local extinguishing', '局部灭火'],
  sprinklers: ['Sprinklers', '喷水器'],
  'machinery-water-spray': ['Water systems in machinery spaces', '机器处所水基灭火'],
  'crew-alarm': ['Crew alarm', '召集船员警报'],
  'atrium-smoke': ['Atrium smoke extraction', '中庭排烟'],
  'fire-pumps': ['Fire pumps', '消防泵'],
} as const;
export type ShipSystem = keyof typeof systems;

/** SOLAS II-2/21.4: these work after a fire, and after any one compartment is flooded (II-1/8-1). */
export const essentialSystems: readonly ShipSystem[] = [
  'propulsion',
  'steering',
  'navigation',
  'fuel',
  'internal-communication',
  'external-communication',
  'fire-main',
  'fixed-extinguishing',
  'fire-detection',
  'bilge',
  'watertight-doors',
  'safe-area-support',
  'flooding-detection',
];

/** What each requirement lists. A form opens on its list, for what she lacks to be struck out. */
export const systemsFor: Record<keyof typeof requirements, readonly ShipSystem[]> = {
  'safe-return': [
    ...essentialSystems,
    'sanitation',
    'water',
    'food',
    'medical-care',
    'shelter',
    'heat-and-cold',
    'light',
    'ventilation',
  ],
  evacuation: [
    'fire-main',
    'internal-communication',
    'external-communication',
    'bilge',
    'escape-lighting',
    'evacuation-guidance',
  ],
  'safety-centre': [
    'ventilation',
    'fire-doors',
    'general-alarm',
    'public-address',
    'evacuation-guidance',
    'watertight-doors',
    'shell-door-indicators',
    'shell-door-leakage',
    'television',
    'fire-detection',
    'local-extinguishing',
    'sprinklers',
    'machinery-water-spray',
    'crew-alarm',
    'atrium-smoke',
    'flooding-detection',
    'fire-pumps',
  ],
  'flood-detection': [],
};

const standards = {
  'cargo-ship': ['As a cargo ship', '按货船'],
  'passenger-ship': ['As a passenger ship', '按客船'],
} as const;
const fireStandards = {
  'cargo-ship': standards['cargo-ship'],
  'up-to-36': ['As for up to 36 passengers', '按载客不超过 36 人的客船'],
  'over-36': ['As for over 36 passengers', '按载客超过 36 人的客船'],
} as const;

export const systemEvents = {
  'systems.declared': {
    title: { en: 'Passenger ship’s systems declared', zh: '申报客船系统' },
    fromAshore: true,
    data: z.strictObject({
      requirement: oneOf(requirements),
      /** Systems; for flooding detection, the spaces that have a sensor. */
      provided: z.array(name.meta({ examples: termsOf(systems) })).max(1000),
      hours: nonNegative.optional(),
      /** Each is one installation that can do the system's work alone, with every room that it needs. */
      sets: z
        .array(z.strictObject({ essential: oneOf(systems), rooms: z.array(name).min(1).max(100) }))
        .max(200)
        .optional(),
      watertightSpaces: z
        .array(
          z.strictObject({
            room: name,
            volumeM3: positive,
            lengthM: positive,
            bothEnds: z.boolean().optional(),
            gauged: z.boolean().optional(),
          }),
        )
        .max(1000)
        .optional(),
      immersionTCm: positive.optional(),
    }),
  },
  'sps-standard.declared': {
    title: { en: 'Special purpose ship’s standard declared', zh: '申报特种用途船配备标准' },
    fromAshore: true,
    data: z.strictObject({
      fire: oneOf(fireStandards).optional(),
      lifesaving: oneOf(standards).optional(),
      power: oneOf(standards).optional(),
    }),
  },
} satisfies EventDefinitions;

export const systemGlossary: Glossary = {
  ...within('requirement', requirements),
  ...within('provided', systems),
  ...within('essential', systems),
  ...within('fire', fireStandards),
  ...within('lifesaving', standards),
  ...within('power', standards),
  'systems.declared.requirement': ['Requirement', '要求'],
  provided: ['Systems provided, or spaces with a sensor', '已设系统，或设有传感器的处所'],
  'systems.declared.hours': ['Hours of working, or of cabin lights', '可运行或舱室辅助照明的小时数'],
  sets: ['Independent sets', '独立的成套设备'],
  essential: ['System', '系统'],
  watertightSpaces: ['Spaces below the bulkhead deck', '舱壁甲板以下的水密处所'],
  'systems.declared.lengthM': ['Length (m)', '长度（米）'],
  bothEnds: ['Sensors at both ends', '两端均设传感器'],
  gauged: ['A tank with a level gauge', '设有液位计的液舱'],
  immersionTCm: ['Tonnes per cm at the deepest draught', '最深分舱吃水的每厘米吃水吨数'],
  'sps-standard.declared.fire': ['Fire safety', '防火'],
  'sps-standard.declared.lifesaving': ['Life-saving appliances', '救生设备'],
  'sps-standard.declared.power': ['Emergency power', '应急电源'],
};
