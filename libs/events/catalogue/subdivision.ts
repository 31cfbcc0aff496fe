import { faultInMesh } from '#naval';
import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { count, name, nonNegative, positive, signed } from '../fields.js';
import { refuse, said } from '../said.js';

const coordinate = z.number().min(-10_000).max(10_000);
const vertex = z.int().min(0);

export const hullPoint = z.tuple([coordinate, coordinate, coordinate]);

const hull = z
  .strictObject({
    vertices: z.array(hullPoint).min(4).max(150_000),
    triangles: z
      .array(z.tuple([vertex, vertex, vertex]))
      .min(4)
      .max(50_000),
  })
  .superRefine((mesh, context) => {
    const message = context.issues.length === 0 && faultInMesh(mesh);
    if (message) refuse(context, [], { en: message, zh: `不是封闭且朝向一致的船体网格（${message}）` });
  });

export const hullBoxes = z
  .array(
    z
      .tuple([signed, signed, signed, signed, signed, signed])
      .refine(
        ([x1, x2, y1, y2, z1, z2]) => x1 < x2 && y1 < y2 && z1 < z2,
        said(
          'must be [x1, x2, y1, y2, z1, z2], with the smaller of each pair first',
          '须为 [x1, x2, y1, y2, z1, z2]，每对中较小者在前',
        ),
      ),
  )
  .min(1)
  .max(50);

const room = z
  .strictObject({
    room: name,
    permeability: z.number().min(0).max(1).optional(),
    use: z
      .enum([
        'stores',
        'accommodation',
        'machinery',
        'void',
        'liquid',
        'dry-cargo',
        'container',
        'ro-ro',
        'cargo-liquid',
        'timber',
        'wood-chip',
      ])
      .optional(),
    boxes: hullBoxes,
  })
  .refine(
    (given) => given.permeability !== undefined || given.use,
    said('must have a permeability or a use', '须给出渗透率或用途'),
  );

const opening = z.strictObject({
  opening: name,
  kind: z.enum([
    'unprotected',
    'weathertight',
    'evacuation-route',
    'escape-hatch',
    'control-station',
    'ro-ro-access',
    'sidescuttle',
    'shell-port',
    'well',
  ]),
  xM: coordinate,
  yM: coordinate,
  zM: coordinate,
  /** The room that it leads into from outside, or the two that it joins. */
  rooms: z.array(name).min(1).max(2).optional(),
});

const connection = z
  .strictObject({
    rooms: z.tuple([name, name]),
    equalisationS: nonNegative.optional(),
    crossFlooding: z.boolean().optional(),
    areaM2: positive.optional(),
    frictionSum: z.number().min(1).max(1000).optional(),
    volumeM3: positive.optional(),
    firstHeadM: positive.optional(),
    lastHeadM: nonNegative.optional(),
  })
  .refine(
    ({ equalisationS, areaM2, frictionSum }) => equalisationS !== undefined || (areaM2 && frictionSum),
    {
      path: ['equalisationS'],
      error: said(
        'is required, or both areaM2 and frictionSum',
        '必须填写，或同时填写 areaM2 和 frictionSum',
      ),
    },
  );

const condition = z.strictObject({ draughtM: positive, kgM: signed, trimM: signed.optional() });

export const lateralArea = z.strictObject({ areaM2: nonNegative, centreM: signed });

const subdivision = z.strictObject({
  subdivisionLengthM: positive,
  aftTerminalM: signed,
  zonesM: z.array(signed).min(2).max(101),
  gapZones: z.array(z.int().min(1)).max(100).optional(),
  hull,
  rooms: z.array(room).min(1).max(1000),
  conditions: z.strictObject({ deepest: condition, partial: condition, light: condition }),
  openings: z.array(opening).max(2000).optional(),
  /** Cross-flooding ducts, and boundaries that slow the water but do not stop it. */
  connections: z.array(connection).max(1000).optional(),
  deckTimber: z
    .strictObject({ boxes: hullBoxes, draughtM: positive, deepestKgM: signed, partialKgM: signed })
    .optional(),
  bulkheadDeckM: positive.optional(),
  furtherTrims: z
    .array(z.strictObject({ trimM: signed, deepestKgM: signed.optional(), partialKgM: signed.optional() }))
    .max(6)
    .optional(),
  forwardPerpendicularM: signed.optional(),
  lifeboatPersons: count.optional(),
  superstructure: lateralArea.optional(),
  survivalCraftMomentTm: nonNegative.optional(),
});

function checkConsistency(data: z.infer<typeof subdivision>, context: z.RefinementCtx): void {
  const fault = (en: string, zh: string, ...path: (string | number)[]) => refuse(context, path, { en, zh });
  data.zonesM.forEach((limit, i) => {
    if (limit <= (data.zonesM[i - 1] ?? -Infinity))
      fault('must be forward of the limit before it', '须位于前一界限之前方', 'zonesM', i);
  });
  data.gapZones?.forEach((zone, i) => {
    if (zone === 1 || zone >= data.zonesM.length - 1)
      fault('must lie between two zones', '须位于两个破损区域之间', 'gapZones', i);
  });
  const names = data.rooms.map((each) => each.room);
  names.forEach((each, i) => {
    if (names.indexOf(each) < i)
      fault('is the name of an earlier room too', '与前面的舱室重名', 'rooms', i, 'room');
  });
  for (const list of ['openings', 'connections'] as const) {
    data[list]?.forEach(({ rooms }, i) =>
      rooms?.forEach((each, j) => {
        if (!names.includes(each)) fault('is not one of the rooms', '不是已列出的舱室', list, i, 'rooms', j);
      }),
    );
  }
  data.furtherTrims?.forEach(({ trimM }, i, all) => {
    if (all.findIndex((other) => other.trimM === trimM) < i)
      fault('is listed twice', '重复列出', 'furtherTrims', i, 'trimM');
  });
}

export const subdivisionEvents = {
  'subdivision.approved': {
    title: { en: 'Subdivision approved', zh: '批准分舱布置' },
    fromAshore: true,
    data: subdivision.superRefine(checkConsistency),
  },
} satisfies EventDefinitions;

export const subdivisionGlossary: Glossary = {
  subdivisionLengthM: ['Subdivision length Ls (m)', '分舱长度 Ls（米）'],
  aftTerminalM: ['Aft terminal, x (m)', '后端点纵向位置（米）'],
  zonesM: ['Zone limits, aft to forward (m)', '破损区域界限，自尾向首（米）'],
  hull: ['Hull', '船体'],
  vertices: ['Vertices', '顶点'],
  triangles: ['Triangles', '三角面'],
  rooms: ['Rooms', '舱室'],
  room: ['Room', '舱室'],
  permeability: ['Permeability', '渗透率'],
  use: ['Use', '用途'],
  boxes: ['Boxes [x1, x2, y1, y2, z1, z2] (m)', '长方体范围 [x1, x2, y1, y2, z1, z2]（米）'],
  conditions: ['Initial conditions', '初始装载工况'],
  deepest: ['Deepest subdivision draught', '最深分舱吃水'],
  partial: ['Partial subdivision draught', '部分分舱吃水'],
  light: ['Light service draught', '轻载营运吃水'],
  draughtM: ['Draught (m)', '吃水（米）'],
  trimM: ['Trim (m)', '纵倾（米）'],
  kgM: ['KG (m)', '重心高度 KG（米）'],
  openings: ['Openings', '开口'],
  opening: ['Opening', '开口'],
  'subdivision.approved.kind': ['Kind of opening', '开口类型'],
  xM: ['x (m)', '纵向位置 x（米）'],
  yM: ['y (m)', '横向位置 y（米）'],
  zM: ['z (m)', '垂向位置 z（米）'],
  connections: ['Cross-flooding and non-watertight boundaries', '横贯进水装置及非水密分隔'],
  equalisationS: ['Time to equalise (s)', '平衡时间（秒）'],
  crossFlooding: ['It is fitted to level her', '为平衡船舶而设'],
  frictionSum: ["Sum of friction coefficients, with the outlet's 1", '摩擦系数之和（含出口的 1）'],
  firstHeadM: ['Head at the start (m)', '初始水头（米）'],
  lastHeadM: ['Head at the end (m)', '最终水头（米）'],
  gapZones: ['Stretches that are gaps, counted from 1 aft', '作为空隙的区段（自尾从 1 起算）'],
  deckTimber: ['Timber on deck, at the timber summer draught', '木材甲板货（木材夏季吃水）'],
  bulkheadDeckM: ['Bulkhead deck above the baseline (m)', '舱壁甲板距基线高（米）'],
  'ro-ro-access': ['Access from the ro-ro deck to spaces below', '由滚装甲板通向下层处所的通道口'],
  'shell-port': ['Gangway, cargo or fuelling port', '舷门、装货口或加燃油口'],
  well: ['Bottom of a well in the double bottom', '双层底内小阱的阱底'],
  furtherTrims: ['Further trims', '附加纵倾'],
  deepestKgM: ['KG at the deepest draught (m)', '最深分舱吃水时的 KG（米）'],
  partialKgM: ['KG at the partial draught (m)', '部分分舱吃水时的 KG（米）'],
  forwardPerpendicularM: ['Forward perpendicular, x (m)', '首垂线纵向位置（米）'],
  lifeboatPersons: ['Persons for whom lifeboats are provided', '配有救生艇的人数'],
  superstructure: ['Side area above the hull', '船体以上的侧投影面积'],
  areaM2: ['Area (m²)', '面积（平方米）'],
  centreM: ['Centre above the baseline (m)', '面积中心距基线高度（米）'],
  survivalCraftMomentTm: ['Heeling moment of survival craft (t·m)', '降放救生艇筏的横倾力矩（吨·米）'],
  'use.stores': ['Stores', '储物处所'],
  'use.accommodation': ['Accommodation', '起居处所'],
  'use.machinery': ['Machinery', '机器处所'],
  'use.void': ['Void', '空舱处所'],
  'use.liquid': ['Tank', '液体处所'],
  'use.dry-cargo': ['Dry cargo', '干货处所'],
  'use.container': ['Containers', '集装箱处所'],
  'use.ro-ro': ['Ro-ro space', '滚装处所'],
  'use.cargo-liquid': ['Liquid cargo', '液货处所'],
  'use.timber': ['Timber in holds', '货舱内的木材'],
  'use.wood-chip': ['Wood chips', '木片货'],
  unprotected: ['Unprotected', '无保护的开口'],
  weathertight: ['Weathertight', '风雨密开口'],
  'evacuation-route': ['Horizontal evacuation route', '水平撤离路线'],
  'escape-hatch': ['Vertical escape hatch', '垂向脱险舱口'],
  'control-station': ['Control for watertight doors or valves', '水密门或阀的控制装置'],
};
