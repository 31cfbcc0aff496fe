import type { CertificateKind } from '#events';
import { isDomestic, isRoRo, isTanker, type Particulars } from '../../ship/index.js';

export interface Item {
  readonly en: string;
  readonly zh: string;
  /** Left out, it is on every ship's list. */
  readonly ships?: (ship: Particulars) => boolean;
  /** Left out, it belongs to every survey. `fuller` is an intermediate or periodical survey, or a renewal. */
  readonly from?: 'fuller' | 'renewal';
}

export interface Section {
  readonly certificates: readonly CertificateKind[];
  readonly citation: string;
  readonly ships?: (ship: Particulars) => boolean;
  readonly documents?: readonly Item[];
  readonly examination?: readonly Item[];
}

const item = (en: string, zh: string, ships?: Item['ships']): Item => ({ en, zh, ships });
const atRenewal = (en: string, zh: string): Item => ({ en, zh, from: 'renewal' });
const atFuller = (en: string, zh: string, ships?: Item['ships']): Item => ({ en, zh, ships, from: 'fuller' });

const oilTanker = (ship: Particulars) => ship.type === 'oil-tanker';
const bulkCarrier = (ship: Particulars) => ship.type === 'bulk-carrier';
/** With no deadweight on record, tonnage is the cautious guide. */
const largeOilTanker = (ship: Particulars) =>
  oilTanker(ship) && (ship.deadweightT ?? 2 * ship.grossTonnage) >= 5000;

const rules = (chapter: number) => `China international survey rules, 1/${chapter}`;
const wholeShip = [
  'cargo-ship-safety',
  'passenger-safety',
  'special-purpose-safety',
  'domestic-safety',
] as const;

export const sections: readonly Section[] = [
  {
    certificates: ['iapp'],
    citation: `MARPOL VI/5; ${rules(18)}`,
    documents: [
      item('Record book of ozone-depleting substances, if any are on board', '消耗臭氧物质记录簿（如适用）'),
      item(
        'EIAPP certificate and approved technical file of each engine above 130 kW',
        '每台 130 kW 以上柴油机的 EIAPP 证书和经认可的技术案卷',
        (ship) => ship.keelLaidOn >= '2000-01-01',
      ),
      item(
        'Record book of engine parameters, or the approved monitoring manual',
        '发动机参数记录簿或经认可的船上监测手册',
        (ship) => ship.keelLaidOn >= '2000-01-01',
      ),
      item(
        'Approved method file of each engine above 5,000 kW and 90 litres a cylinder, where a method exists',
        '功率超过 5000 kW 且单缸排量 90 L 及以上柴油机的认可方法案卷（如有认可方法）',
        (ship) => ship.keelLaidOn >= '1990' && ship.keelLaidOn < '2000',
      ),
      item('Written changeover procedure, and the logged changeovers', '燃油转换书面程序和转换记录'),
      item(
        'Bunker delivery notes of the last three years, and the sealed samples',
        '近三年的燃油交付单和封存的燃油样品',
      ),
      item(
        'Scrubber approval, monitoring manual and compliance plan, if one is fitted',
        '废气滤清系统的认可文件、监测手册和符合计划（如设有）',
      ),
      item('VOC management plan, if she carries crude oil', 'VOC 管理计划（如载运原油）', oilTanker),
      item('Transfer procedure of the vapour collection system', '蒸气收集系统输送程序', isTanker),
      item(
        'Each incinerator’s type approval, manual and crew training record',
        '每台焚烧炉的型式认可证书、须知手册和船员培训记录',
      ),
    ],
    examination: [
      item(
        'Refrigerating plant in good order, with no banned substance newly installed and no deliberate release',
        '含消耗臭氧物质的设备维护良好，未新装禁用物质，无故意排放',
      ),
      item(
        'Engines unchanged beyond what their technical files allow',
        '柴油机的改动和调定未超出技术案卷的许可范围',
      ),
      item('Changeover arrangements, or the scrubber, working', '燃油转换装置或废气滤清系统工作正常'),
      item('Vapour collection system kept as approved', '蒸气收集系统按认可的布置维护', isTanker),
      item(
        'Incinerator tight, holding its outlet temperature and burning nothing prohibited',
        '焚烧炉无泄漏，出口温度符合要求，未焚烧受禁材料',
      ),
      atRenewal('Incinerator alarms and safety devices tested', '试验焚烧炉的报警器和安全装置'),
    ],
  },
  {
    certificates: ['safety-equipment', ...wholeShip],
    citation: `SOLAS I/7, I/8; ${rules(3)}`,
    documents: [
      item('Continuous synopsis record', '连续概要记录', (ship) => !isDomestic(ship)),
      item('Record of navigational activities, and the daily reports', '航行活动记录和每日报告'),
      item('International Code of Signals and IAMSAR volume III', '《国际信号规则》和 IAMSAR 手册第 III 卷'),
      item('AIS annual test report', '自动识别系统年度性能试验报告'),
      item(
        'Records of drills, and of the servicing of boats, rafts, falls and release gear',
        '演习记录，以及艇、筏、吊艇索和释放装置的检修记录',
      ),
    ],
    examination: [
      item('Survival craft, launching appliances and release gear', '救生艇筏、降落设备和释放装置'),
      item('Fire pumps, mains, extinguishers and fixed systems', '消防泵、消防总管、灭火器和固定式灭火系统'),
      item('Navigation lights, signals and bridge equipment', '航行灯、信号设备和驾驶室航行设备'),
      item('Inert gas and deck foam systems, where fitted', '惰性气体系统和甲板泡沫系统（如设有）', isTanker),
      atFuller('Fire detection, remote stops and closing devices tested', '试验探火系统、遥控切断和关闭装置'),
    ],
  },
  {
    certificates: ['safety-construction', ...wholeShip],
    citation: `SOLAS I/7, I/10; ${rules(4)}`,
    documents: [
      item(
        'As-built drawings, and approved drawings of any alteration',
        '建造时的结构图纸及经认可的改装图纸',
      ),
      item(
        'Ship structure access manual',
        '船舶结构通道手册',
        (ship) => (oilTanker(ship) || bulkCarrier(ship)) && ship.keelLaidOn >= '2006',
      ),
      item(
        'Evidence that nothing with asbestos has been installed since the last survey',
        '上次检验以来未安装含石棉材料的证明',
      ),
      item('Reports of the last two bottom inspections', '最近两次船底外部检查的报告'),
    ],
    examination: [
      item(
        'Main and auxiliary machinery, with control from the bridge and the control room',
        '主、辅机及其驾驶室和集控室遥控',
      ),
      item('Steering gear, emergency power and watertight doors', '操舵装置、应急电源和水密门'),
      item(
        'Safe working loads marked on towing and mooring fittings',
        '拖带和系泊设备的安全操作限制标识',
        (ship) => ship.keelLaidOn >= '2007',
      ),
      item(
        'Bilge alarms of the holds',
        '货舱污水阱水位报警器',
        (ship) => bulkCarrier(ship) || ship.type === 'general-cargo' || ship.type === 'container',
      ),
      item(
        'Water level detectors, and the pumping of spaces forward of the collision bulkhead',
        '水位探测器及防撞舱壁前处所的排放和泵吸系统',
        bulkCarrier,
      ),
      item('Ship identification number permanently marked', '船舶识别号的永久性标识'),
      atFuller('Ballast tanks opened up, as her age requires', '按船龄要求对压载舱进行内部检查'),
    ],
  },
  {
    certificates: ['safety-radio', ...wholeShip],
    citation: `SOLAS I/7, I/9; ${rules(6)}`,
    documents: [
      item(
        'Radio licence, operators’ certificates and radio log',
        '电台执照、无线电操作人员证书和无线电日志',
      ),
      item('EPIRB annual test and shore maintenance reports', '卫星应急无线电示位标的年度试验和岸基维修报告'),
    ],
    examination: [item('Radio installation and its reserve power', '无线电设备及其备用电源')],
  },
  {
    certificates: ['safety-construction', ...wholeShip],
    citation: 'SOLAS II-1/17-1, II-2/20, VI/5; China domestic rules 2020, 9/2.3.1',
    ships: isRoRo,
    documents: [item('Vehicle and cargo securing manual', '车辆和货物系固手册')],
    examination: [
      item('Vehicle securing devices', '车辆系固装置'),
      item(
        'Bow, stern and side doors: closing devices, indicators, cameras and leak detection',
        '首、尾门和舷门的关闭装置、指示器、电视监视和渗漏检测',
      ),
      item(
        'Drainage of the vehicle spaces, and the guards that keep scuppers clear',
        '滚装处所和特种处所的排水系统及排水口防堵措施',
      ),
      item('AIS working', 'AIS 设备工作正常'),
      item('Cables in the vehicle spaces undamaged', '滚装处所和特种处所电缆的完整性'),
      item('Anti-heeling system and stabilisers, where fitted', '防倾系统和减摇装置（如设有）'),
      item(
        'Link from the public address system to a passenger train’s, if she carries trains',
        '公共广播系统与旅客列车广播系统的连接（如适用）',
        (ship) => ship.type === 'ro-ro-passenger',
      ),
    ],
  },
  {
    certificates: ['load-line', 'domestic-safety'],
    citation: `Load Lines art. 14; ${rules(7)}`,
    documents: [
      item(
        'Approved stability information, and the stability instrument’s test print-out',
        '经批准的稳性资料和稳性仪测试结果',
      ),
    ],
    examination: [
      item('Load line marks; no alteration that affects the freeboard', '载重线标志；无影响干舷的改动'),
      item(
        'Hatches, doors, ventilators, air pipes, scuppers and guard rails',
        '舱口、门、通风筒、空气管、泄水孔和栏杆',
      ),
      item('Garbage chutes, spurling pipes and chain lockers', '垃圾排放滑道、锚链管和锚链舱'),
    ],
  },
  {
    certificates: ['iopp', 'domestic-safety'],
    citation: `MARPOL I/6; ${rules(8)}`,
    documents: [
      item('Oil record book and oil pollution emergency plan', '油类记录簿和油污应急计划'),
      item(
        'Manual and calibration certificate of the 15 ppm alarm, where fitted',
        '15ppm 舱底水报警器的手册和校准证书（如设有）',
      ),
      item(
        'Manual, approval, calibration certificate and records of the oil discharge monitor',
        '排油监控系统的手册、认可证书、校准证书和记录',
        oilTanker,
      ),
      item(
        'Access to shore-based damage stability and residual strength calculation',
        '破损稳性和剩余结构强度岸基快速响应程序',
        largeOilTanker,
      ),
    ],
    examination: [
      item('Oil filtering equipment, sludge tanks and discharge connection', '滤油设备、残油舱和排放接头'),
      item(
        'Fuel and ballast kept apart; no oil forward of the collision bulkhead',
        '燃油与压载水系统分隔；防撞舱壁前未装载油类',
      ),
      item('Seals of the oil discharge monitor', '排油监控系统的铅封', oilTanker),
      atFuller(
        'Separator, alarm and automatic stop tried in operation',
        '分离器、报警器和自动停止装置的运行试验',
      ),
    ],
  },
  {
    certificates: ['ispp'],
    citation: `MARPOL IV/4; ${rules(9)}`,
    documents: [
      item(
        'Type approval of the sewage plant, or the approved rate of discharge',
        '生活污水处理装置的型式认可证书或经批准的排放速率',
      ),
    ],
    examination: [
      item(
        'Sewage plant or holding tank, its piping and the standard connection',
        '生活污水处理装置或储存舱、管路和标准排放接头',
      ),
    ],
  },
  {
    certificates: ['bwm'],
    citation: 'BWM Convention E-1',
    documents: [
      item(
        'Ballast water management plan, record book and the system’s type approval',
        '压载水管理计划、记录簿和处理系统的型式认可证书',
      ),
    ],
    examination: [
      item('Treatment system, its monitoring and its calibration', '压载水处理系统及其监测和校准'),
    ],
  },
  {
    certificates: ['nls', 'chemical-fitness'],
    citation: `MARPOL II/8; IBC Code 1.5; ${rules(11)}`,
    documents: [
      item(
        'Marine pollution emergency plan, cargo record book and procedures manual',
        '船上海洋污染应急计划、货物记录簿和程序与布置手册',
      ),
      item(
        'Compatibility of cargoes with tank materials, linings and coatings',
        '货物与结构材料、衬里和涂层的兼容性资料',
      ),
    ],
    examination: [item('Cargo piping, venting, gauging and stripping', '货物管系、透气、液位测量和扫舱装置')],
  },
  {
    certificates: ['gas-fitness'],
    citation: `IGC Code 1.4; ${rules(12)}`,
    documents: [
      item(
        'Logs of the containment system, and of inert gas used',
        '货物围护系统操作记录簿和惰性气体使用量记录簿',
      ),
    ],
    examination: [
      item('Gas detection, cargo instruments and emergency shutdown', '气体探测、货物监测仪表和应急切断系统'),
    ],
  },
  {
    certificates: ['smc', 'doc'],
    citation: 'ISM Code 9, 12, 13',
    documents: [
      item('Internal audits, and master’s and management reviews', '内部审核、船长复查和管理复查记录'),
      item('Non-conformities, accidents and their corrective action', '不符合项、事故及其纠正措施'),
      item('Maintenance, drill and familiarisation records', '维护、演习和熟悉培训记录'),
    ],
  },
  {
    certificates: ['issc'],
    citation: 'ISPS Code A/10, A/19',
    documents: [
      item(
        'Approved security plan, and records of drills, audits and the last ten calls',
        '经批准的保安计划，以及演习、审核和最近十次挂靠港的记录',
      ),
    ],
    examination: [item('Security alert system and access control', '保安警报系统和通道控制')],
  },
  {
    certificates: ['mlc'],
    citation: 'MLC A5.1.3, appendix A5-I',
    documents: [
      item(
        'Declaration of compliance, employment agreements, wage and rest records, medical certificates and financial security',
        '海事劳工符合声明、就业协议、工资和休息记录、体检证书及财务担保',
      ),
    ],
    examination: [
      item('Accommodation, food, medical care and safety at work', '起居舱室、膳食、医疗和职业安全'),
    ],
  },
];

export const everySurvey: readonly Item[] = [
  item('The ship’s other statutory certificates, and her class certificate', '其他法定证书和船级证书'),
  item('Safe manning document and the crew’s certificates', '最低安全配员证书和船员证书'),
  item('Approval of any equipment fitted since the last survey', '上次检验以来新装设备的认可文件'),
];
