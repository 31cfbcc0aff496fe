import { z } from 'zod';
import { subdivisionDraughts } from '#naval';

const number = z.number();
const names = z.array(z.string()).readonly();
const list = <Item extends z.ZodType>(item: Item) => z.array(item).readonly();
const point = list(number).describe('[x, y, z]');
const ready = { state: z.literal('ready') };

const condition = z.enum(subdivisionDraughts);
const side = z.enum(['starboard', 'port']);
const zones = { firstZone: z.int().describe('Zones count from 1, aft'), lastZone: z.int() };

export const calculatingView = z
  .object({
    state: z.literal('calculating'),
    progress: number.describe('From 0 to 1'),
  })
  .meta({ id: 'Calculating' });
export type CalculatingView = z.infer<typeof calculatingView>;

const triangle = list(
  z.object({
    ...zones,
    p: number,
    s: number.describe('The mean, by chance'),
    leastS: number,
    contribution: number,
  }),
).describe('One cell for each group of adjacent zones that a damage can open');

const intact = z.object({ draughtM: number, trimM: number, kgM: number, gmM: number, displacementT: number });
const worst = z.object({ s: number, condition, rooms: names }).optional();

export const subdivisionView = z
  .object({
    ...ready,
    entry: z.string(),
    statutory: z.boolean().describe('Whether SOLAS II-1 part B-1 binds her. If not, the figures are advice'),
    edition: z.literal([2009, 2020]),
    subdivisionLengthM: number,
    required: number,
    partialRequired: number,
    indices: list(
      z.object({
        trimM: number,
        attained: number,
        triangle,
        conditions: list(
          intact.extend({ condition, heelingMomentTm: number.nullable(), index: number, triangle }),
        ),
      }),
    ).describe('The approved trim first, then each further one'),
    limitGm: list(
      z.object({
        trimM: number,
        trimToleranceM: number,
        points: list(z.object({ draughtM: number, gmM: number })),
      }),
    ),
    bowDamage: z.object({ aftEndM: number, worst }).nullable(),
    sideDamage: z.object({ lengthM: number, penetrationM: number, worst }).nullable(),
    doubleBottom: z.object({ heightM: number, exposed: names, worst }).nullable(),
    collisionBulkhead: z.object({
      complies: z.boolean(),
      xM: number.nullable(),
      distanceM: number.nullable(),
      leastM: number,
      mostM: number,
    }),
    zonesM: list(number),
    profile: list(list(number)).describe('The hull from the side: a polygon of [x, z]'),
    hullVolumeM3: number,
    rooms: list(
      z.object({
        room: z.string(),
        use: z.string().nullable(),
        volumeM3: number,
        centreM: point,
        permeabilities: list(number).describe('At the deepest, partial and light draughts'),
        boxes: list(list(number)).describe('[x1, x2, y1, y2, z1, z2], shrunk to the hull'),
      }),
    ),
    openings: list(
      z.object({
        opening: z.string(),
        kind: z.string(),
        xM: number,
        yM: number,
        zM: number,
        rooms: names.optional(),
      }),
    ),
  })
  .meta({ id: 'Subdivision' });
export type SubdivisionView = z.infer<typeof subdivisionView>;

export const damageCasesView = z
  .object({
    ...ready,
    items: list(
      z.object({
        condition,
        side,
        ...zones,
        bM: number,
        heightM: number.nullable().describe('The deck that stops the damage, if any does'),
        p: number.describe('With r. Each side sums to 1, and the index is the mean of the two'),
        v: number,
        s: number,
        rooms: names.describe('The damaged rooms of the worst vertical extent'),
      }),
    ),
    next: z.null(),
  })
  .meta({ id: 'DamageCases' });
export type DamageCasesView = z.infer<typeof damageCasesView>;

const door = { door: z.string(), state: z.enum(['open', 'closed', 'unknown']) };
const trial = z.object({ index: number, triangle });

export const todayView = z
  .object({
    ...ready,
    basis: z
      .enum(['loading', 'deepest'])
      .describe('With no loading that her booklet can float, the deepest approved condition'),
    loadingEntry: z.string().nullable(),
    intact,
    closed: trial.describe('With every door closed'),
    now: trial.describe('With the doors that are logged open'),
    doors: list(
      z.object({ ...door, joins: names, index: number.describe('With this door alone open'), cost: number }),
    ).describe('The dearest first'),
    unplacedDoors: list(z.object(door)).describe(
      'Watertight doors left out, as they join no two known rooms',
    ),
  })
  .describe('Advice for the master, not a statutory finding')
  .meta({ id: 'DamageStabilityToday' });
export type TodayView = z.infer<typeof todayView>;

const step = z.object({
  fate: z.enum(['floats', 'sinks', 'capsizes']),
  s: number,
  position: z
    .object({
      draughtM: number,
      trimM: number,
      heelDeg: number,
      gmM: number,
      gzMaxM: number,
      rangeDeg: number,
    })
    .nullable(),
  sMoment: number.nullable(),
  criticalOpening: z.string().nullable(),
});

export const floodingView = z
  .object({
    ...ready,
    basis: z.enum(['loading', ...subdivisionDraughts]),
    openDoors: names,
    s: number.describe('The least of every stage'),
    intact,
    final: step,
    stages: list(step.extend({ atS: number })),
    side: side.describe('The side to which gz is taken. Its angles are not signed'),
    gz: list(z.object({ angleDeg: number, gzM: number })),
    rooms: list(
      z.object({
        room: z.string(),
        permeability: number,
        waterM3: number.nullable(),
        centreM: point.nullable(),
      }),
    ).describe('With those that the water spreads to'),
    openings: list(
      z.object({
        opening: z.string(),
        kind: z.string(),
        freeboardM: number,
        immersionDeg: number.nullable(),
      }),
    ).describe('The ten that go under first'),
  })
  .meta({ id: 'Flooding' });
export type FloodingView = z.infer<typeof floodingView>;
