import { finderOf, partsOf, plain, unnumbered, wordsOf } from './spelling.js';

/** Each service's names, then others with `|` between. */
// prettier-ignore
export const serviceNames = {
  'internal-audit': ['ISM internal audit', '内部安全审核', 'internal safety audit|内审|内部审核'],
  'lightweight-survey': ['Lightweight survey', '空船重量检验', 'lightship survey|lightweight'],
  'falls-renewal': ['Renewal of the falls', '更换吊艇索', 'falls|lifeboat falls|lifeboat wires|davit wires|boat falls|吊艇索'],
  'launching-examination': ['Examination of launching and release gear', '降落设备与释放装置年度检查', 'lifeboat|lifeboat davit|davit|launching appliances|lifeboat launching appliances|lifeboat release gear|救生艇|救生艇及降落设备'],
  'winch-brake-test': ['Proof-load test of the winch brakes', '绞车制动器验证负荷试验', 'winch brake|davit load|lifeboat davit load|lifeboat load|lifeboat 5 yearly load|lifeboat davit 5 yearly load|davit winch brake|lifeboat winch brake|dynamic winch brake'],
  'release-gear-overhaul': ['Overhaul and load test of the release gear', '承载释放装置大修与负荷试验', 'on load release gear overhaul|lifeboat on load release 5 yearly|lifeboat release gear 5 yearly|lifeboat release gear overhaul|lifeboat hook overhaul|release gear load'],
  'raft-hook-overhaul': ['Overhaul and load test of the liferaft hooks', '救生筏自动释放钩大修与负荷试验', 'liferaft hook overhaul'],
  'liferaft-service': ['Servicing of the inflatable liferafts', '气胀式救生筏检修', 'liferaft|life raft|raft|救生筏'],
  'epirb-test': ['EPIRB annual test', '卫星应急无线电示位标年度试验', 'epirb apt|示位标|应急示位标'],
  'epirb-maintenance': ['EPIRB shore-based maintenance', '卫星应急无线电示位标岸基维修', 'epirb sbm|epirb 岸基维修'],
  'ais-test': ['AIS annual test', '自动识别系统年度性能试验', 'ais apt|automatic identification system'],
  'gangway-wires': ['Renewal of the gangway wires', '更换舷梯钢丝绳', 'gangway falls|accommodation ladder wires|accommodation ladder falls|舷梯钢丝'],
  'bilge-alarm-calibration': ['Calibration of the 15 ppm bilge alarm', '15ppm 舱底水报警器校准', '15 ppm|15 ppm alarm|15 ppm monitor|ows 15 ppm|ows 15 ppm alarm|oil content meter|ocm|ows|15ppm 报警器'],
  'stability-instrument-test': ['Stability instrument test', '稳性仪定期测试', 'loading computer|loading instrument|loadicator|装载仪'],
  'vdr-test': ['VDR annual performance test', '航行数据记录仪年度性能试验', 'svdr|s vdr|vdr apt|svdr apt|vdr coc|vdr apt coc|vdr compliance|voyage data recorder|simplified voyage data recorder|航行数据记录仪'],
  'extinguisher-service': ['Inspection of the fire extinguishers', '灭火器年度检查', 'extinguishers|portable extinguishers|portable fire extinguishers|灭火器|手提式灭火器'],
  'extinguisher-pressure-test': ['Pressure test of the fire extinguishers', '灭火器水压试验', 'extinguisher pressure|portable fire extinguisher pressure'],
  'co2-service': ['Inspection of the fixed CO₂ system', '固定式二氧化碳灭火系统检查', 'co2|fixed co2|co2 system|fixed co2 installation|fixed co2 fire extinguishing system|co2 cylinder weighing|co2 cylinder level|二氧化碳灭火系统|固定式 co2 灭火系统|co2 系统'],
  'co2-pressure-test': ['Pressure test of the CO₂ cylinders', '二氧化碳钢瓶水压试验', 'co2 pressure|co2 bottle pressure'],
  'foam-analysis': ['Analysis of the foam concentrate', '泡沫液化验', 'foam sample|foam concentrate|foam sample analysis'],
  'breathing-set-service': ['Inspection of the breathing apparatus', '呼吸器年度检查', 'scba|ba sets|breathing sets|self contained breathing apparatus|呼吸器|空气呼吸器|消防员呼吸器'],
  'breathing-set-pressure-test': ['Pressure test of the breathing apparatus cylinders', '呼吸器气瓶水压试验', 'scba pressure|scba cylinder pressure|ba cylinder pressure|breathing apparatus pressure'],
  'eebd-service': ['Inspection of the escape breathing devices (EEBD)', '紧急逃生呼吸装置检查', 'eebd|emergency escape breathing devices'],
  'immersion-suit-test': ['Air pressure test of the immersion suits', '救生服气密试验', 'immersion suits|immersion suit pressure|immersion suit air|immersion suit 3 yearly|immersion suit 3 yearly air|survival suits|救生服|保温救生服'],
  'lifejacket-service': ['Servicing of the inflatable lifejackets', '气胀式救生衣检修', 'inflatable life jackets'],
  'hydrostatic-release': ['Service or renewal of the hydrostatic releases', '静水压力释放器检修或换新', 'hru|hydrostatic release unit|liferaft hru|静水压力释放器'],
  pyrotechnics: ['Renewal of the pyrotechnics', '烟火信号换新', 'pyros|flares|distress flares|distress signals|rockets flares|烟火信号'],
  'lifting-gear-examination': ['Thorough examination of the lifting gear', '起重设备年度全面检查', 'cargo gear|cranes|lifting appliances|起重设备|起货设备'],
  'lifting-gear-load-test': ['Load test of the lifting gear', '起重设备负荷试验', 'cargo gear load|crane load|lifting appliances load|cargo gear quinquennial|cargo gear 5 yearly load|起货设备吊重试验'],
  'compass-adjustment': ['Adjustment of the magnetic compass', '磁罗经自差校正', 'magnetic compass|compass|deviation card|compass deviation card|magnetic compass deviation card|compass deviation|deviation table|compass swing|磁罗经|磁罗经校正|磁罗经自差表'],
} as const satisfies Record<string, readonly [en: string, zh: string, also: string]>;

export type ServiceKind = keyof typeof serviceNames;
export const serviceKinds = Object.keys(serviceNames) as ServiceKind[];

export interface NamedService {
  /** Its kind, or else the name, which is then an item of the company's own. */
  readonly service: string;
  readonly kind?: ServiceKind;
  /** The boat, raft or side that the name gives. */
  readonly unit?: string;
}

/** What was done to it, which goes without saying. "Monthly" or "five-yearly" would make it other work. */
const WORK =
  /\b(?:annual|yearly(?<!\d[- ]?yearly|five[- ]yearly)|thorough|performance|periodic|servic(?:e|ing)|inspection|examination|test(?:ing)?|check|calibration|renewal|replacement|expiry|report|record)s?\b|年度|年检|检修|检验|检查|检测|试验|测试|校准|报告/g;

const meaningOf = (text: string) =>
  wordsOf(
    plain(text)
      .replace(WORK, ' ')
      .replace(/\bhydro(?:static)?\b(?! release)/, 'pressure'),
  );

const find = finderOf(
  serviceKinds.map((kind) => {
    const [en, zh, also] = serviceNames[kind];
    return [kind, [kind, en, zh, ...also.split('|')]] as const;
  }),
  meaningOf,
);

const UNIT =
  /(?:\bno\.?\s*|#)\d+\w*|\b(?:port|starboard|stbd|fwd|forward|aft)(?: side)?\b|\b\d+ ?(?:persons?|pers|pax|p|man)\b|\b\d{1,2}$|\d+\s*号|[左右]舷/gi;

/** What the name of a service or test means, in any case and spelling. */
export function serviceNamed(text: string): NamedService {
  const kindOf = (name: string) => {
    const kinds = new Set(
      partsOf(name)
        .map(meaningOf)
        .filter((words) => words.length > 0)
        .map(find),
    );
    return find(meaningOf(name)) ?? (kinds.size === 1 ? [...kinds][0] : undefined);
  };
  const bare = unnumbered(text).trim();
  const kind = Object.hasOwn(serviceNames, text) ? (text as ServiceKind) : kindOf(bare);
  if (kind) return { service: kind, kind };
  const ofUnit = kindOf(bare.replace(UNIT, ' '));
  return ofUnit
    ? { service: ofUnit, kind: ofUnit, unit: bare.match(UNIT)?.join(' ') }
    : { service: text.trim() };
}
