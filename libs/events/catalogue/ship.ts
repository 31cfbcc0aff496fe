import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import {
  bothOrNeitherCoordinate,
  count,
  day,
  flag,
  lat,
  lon,
  name,
  nonNegative,
  port,
  positive,
  text,
} from '../fields.js';

export const vesselType = z.enum([
  'general-cargo',
  'bulk-carrier',
  'container',
  'oil-tanker',
  'chemical-tanker',
  'gas-carrier',
  'ro-ro-cargo',
  'passenger',
  'ro-ro-passenger',
  'offshore-supply',
  'special-purpose',
  'fishing',
  'pontoon',
]);
export type VesselType = z.infer<typeof vesselType>;

const portCall = { port, lat: lat.optional(), lon: lon.optional() };

export const shipEvents = {
  'vessel.registered': {
    title: { en: 'Vessel registered', zh: '登记船舶' },
    data: z.strictObject({
      name,
      flag,
      type: vesselType,
      grossTonnage: positive,
      keelLaidOn: day,
      lengthM: positive,
      breadthM: positive,
      depthM: positive,
      trade: z.enum(['international', 'china-domestic']).optional(),
      serviceSpeedKn: positive.optional(),
      passengers: count.optional(),
      roRoClass: z.literal([1, 2, 3]).optional(),
      mmsi: z
        .string()
        .regex(/^\d{9}$/, 'must be nine digits')
        .optional(),
      contractedOn: day.optional(),
      deliveredOn: day.optional(),
      deadweightT: positive.optional(),
      personsOnBoard: count.optional(),
    }),
  },
  'vessel.flag-changed': {
    title: { en: 'Flag changed', zh: '变更船旗' },
    data: z.strictObject({ flag }),
  },
  'vessel.withdrawn': {
    title: { en: 'Vessel left the fleet', zh: '船舶退出船队' },
    data: z.strictObject({ reason: text() }),
  },
  'voyage.departed': {
    title: { en: 'Departed', zh: '离港' },
    data: z
      .strictObject({
        ...portCall,
        destination: name.optional(),
        beaufort: z.int().min(0).max(17).optional(),
        waveHeightM: nonNegative.optional(),
        expectedDays: positive.optional(),
      })
      .superRefine(bothOrNeitherCoordinate),
  },
  'voyage.arrived': {
    title: { en: 'Arrived', zh: '抵港' },
    data: z.strictObject(portCall).superRefine(bothOrNeitherCoordinate),
  },
  'position.reported': {
    title: { en: 'Position', zh: '船位报告' },
    data: z.strictObject({
      lat,
      lon,
      courseDeg: z.number().min(0).max(360).optional(),
      speedKn: z.number().min(0).max(102).optional(),
    }),
  },
} satisfies EventDefinitions;

export const shipGlossary: Glossary = {
  id: ['Event id', '事件编号'],
  vessel: ['Vessel', '船舶'],
  occurredAt: ['Time', '发生时间'],
  name: ['Name', '名称'],
  flag: ['Flag', '船旗'],
  type: ['Type', '类型'],
  grossTonnage: ['Gross tonnage', '总吨位'],
  keelLaidOn: ['Keel laid on', '安放龙骨日期'],
  lengthM: ['Length (m)', '船长（米）'],
  breadthM: ['Breadth (m)', '船宽（米）'],
  depthM: ['Depth (m)', '型深（米）'],
  trade: ['Trade', '航区'],
  serviceSpeedKn: ['Service speed (kn)', '服务航速（节）'],
  passengers: ['Passengers', '乘客定额'],
  roRoClass: ['Ro-ro class', '客滚船类别'],
  mmsi: ['MMSI', '水上移动业务标识码'],
  contractedOn: ['Building contract on', '建造合同日期'],
  deliveredOn: ['Delivered on', '交船日期'],
  deadweightT: ['Deadweight (t)', '载重量（吨）'],
  personsOnBoard: ['Persons certified', '核定人数'],
  reason: ['Reason', '原因'],
  port: ['Port', '港口'],
  lat: ['Latitude', '纬度'],
  lon: ['Longitude', '经度'],
  destination: ['Destination', '目的港'],
  beaufort: ['Wind force (Beaufort)', '风级（蒲氏）'],
  waveHeightM: ['Wave height (m)', '浪高（米）'],
  expectedDays: ['Expected days at sea', '预计航行天数'],
  courseDeg: ['Course (°)', '航向（度）'],
  speedKn: ['Speed (kn)', '航速（节）'],
  international: ['International', '国际航行'],
  'china-domestic': ['China domestic', '国内航行'],
  'general-cargo': ['General cargo ship', '杂货船'],
  'bulk-carrier': ['Bulk carrier', '散货船'],
  container: ['Container ship', '集装箱船'],
  'oil-tanker': ['Oil tanker', '油船'],
  'chemical-tanker': ['Chemical tanker', '化学品船'],
  'gas-carrier': ['Gas carrier', '气体运输船'],
  'ro-ro-cargo': ['Ro-ro cargo ship', '滚装货船'],
  passenger: ['Passenger ship', '客船'],
  'ro-ro-passenger': ['Ro-ro passenger ship', '客滚船'],
  'offshore-supply': ['Offshore supply vessel', '近海供应船'],
  'special-purpose': ['Special purpose ship', '特种用途船'],
  fishing: ['Fishing vessel', '渔船'],
  pontoon: ['Pontoon', '方驳'],
};
