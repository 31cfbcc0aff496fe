import { isTanker, type Particulars } from '../../../ship/index.js';
import { atFuller, atRenewal, item, oilTanker, type Section, surveyRules } from './section.js';

/** With no deadweight on record, tonnage is the cautious guide. */
const largeOilTanker = (ship: Particulars) =>
  oilTanker(ship) && (ship.deadweightT ?? 2 * ship.grossTonnage) >= 5000;

export const pollutionSections: readonly Section[] = [
  {
    certificates: ['iapp'],
    citation: `MARPOL VI/5; ${surveyRules(18)}`,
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
      item(
        'IEE certificate, the SEEMP, and any EEXI technical file',
        '国际能效证书、船舶能效管理计划和 EEXI 技术案卷（如适用）',
      ),
      item(
        'Confirmations of SEEMP parts II and III, with any corrective plan',
        '船舶能效管理计划第 II、III 部分的符合确认书和纠正行动计划（如有）',
        (ship) => ship.grossTonnage >= 5000,
      ),
      item(
        'Statements of Compliance for the yearly fuel report and CII rating',
        '年度油耗报告和营运碳强度评级的符合声明',
        (ship) => ship.grossTonnage >= 5000,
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
    certificates: ['iopp', 'domestic-safety'],
    citation: `MARPOL I/6; ${surveyRules(8)}`,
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
    citation: `MARPOL IV/4; ${surveyRules(9)}`,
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
    citation: `MARPOL II/8; IBC Code 1.5; ${surveyRules(11)}`,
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
    citation: `IGC Code 1.4; ${surveyRules(12)}`,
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
];
