import {
  isChinaDomestic,
  isInternational,
  isPassengerShip,
  isRoRo,
  type Particulars,
} from '../../../ship/index.js';
import { atFuller, item, type Section, wholeShip } from './section.js';

const domesticFerry = (ship: Particulars) => isChinaDomestic(ship) && ship.type === 'ro-ro-passenger';

/** What no declaration can show, and a surveyor must see. */
export const designSections: readonly Section[] = [
  {
    certificates: ['safety-equipment', ...wholeShip],
    citation: 'SOLAS II-2/9, 10, 19; III/6, 20, 31',
    ships: isInternational,
    documents: [
      item(
        'Proof load tests of boats, winch brakes and release gear',
        '艇、绞车制动器和释放装置的验证负荷试验记录',
      ),
      item(
        'Document of compliance and stowage plan, if she carries dangerous goods',
        '危险货物适装证书和积载图（如载运危险货物）',
      ),
    ],
    examination: [
      item(
        'Rafts, boats and locating devices as declared, and ready to hand',
        '艇筏和搜救定位装置与申报一致，且随时可用',
      ),
      item(
        'Boats marked with their persons; first-aid kits complete and in date',
        '救生艇标明核准乘员；急救医药箱齐全有效',
      ),
      item(
        'Ventilation, bilge pumping, protective clothing and extinguishers for dangerous goods, if carried',
        '危险货物处所的通风、舱底排水、防护服和灭火器（如载运）',
      ),
      item(
        'Gaps and sills of fire doors; materials and dampers of ducts',
        '防火门的空隙和门槛；导管的材料和挡火闸',
      ),
    ],
  },
  {
    certificates: ['safety-construction', ...wholeShip],
    citation: 'SOLAS II-1/3-2, 16',
    ships: (ship) => isInternational(ship) && ship.keelLaidOn >= '2009-01-01',
    documents: [
      item(
        'Coating technical file, and the watertight doors’ pressure tests',
        '涂层技术文件和水密门压力试验报告',
      ),
    ],
    examination: [atFuller('Coatings of ballast tanks and double sides', '压载舱和双舷侧处所的保护涂层')],
  },
  {
    certificates: ['passenger-safety'],
    citation: 'SOLAS II-1/22-1, 41.6; II-2/10.10.2.6, 21 to 23',
    ships: (ship) => isPassengerShip(ship) && ship.keelLaidOn >= '2010-07-01',
    documents: [
      item(
        'Assessment of her systems after a fire or flooding, if required',
        '失火或进水后的系统能力评估（如适用）',
      ),
    ],
    examination: [
      item(
        'Safe areas: ventilation, medical space and ways to the boats',
        '安全区的通风、医疗处所和通往救生设备的通道',
      ),
      item(
        'Safety centre: its controls, communications and access to the bridge',
        '安全中心的控制、通信和通往驾驶室的入口',
      ),
      item(
        'Flooding sensors low in each space and on each deck, with their alarms',
        '各处所和各层甲板低处的进水传感器及其报警',
      ),
      item(
        'Supplementary lights in cabins, and the recharging of breathing air',
        '舱室辅助照明和呼吸气瓶充装设备',
      ),
    ],
  },
  {
    certificates: ['safety-construction', ...wholeShip],
    citation: 'SOLAS II-2/20; China domestic rules 2020, 9/4.3.9',
    ships: isRoRo,
    examination: [
      item(
        'Vehicle spaces’ fans: separate, alarmed on the bridge and closed from outside',
        '车辆处所通风系统独立、驾驶室有报警、可从外部关闭',
      ),
      item(
        'Electrical equipment safe in petrol vapour; no other source of ignition',
        '电气设备适用于汽油蒸气环境，无其他引燃源',
      ),
      item(
        'Fixed extinguishing system, its valves, marks and spare nozzles',
        '固定式灭火系统及其阀门、标识和备用喷嘴',
      ),
      item(
        'Scupper and drainage valves worked from outside the space',
        '泄水孔和排水系统的阀门可在处所外操作',
      ),
    ],
  },
  {
    certificates: ['passenger-safety', 'domestic-safety'],
    citation: 'China domestic rules 2020, 9/1.3, 1.6, 3.2.3, 4.2 to 4.4, 4.6.2',
    ships: domesticFerry,
    documents: [
      item('Evacuation analysis, and the approved plan of fire divisions', '撤离分析和经批准的防火分隔图'),
    ],
    examination: [
      item('Insulation, penetrations and closures of fire divisions', '耐火分隔的隔热、贯穿件和关闭装置'),
      item(
        'Escape routes direct, clear, marked and railed; plans posted; furniture fixed',
        '脱险通道直接、通畅、有标识和扶手；张贴平面图；家具已固定',
      ),
      item(
        'Aisles on the vehicle decks marked, and a call point at each exit',
        '车辆甲板过道有标识，每个出口设手动报警按钮',
      ),
      item(
        'No opening of a vehicle space endangers boats, rafts or accommodation',
        '车辆处所的开口不危及艇筏和起居处所',
      ),
      item(
        'Fenders and deck coatings non-combustible; lift trunks under pressure',
        '防撞护板和防滑涂层为不燃材料；电梯围阱保持正压',
      ),
      item(
        'Rafts with locating devices marked; helicopter area clear, if required',
        '装有搜救定位装置的救生筏有标识；直升机区域无障碍（如适用）',
      ),
      item(
        'Supplementary emergency lighting; fire-resistant cables to essential systems',
        '附加应急照明；重要系统的耐火电缆',
      ),
      item(
        'Weathertight inner door behind a visor or side-hinged bow door',
        '罩壳式或边铰链式首门后的风雨密内门',
        (ship) => ship.roRoClass === 1,
      ),
      item(
        'Platforms and stairs for a passenger train, if she carries one',
        '旅客列车的月台和梯道（如载运）',
      ),
    ],
  },
  {
    certificates: ['passenger-safety'],
    citation: 'SOLAS II-1/20.2',
    examination: [
      item(
        'Means of treating oily ballast, if fuel tanks take ballast',
        '含油压载水的处理设施（如燃油舱装压载水）',
      ),
    ],
  },
  {
    certificates: ['modu-safety'],
    citation: 'IS Code B/2.6.3.2, B/8.5.4',
    documents: [
      item('Procedure and time to reach the severe storm condition', '转入强风暴状态的程序和所需时间'),
      item('Record of changes to the lightship', '空船重量变更记录'),
    ],
  },
  {
    certificates: ['load-line', 'safety-construction', 'class'],
    citation: 'IS Code B/7.1.3, B/7.8.3',
    ships: (ship) => ship.type === 'fishing',
    examination: [
      item(
        'Sheer, pound boards and wooden hatch covers; freeing ports clear',
        '舷弧、拦鱼板和木质舱口盖；排水舷口通畅',
      ),
    ],
  },
  {
    certificates: ['special-purpose-safety'],
    citation: 'SPS Code 2008, 3.2, 5.2, 7',
    documents: [item('Safety assessment of dangerous stores', '作为船舶物料的危险品的安全评估')],
    examination: [
      item(
        'Steering gear and unattended machinery, as her number of persons requires',
        '按核定人数要求的操舵装置和无人值班机器处所',
      ),
    ],
  },
];
