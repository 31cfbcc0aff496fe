import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { count, name, nonNegative, positive } from '../../fields.js';
import { oneOf, within } from './choices.js';

const items = {
  liferaft: ['Liferafts', '救生筏'],
  lifeboat: ['Lifeboats', '救生艇'],
  'free-fall-lifeboat': ['Free-fall lifeboat', '自由降落救生艇'],
  'rescue-boat': ['Rescue boat', '救助艇'],
  'locating-device': ['Locating devices (SART)', '搜救定位装置'],
  'raft-locating-device': ['Locating devices in rafts', '救生筏内的搜救定位装置'],
  'helicopter-pick-up-area': ['Helicopter pick-up area', '直升机搭乘区域'],
  'helicopter-landing-area': ['Helicopter landing area', '直升机降落区域'],
  'breathing-apparatus': ['Breathing apparatus required', '规定配备的呼吸器'],
  'air-compressor': ['Breathing air compressor (l/min)', '呼吸空气压缩机（升/分）'],
  'air-store': ['Breathing air store (l)', '高压储气系统（升）'],
} as const;

const supplies = {
  bandage: ['Bandages', '绷带'],
  gauze: ['Gauze', '纱布'],
  'triangular-bandage': ['Triangular bandages', '三角巾绷带'],
  tape: ['Adhesive tape', '医用胶布'],
  'cotton-wool': ['Cotton wool', '药棉'],
  tourniquet: ['Tourniquets', '止血带'],
  forceps: ['Forceps', '镊子'],
  scissors: ['Scissors', '绷带剪'],
  'safety-pin': ['Safety pins', '别针'],
  alcohol: ['Alcohol (ml)', '酒精（毫升）'],
  plaster: ['Plasters', '创可贴'],
  'burn-ointment': ['Burn ointment', '烫伤膏'],
  'eye-ointment': ['Eye ointment', '金霉素眼膏'],
  painkiller: ['Painkillers', '止痛片'],
  'co-trimoxazole': ['Co-trimoxazole', '复方新诺明'],
} as const;

export const outfitEvents = {
  'outfit.declared': {
    title: { en: 'Outfit declared', zh: '申报救生和消防设备' },
    fromAshore: true,
    data: z.strictObject({
      item: oneOf(items),
      unit: name.optional(),
      side: z.enum(['port', 'starboard', 'end']).optional(),
      count: count.optional(),
      capacity: positive.optional(),
      massKg: positive.optional(),
      transferable: z.boolean().optional(),
      proofLoadKg: positive.optional(),
      floatFree: z.boolean().optional(),
      boardingRamp: z.boolean().optional(),
      selfRighting: z.boolean().optional(),
    }),
  },
  'first-aid-kit.declared': {
    title: { en: 'First-aid kit declared', zh: '申报急救医药箱' },
    fromAshore: true,
    data: z.strictObject({
      unit: name,
      inRaft: z.boolean(),
      contents: z.array(z.strictObject({ supply: oneOf(supplies), count: nonNegative })).max(100),
    }),
  },
} satisfies EventDefinitions;

export const outfitGlossary: Glossary = {
  ...within('item', items),
  ...within('supply', supplies),
  'item.proof-load': ['Proof load', '验证负荷'],
  'outfit.declared.item': ['Item', '设备'],
  'side.end': ['Forward or aft', '船首或船尾'],
  count: ['Number', '数量'],
  capacity: ['Capacity of each', '每件的乘员定额或容量'],
  'outfit.declared.massKg': ['Mass of each, equipped (kg)', '每件连同属具的质量（千克）'],
  transferable: ['Easily moved from side to side', '易于舷到舷转移'],
  proofLoadKg: ['Proof load (kg)', '验证负荷（千克）'],
  floatFree: ['Float-free', '自浮式存放'],
  boardingRamp: ['Boarding ramp', '登筏踏板'],
  selfRighting: ['Self-righting or reversible', '自扶正或两面可用'],
  inRaft: ['In a liferaft', '用于救生筏'],
  contents: ['Contents', '药品'],
  supply: ['Supply', '品名'],
};
