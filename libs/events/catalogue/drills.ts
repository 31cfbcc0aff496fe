import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { count, day, name, text } from '../fields.js';
import { said } from '../said.js';

export const drillKind = z.enum([
  'abandon-ship',
  'fire',
  'enclosed-space',
  'emergency-steering',
  'lifeboat-launch',
  'rescue-boat',
  'damage-control',
  'watertight-doors',
  'door-operation',
  'door-inspection',
  'free-fall-drill',
  'free-fall-launch',
  'steering-gear-test',
  'lifesaving-weekly-inspection',
  'lifesaving-monthly-inspection',
  'security',
  'man-overboard',
  'oil-spill',
  'cargo-spill',
  'collision',
  'grounding',
  'flooding',
  'blackout',
  'engine-failure',
  'emergency-towing',
  'heavy-weather',
  'helicopter',
  'medical',
  'search-and-rescue',
  'cyber',
  'security-exercise',
  'ship-shore-exercise',
  'passenger-muster',
  'other',
]);
export type DrillKind = z.infer<typeof drillKind>;

const crewList = z.array(name).max(5000);

/** `name` tells a company's own drills apart. On any other kind it is only a caption. */
const drill = { kind: drillKind, name: name.optional() };

export const drillEvents = {
  'drill.held': {
    title: { en: 'Drill, test or inspection held', zh: '举行演习、试验或检查' },
    data: z.strictObject({
      ...drill,
      attended: crewList.optional(),
      defects: z
        .array(z.strictObject({ defect: name, description: text(), dueBy: day.optional() }))
        .max(100)
        .optional(),
      remarks: text().optional(),
    }),
  },
  'drill.missed': {
    title: { en: 'Drill not held', zh: '未按期演习' },
    data: z.strictObject({ ...drill, reason: text() }),
  },
  'drill.scheduled': {
    title: { en: 'Company interval for a drill set', zh: '设定公司规定的演习间隔' },
    fromAshore: true,
    data: z
      .strictObject({
        ...drill,
        everyDays: z.int().min(1).max(3660).optional(),
        everyMonths: z.int().min(1).max(120).optional(),
      })
      .refine(({ everyDays, everyMonths }) => (everyDays === undefined) !== (everyMonths === undefined), {
        path: ['everyMonths'],
        error: said('or everyDays is required, but not both', '与 everyDays 须填且只填一项'),
      }),
  },
  'drill.unscheduled': {
    title: { en: 'Company interval for a drill withdrawn', zh: '撤销公司规定的演习间隔' },
    fromAshore: true,
    data: z.strictObject(drill),
  },
  'drill.defect-closed': {
    title: { en: 'Defect from a drill put right', zh: '演习中发现的缺陷已纠正' },
    data: z.strictObject({ defect: name, actionTaken: text().optional() }),
  },
  'drill.arrangements-set': {
    title: { en: 'Arrangements that decide the drills', zh: '设定与演习有关的船舶配置' },
    // Each field stands until a later event gives it again.
    data: z.strictObject({
      lifeboats: z.enum(['davit-launched', 'free-fall', 'liferafts-only']).optional(),
      steeringTestWaived: z.boolean().optional(),
    }),
  },
  'crew.changed': {
    title: { en: 'Crew changed', zh: '船员更换' },
    data: z.strictObject({
      joined: count,
      crew: count,
      joiners: crewList.optional(),
      leavers: crewList.optional(),
      returning: count.optional(),
      // Names for the crew list of those who are not new, as when her record starts.
      alreadyAboard: crewList.optional(),
    }),
  },
  'passengers.embarked': {
    title: { en: 'Passengers embarked', zh: '旅客登船' },
    data: z.strictObject({ embarked: count, overADay: z.boolean().optional() }),
  },
} satisfies EventDefinitions;

export const drillGlossary: Glossary = {
  'drill.held.kind': ['Drill', '演习种类'],
  'drill.missed.kind': ['Drill', '演习种类'],
  'drill.scheduled.kind': ['Drill', '演习种类'],
  'drill.unscheduled.kind': ['Drill', '演习种类'],
  'drill.held.name': ['The company’s name for it', '公司的演习名称'],
  'drill.missed.name': ['The company’s name for it', '公司的演习名称'],
  'drill.scheduled.name': ['The company’s name for it', '公司的演习名称'],
  'drill.unscheduled.name': ['The company’s name for it', '公司的演习名称'],
  everyDays: ['Every (days)', '间隔（天）'],
  everyMonths: ['Every (months)', '间隔（月）'],
  'kind.abandon-ship': ['Abandon-ship drill', '弃船演习'],
  'kind.fire': ['Fire drill', '消防演习'],
  'kind.enclosed-space': ['Enclosed-space drill', '封闭处所进入和救助演习'],
  'kind.emergency-steering': ['Emergency steering drill', '应急操舵演习'],
  'kind.lifeboat-launch': ['Lifeboat launch', '救生艇降落演习'],
  'kind.rescue-boat': ['Rescue boat launch', '救助艇降落演习'],
  'kind.damage-control': ['Damage control drill', '破损控制演习'],
  'kind.watertight-doors': ['Watertight door drill', '水密门操作演习'],
  'kind.door-operation': ['Daily operation of watertight doors', '水密门每日操作'],
  'kind.door-inspection': ['Inspection of watertight doors and valves', '水密门及阀门检查'],
  'kind.free-fall-drill': ['Free-fall lifeboat drill', '自由降落救生艇演习'],
  'kind.free-fall-launch': ['Free-fall or simulated launch', '自由降落或模拟降放'],
  'kind.steering-gear-test': ['Steering gear test', '操舵装置试验'],
  'kind.lifesaving-weekly-inspection': ['Weekly inspection of life-saving appliances', '救生设备每周检查'],
  'kind.lifesaving-monthly-inspection': ['Monthly inspection of life-saving appliances', '救生设备月度检查'],
  'kind.security': ['Security drill', '保安演习'],
  'kind.man-overboard': ['Man-overboard drill', '人员落水演习'],
  'kind.oil-spill': ['Oil spill drill', '溢油演习'],
  'kind.cargo-spill': ['Cargo spill or gas release drill', '货物泄漏演习'],
  'kind.collision': ['Collision drill', '碰撞演习'],
  'kind.grounding': ['Grounding drill', '搁浅演习'],
  'kind.flooding': ['Flooding drill', '进水堵漏演习'],
  'kind.blackout': ['Blackout drill', '全船失电演习'],
  'kind.engine-failure': ['Main engine failure drill', '主机故障演习'],
  'kind.emergency-towing': ['Emergency towing drill', '应急拖带演习'],
  'kind.heavy-weather': ['Heavy weather drill', '恶劣天气演习'],
  'kind.helicopter': ['Helicopter drill', '直升机作业演习'],
  'kind.medical': ['Medical emergency drill', '伤病急救演习'],
  'kind.search-and-rescue': ['Search and rescue drill', '搜救演习'],
  'kind.cyber': ['Cyber security drill', '网络安全演习'],
  'kind.security-exercise': ['Security exercise', '保安演练'],
  'kind.ship-shore-exercise': ['Ship and shore exercise', '船岸联合演习'],
  'kind.passenger-muster': ['Passenger muster or safety briefing', '旅客集合或安全须知讲解'],
  'kind.other': ['Other drill', '其他演习'],
  attended: ['Crew who took part', '参加的船员'],
  defects: ['Defects found', '发现的缺陷'],
  defect: ['Defect’s reference', '缺陷编号'],
  dueBy: ['Due by', '期限'],
  lifeboats: ['Lifeboats', '救生艇'],
  'davit-launched': ['Davit-launched', '吊架降落式'],
  'free-fall': ['Free-fall', '自由降落式'],
  'liferafts-only': ['None: liferafts only', '无，仅配救生筏'],
  steeringTestWaived: ['Steering test before each departure waived', '免除每次离港前的操舵装置试验'],
  joined: ['Number who joined', '上船人数'],
  crew: ['Crew afterwards', '更换后船员总数'],
  joiners: ['Crew who joined', '上船船员'],
  alreadyAboard: ['Crew who were aboard already', '原已在船的船员'],
  returning: ['Of those, drilled aboard in the last month', '其中近一个月内在本船参加过演习的人数'],
  embarked: ['New passengers', '新登船旅客人数'],
  overADay: ['They will be aboard over 24 hours', '预计在船超过 24 小时'],
  leavers: ['Crew who left', '离船船员'],
};
