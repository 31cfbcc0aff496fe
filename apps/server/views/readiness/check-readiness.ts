import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { type Readiness, readinessOf, readinessVerdicts } from '#compliance';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { findingSchema } from '../report/report.schema.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { momentQuery } from '../../platform/http/schemas.js';

/** Coercion would read an empty box as 0, which is a flat calm. */
const figure = (schema: z.ZodNumber) =>
  z
    .string()
    .regex(/^\d+(\.\d+)?$/, 'must be a number, such as 7')
    .transform(Number)
    .pipe(schema)
    .optional();

export const readinessQuery = z.strictObject({
  ...momentQuery.shape,
  beaufort: figure(z.number().int().max(17)).describe(
    'The forecast wind force. Default: the forecast last logged in this port',
  ),
  waveHeightM: figure(z.number().max(50)).describe('The forecast significant wave height'),
  expectedDays: figure(z.number().positive().max(1000)).describe(
    'Days at sea, to list what would lapse on the way',
  ),
});
export type ReadinessQuery = z.infer<typeof readinessQuery>;

export const readinessSchema = z.object({
  vessel: z.string(),
  at: z.string(),
  atSea: z.boolean().describe('She has sailed already, so this is how she stands, with nothing supposed'),
  ready: z.boolean().describe('Nothing is blocking or unconfirmed'),
  verdict: z.enum(readinessVerdicts),
  message: z.string(),
  messageZh: z.string(),
  blocking: z.array(findingSchema).describe('Would be in breach from the moment of departure'),
  unconfirmed: z.array(findingSchema).describe('Would be unknown'),
  due: z.array(findingSchema).describe('Would be due, or would become a breach before she arrives'),
});

export class CheckReadiness extends Query<Readiness> {
  constructor(
    readonly vessel: string,
    readonly query: ReadinessQuery = {},
  ) {
    super();
  }
}

@QueryHandler(CheckReadiness)
export class CheckReadinessHandler implements IQueryHandler<CheckReadiness> {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query: { at, knownAt, ...plan } }: CheckReadiness): Promise<Readiness> {
    const { timeline } = await this.history.replay(vessel, { at, knownAt, waitMs: LONGEST_WAIT_MS });
    return readinessOf(vessel, timeline, plan);
  }
}
