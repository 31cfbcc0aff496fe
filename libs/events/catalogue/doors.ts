import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { count, name, nonNegative, positive, text } from '../fields.js';
import { said } from '../said.js';

export const doorKind = z.enum([
  'sliding',
  'permitted-open',
  'cargo',
  'shell',
  'portable-plate',
  'sidescuttle',
  'ro-ro-access',
  'flood-barrier',
  'access',
  'hatch',
  'weathertight',
]);
export type DoorKind = z.infer<typeof doorKind>;

const doorFault = z.enum(['indicator', 'leakage-detection', 'leaking', 'mechanism']);
export type DoorFault = z.infer<typeof doorFault>;

export const doorEvents = {
  'door.registered': {
    title: { en: 'Door registered', zh: '登记门或开口' },
    fromAshore: true,
    data: z.strictObject({
      door: name,
      kind: doorKind,
      clearWidthM: positive.optional(),
      joins: z.array(name).length(2).optional(),
      innerBow: z.boolean().optional(),
      mustLock: z.boolean().optional(),
      usedAtSea: z.boolean().optional(),
      sillHeightM: positive.optional(),
      tweenDeck: name.optional(),
    }),
  },
  'door.removed': {
    title: { en: 'Door removed from the register', zh: '注销门或开口' },
    data: z.strictObject({ door: name, reason: text() }),
  },
  'door.opened': {
    title: { en: 'Door opened', zh: '开门' },
    data: z.strictObject({
      door: name,
      reason: z.enum(['passage', 'work', 'test', 'emergency', 'berthing', 'at-anchor', 'pilot']).optional(),
      authorisedBy: name.optional(),
    }),
  },
  'door.closed': {
    title: { en: 'Door closed', zh: '关门' },
    data: z.strictObject({ door: name, locked: z.boolean().optional() }),
  },
  'door.locked': { title: { en: 'Door locked', zh: '锁紧门' }, data: z.strictObject({ door: name }) },
  'door.unlocked': {
    title: { en: 'Door unlocked', zh: '解除门的锁紧' },
    data: z.strictObject({
      door: name,
      reason: z.enum(['berthing', 'at-anchor', 'pilot']).optional(),
      authorisedBy: name.optional(),
    }),
  },
  'door.timed': {
    title: { en: 'Closing time of a door tested', zh: '水密门关闭时间试验' },
    data: z
      .strictObject({
        door: name,
        powerSeconds: positive.optional(),
        handSeconds: positive.optional(),
        alarmSeconds: nonNegative.optional(),
      })
      .refine((test) => (test.powerSeconds ?? test.handSeconds ?? test.alarmSeconds) !== undefined, {
        path: ['powerSeconds'],
        error: said(
          'is required, unless handSeconds or alarmSeconds is given',
          '必须填写，除非给出 handSeconds 或 alarmSeconds',
        ),
      }),
  },
  'door.central-closing-timed': {
    title: { en: 'Closing of all doors from the bridge tested', zh: '驾驶室集中关闭水密门试验' },
    data: z.strictObject({ closingSeconds: positive }),
  },
  'door.fault-found': {
    title: { en: 'Door fault found', zh: '发现门的故障' },
    data: z.strictObject({ door: name, fault: doorFault, description: text().optional() }),
  },
  'door.fault-cleared': {
    title: { en: 'Door fault cleared', zh: '排除门的故障' },
    data: z.strictObject({ door: name, fault: doorFault, actionTaken: text().optional() }),
  },
  'door-sensor.registered': {
    title: { en: 'Door sensor matched to its door', zh: '登记门传感器' },
    fromAshore: true,
    // With no door, the sensor is one that we are not to follow, such as a fire door's.
    data: z.strictObject({ sensor: name, door: name.optional() }),
  },
  'door-sensor.read': {
    title: { en: 'Door sensor changed', zh: '门传感器状态变化' },
    data: z.strictObject({
      sensor: name,
      reading: z.enum(['open', 'closed', 'secured', 'free', 'fault', 'silent']),
      panel: name.optional(),
      section: name.optional(),
      caption: name.optional(),
    }),
  },
  'door-sensor.counted': {
    title: { en: 'Open doors counted by the panel', zh: '门监控系统报告开启的门数' },
    data: z.strictObject({ section: name, openDoors: count }),
  },
  'door-sensor.panel-reported': {
    title: { en: 'State of the door panel', zh: '门监控系统状态' },
    data: z.strictObject({
      panel: name.optional(),
      condition: z.enum(['working', 'fault', 'silent']),
      nextWithinMinutes: z.number().min(1).max(10_080).optional(),
    }),
  },
  'anchor.dropped': {
    title: { en: 'Anchored at a safe anchorage', zh: '在安全锚地抛锚' },
    data: z.strictObject({ anchorage: name.optional() }),
  },
  'anchor.weighed': { title: { en: 'Anchor weighed', zh: '起锚' }, data: z.strictObject({}) },
  'scupper.opened': {
    title: { en: 'Scupper valve opened', zh: '打开泄水孔阀' },
    data: z.strictObject({ valve: name }),
  },
  'scupper.closed': {
    title: { en: 'Scupper valve closed', zh: '关闭泄水孔阀' },
    data: z.strictObject({ valve: name }),
  },
  'vehicle-deck.patrolled': {
    title: { en: 'Vehicle decks patrolled', zh: '巡查车辆甲板' },
    data: z.strictObject({ remarks: text().optional() }),
  },
  'vehicle-deck.surveillance-changed': {
    title: {
      en: 'Television watch on the vehicle decks started or stopped',
      zh: '车辆甲板电视监视启用或停用',
    },
    data: z.strictObject({ working: z.boolean() }),
  },
} satisfies EventDefinitions;

export const doorGlossary: Glossary = {
  door: ['Door', '门或开口'],
  'door.registered.kind': ['Kind of opening', '开口类型'],
  sliding: ['Sliding watertight door', '滑动式水密门'],
  'permitted-open': ['Door permitted to stay open', '准许保持开启的水密门'],
  'kind.cargo': ['Door between cargo spaces', '货物处所之间的水密门'],
  shell: ['Bow, stern or side door', '首门、尾门或舷门'],
  'portable-plate': ['Portable plate', '可移动板'],
  sidescuttle: ['Sidescuttle', '舷窗'],
  'ro-ro-access': ['Access below the ro-ro deck', '滚装甲板向下的通道'],
  'flood-barrier': ['Flood barrier', '挡水舱壁'],
  access: ['Access door or hatch', '通道门或舱口盖'],
  'kind.hatch': ['Cargo hatch cover', '货舱舱口盖'],
  'kind.weathertight': ['Weathertight door, scuttle or vent', '风雨密门、小舱盖或通风筒'],
  'reason.pilot': ['Boarding or landing a pilot', '引航员登离船'],
  sensor: ['Sensor', '传感器'],
  'door-sensor.read.reading': ['It shows', '显示状态'],
  'reading.open': ['Open', '开启'],
  'reading.closed': ['Closed', '关闭'],
  'reading.secured': ['Closed and locked', '关闭并锁紧'],
  'reading.free': ['Closed, not locked', '关闭但未锁紧'],
  'reading.fault': ['A fault', '故障'],
  'reading.silent': ['Nothing: it has fallen silent', '无信号'],
  panel: ['Door panel', '门监控系统'],
  'door-sensor.read.section': ['Section of the ship', '分区'],
  'door-sensor.counted.section': ['Section of the ship', '分区'],
  caption: ['The panel’s words for it', '监控系统中的名称'],
  openDoors: ['Doors open', '开启的门数'],
  'door-sensor.panel-reported.condition': ['It is', '状态'],
  'condition.working': ['Working', '工作正常'],
  'condition.fault': ['Out of order', '故障'],
  'condition.silent': ['Silent', '无信号'],
  nextWithinMinutes: ['Reports again within (minutes)', '下次报告时限（分钟）'],
  clearWidthM: ['Clear width (m)', '净开口宽度（米）'],
  joins: ['The two rooms it joins', '连通的两个舱室'],
  innerBow: ['Inner bow door', '船首内门'],
  mustLock: ['Must be locked at sea', '航行中须锁紧'],
  usedAtSea: ['Used at sea', '航行中使用'],
  sillHeightM: ['Sill above the baseline (m)', '窗槛距基线高度（米）'],
  tweenDeck: ['Between-decks space', '所在甲板间处所'],
  'reason.passage': ['Passage', '通行'],
  'reason.work': ['Work beside the door', '门旁作业'],
  'reason.test': ['Test', '试验'],
  'reason.emergency': ['Emergency', '紧急情况'],
  berthing: ['Approaching or leaving the berth', '靠离泊位'],
  'at-anchor': ['At a safe anchorage', '在安全锚地'],
  authorisedBy: ['Authorised by', '授权人'],
  locked: ['Locked', '已锁紧'],
  powerSeconds: ['Closing by power (s)', '动力关闭时间（秒）'],
  handSeconds: ['Closing by hand (s)', '手动关闭时间（秒）'],
  alarmSeconds: ['Alarm before the door moves (s)', '门移动前的报警时间（秒）'],
  closingSeconds: ['Time to close them all (s)', '全部关闭所需时间（秒）'],
  fault: ['Fault', '故障'],
  indicator: ['Indicator or alarm out of order', '指示器或报警器故障'],
  'leakage-detection': ['Leakage detection or television out of order', '漏水探测或电视监视故障'],
  leaking: ['Leaking', '渗漏'],
  mechanism: ['Closing or securing gear out of order', '关闭或紧固装置故障'],
  description: ['Description', '说明'],
  actionTaken: ['Action taken', '已采取的措施'],
  anchorage: ['Anchorage', '锚地'],
  valve: ['Valve', '阀'],
  remarks: ['Remarks', '备注'],
  working: ['Working', '工作正常'],
};
