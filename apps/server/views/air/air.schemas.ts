// The answers as OpenAPI describes them. Each is checked against the type that the rules give.
import { z } from 'zod';
import { type Changeover, type OdsRecord, type PassageAnalysis, statuses } from '#compliance';
import { findingSchema } from '../report/report.schema.js';

const words = z.object({ en: z.string(), zh: z.string() });
const place = { at: z.string(), lat: z.number(), lon: z.number() };
const boundary = z.enum(['built-in', 'imported', 'missing']);

export const areasSchema = z.object({
  type: z.literal('FeatureCollection'),
  note: z.string(),
  features: z.array(
    z.object({
      type: z.literal('Feature'),
      properties: z.object({
        id: z.string(),
        name: z.string(),
        nameZh: z.string(),
        citation: z.string(),
        boundary,
        sulphurLimits: z.array(z.object({ fromOn: z.string(), limitPercent: z.number() })),
        tier3KeelLaidOn: z.string().nullable(),
        entry: z.string().nullable().describe('The event that imported it'),
      }),
      geometry: z
        .looseObject({ type: z.literal('MultiPolygon') })
        .nullable()
        .describe('Null where the boundary is missing'),
    }),
  ),
});

const step = z
  .object({
    entry: z.string(),
    ...place,
    area: z.object({ id: z.string(), name: words }).nullable(),
    limitPercent: z.number(),
    lowSulphurTanks: z.array(z.object({ tank: z.string(), volumeM3: z.number() })),
  })
  .nullable();

export const changeoverSchema = z.object({
  fromBdn: z.string().nullable(),
  fromSulphurPercent: z.number().nullable(),
  toBdn: z.string(),
  toSulphurPercent: z.number().nullable(),
  direction: z.enum(['to-low-sulphur', 'from-low-sulphur']).nullable(),
  started: step,
  completed: step,
  missing: z
    .enum(['start', 'lowSulphurTanks'])
    .nullable()
    .describe('What regulation 14.6 asks for and the log lacks'),
  overLimit: z.boolean().describe('The fuel with more sulphur was in the lines where the limit forbids it'),
}) satisfies z.ZodType<Changeover>;

const odsRecord = {
  entry: z.string(),
  at: z.string(),
  operation: z.string(),
  item: z.string().describe('The paragraph of regulation 12'),
  equipment: z.string(),
  substance: z.string().nullable(),
  designation: z.string().nullable(),
  massKg: z.number().nullable(),
  port: z.string().nullable(),
  remarks: z.string().nullable(),
} satisfies Record<keyof OdsRecord, z.ZodType>;

export const odsRecordBookSchema = z.object({
  equipment: z.array(z.looseObject({ equipment: z.string(), substance: z.string(), chargeKg: z.number() })),
  records: z.array(z.object(odsRecord)),
  totalsKg: z.record(z.string(), z.number()).describe('By operation'),
});

const crossing = z.object({ ...place, distanceNm: z.number() }).nullable();

export const passageSchema = z.looseObject({
  departsAt: z.string(),
  arrivesAt: z.string(),
  distanceNm: z.number(),
  flushingHours: z.number(),
  flushingAssumed: z.boolean(),
  areas: z.array(
    z.object({
      area: z.string(),
      name: words,
      boundary,
      limitPercent: z.number(),
      entry: crossing.describe('Null where the passage begins inside'),
      exit: crossing.describe('Null where it ends inside'),
      distanceNm: z.number(),
      hours: z.number(),
      beginChangeoverBy: z.string().nullable(),
      fuelInUseComplies: z.boolean().nullable(),
    }),
  ),
  reserves: z.array(
    z.object({
      limitPercent: z.number(),
      hours: z.number(),
      onBoardT: z.number(),
      neededT: z.number().nullable(),
      willLast: z.boolean().nullable(),
    }),
  ),
  track: z.array(z.tuple([z.number(), z.number()])).describe('[lon, lat]'),
}) satisfies z.ZodType<PassageAnalysis>;

const kept = { bdn: z.string(), keepUntil: z.string() };

export const iappSchema = z.object({
  status: z.enum(statuses),
  certificate: z.looseObject({ expiresOn: z.string().nullable() }).nullable(),
  outstanding: z.array(findingSchema.omit({ topic: true })),
  checklist: z
    .array(z.object({ part: z.string(), text: words, citation: z.string() }))
    .describe('What the annual survey asks to see'),
  toShow: z.object({
    deliveryNotes: z.array(z.object(kept)),
    samples: z.array(z.object({ ...kept, seal: z.string().nullable() })),
    engines: z.array(z.string()),
    odsEquipment: z.array(z.string()),
    incinerators: z.array(z.string()),
  }),
});
