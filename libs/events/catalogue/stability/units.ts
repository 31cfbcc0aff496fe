import { z } from 'zod';
import type { Glossary } from '../../definition.js';
import { name, nonNegative, positive } from '../../fields.js';
import { table } from './parts.js';

export const unitMode = z.enum(['operating', 'transit', 'storm', 'sheltered']);

/** What a drilling unit's booklet adds (IS Code B/2.6). */
export const unitTables = {
  windElements: table(
    {
      name: name.optional(),
      draughtM: positive.optional(),
      heelDeg: z.number().min(0).max(90).optional(),
      shape: z.enum([
        'spherical',
        'cylindrical',
        'flat',
        'clustered-houses',
        'wires',
        'derrick',
        'exposed-beams',
        'small-parts',
        'isolated',
      ]),
      areaM2: positive,
      heightM: nonNegative,
      truss: z.boolean().optional(),
    },
    5000,
  ).optional(),
  lateralResistance: table({ draughtM: positive, belowWaterM: nonNegative }, 200).optional(),
  twinPontoons: z
    .strictObject({
      survivalDraughtM: positive,
      freeboardM: positive,
      bmM: positive,
      waterplaneM2: positive,
      waterplaneInertiaM4: positive,
      pontoonLengthM: positive,
      pontoonSpacingM: positive,
      columnSpacingM: positive,
      columnsM3: positive,
      pontoonsM3: positive,
      buoyantM3: positive,
      downfloodingHeightM: positive,
      downfloodingOffsetM: nonNegative,
    })
    .optional(),
};

export const unitGlossary: Glossary = {
  unitMode: ["A drilling unit's mode", '钻井平台作业方式'],
  'unitMode.operating': ['Operating', '作业状态'],
  'unitMode.transit': ['In transit', '调遣状态'],
  'unitMode.storm': ['Severe storm', '强风暴状态'],
  'unitMode.sheltered': ['Limited to sheltered waters', '限于遮蔽区域作业'],
  windElements: ["A drilling unit's surfaces exposed to wind", '钻井平台受风构件'],
  heelDeg: ['Heel (°)', '横倾角（度）'],
  shape: ['Shape', '形状'],
  'shape.spherical': ['Spherical', '球形'],
  'shape.cylindrical': ['Cylindrical', '圆柱形'],
  'shape.flat': ['Large and flat: hull, deckhouse', '大的平面（船体、甲板室）'],
  'shape.clustered-houses': ['Clustered deckhouses', '成群的甲板室'],
  'shape.wires': ['Wires', '钢索'],
  'shape.derrick': ['Derrick', '钻井架'],
  'shape.exposed-beams': ['Exposed beams under the deck', '甲板下暴露的梁和桁'],
  'shape.small-parts': ['Small parts', '小部件'],
  'shape.isolated': ['Isolated: crane, beam', '孤立结构（起重机、梁）'],
  'booklet.approved.heightM': ['Centre above the water (m)', '形心距水面高度（米）'],
  truss: ['Open truss, given by its outline', '开式桁架，面积按外廓计'],
  lateralResistance: ['Centre of lateral resistance', '水下侧向阻力中心'],
  belowWaterM: ['Below the water (m)', '距水面深度（米）'],
  twinPontoons: ['Twin pontoons, for the storm criteria of B/2.6.4', '双浮箱参数（用于 B/2.6.4 强风暴衡准）'],
  survivalDraughtM: ['Survival draught (m)', '残存吃水（米）'],
  freeboardM: ['Least freeboard (m)', '最小干舷（米）'],
  bmM: ['BM (m)', '稳心半径 BM（米）'],
  waterplaneM2: ['Waterplane (m²)', '水线面面积（平方米）'],
  waterplaneInertiaM4: ["Waterplane's second moment (m⁴)", '水线面惯性矩（米⁴）'],
  pontoonLengthM: ['Length of a pontoon (m)', '浮体长度（米）'],
  pontoonSpacingM: ["Between the pontoons' centrelines (m)", '浮体中心线间距（米）'],
  columnSpacingM: ['Between the corner columns, lengthwise (m)', '角隅立柱纵向间距（米）'],
  columnsM3: ['Volume of the columns (m³)', '立柱总体积（立方米）'],
  pontoonsM3: ['Volume of the pontoons (m³)', '浮体总体积（立方米）'],
  buoyantM3: ['Volume of pontoons, columns and bracings (m³)', '浮体、立柱和撑柱总体积（立方米）'],
  downfloodingHeightM: ['First opening above the water (m)', '最先进水开口距水面高度（米）'],
  downfloodingOffsetM: ['That opening from the axis of heel (m)', '该开口距倾斜轴（米）'],
};
