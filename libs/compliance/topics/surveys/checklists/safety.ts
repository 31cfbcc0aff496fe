import { isChinaDomestic, isRoRo, isTanker, type Particulars } from '../../../ship/index.js';
import { atFuller, item, oilTanker, type Section, surveyRules, wholeShip } from './section.js';

const bulkCarrier = (ship: Particulars) => ship.type === 'bulk-carrier';

export const safetySections: readonly Section[] = [
  {
    certificates: ['safety-equipment', ...wholeShip],
    citation: `SOLAS I/7, I/8; ${surveyRules(3)}`,
    documents: [
      item('Continuous synopsis record', '连续概要记录', (ship) => !isChinaDomestic(ship)),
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
    citation: `SOLAS I/7, I/10; ${surveyRules(4)}`,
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
    citation: `SOLAS I/7, I/9; ${surveyRules(6)}`,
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
    citation: `Load Lines art. 14; ${surveyRules(7)}`,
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
