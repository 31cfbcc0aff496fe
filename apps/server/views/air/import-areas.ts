import { Command, CommandBus, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { areasFromGeoJson, dayOf, isoOf } from '#compliance';
import { areaId, fields } from '#events';
import type { Caller } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { Problem } from '../../platform/http/problem.js';
import { timeParameter } from '../../platform/http/schemas.js';
import { RecordEvents } from '../../log/record-events.js';

/** Each vessel's log gets its own copy, so that her audit pack stands alone. */
const MAX_CORNERS_IN_ALL = 1_000_000;

export const importAreasQuery = z
  .strictObject({
    vessel: fields.vesselId.optional().describe('Default: every vessel of yours'),
    area: areaId
      .optional()
      .describe("Makes one area of the whole file. Default: each feature's id, or else its name"),
    name: fields.name.optional(),
    source: fields.text().optional(),
    limitPercent: z.coerce.number().positive().max(4.5).optional().describe('A designated area has its own'),
    fromOn: fields.day.optional().describe('When that limit begins. Default: at once'),
    tier3KeelLaidOn: fields.day.optional(),
    occurredAt: timeParameter
      .optional()
      .describe("The ship's time from which the boundary counts. Default: now"),
  })
  .refine((query) => query.fromOn === undefined || query.limitPercent !== undefined, {
    path: ['limitPercent'],
    error: 'is required with fromOn',
  });
export type ImportAreasQuery = z.infer<typeof importAreasQuery>;

export const areasImported = z.object({
  areas: z.array(z.string()),
  vessels: z.array(z.string()),
  added: z.int().describe('How many area.imported events were new'),
});
export type AreasImported = z.infer<typeof areasImported>;

export class ImportAreas extends Command<AreasImported> {
  constructor(
    readonly geoJson: unknown,
    readonly options: ImportAreasQuery,
    readonly caller: Caller,
  ) {
    super();
  }
}

@CommandHandler(ImportAreas)
export class ImportAreasHandler implements ICommandHandler<ImportAreas> {
  constructor(
    private readonly commands: CommandBus,
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ geoJson, options, caller }: ImportAreas): Promise<AreasImported> {
    const {
      vessel,
      occurredAt = this.clock.now(),
      limitPercent,
      fromOn = dayOf(occurredAt),
      ...given
    } = options;
    const sulphurLimits = limitPercent === undefined ? undefined : [{ fromOn, limitPercent }];
    const { areas, faults } = areasFromGeoJson(geoJson, { ...given, sulphurLimits });
    if (faults.length > 0) {
      const detail = faults.map(({ field, message }) => `${field || 'The GeoJSON'} ${message}`).join('; ');
      throw new Problem(400, detail, { errors: faults });
    }

    const vessels = vessel === undefined ? await this.history.vessels(caller) : [vessel];
    if (vessels.length === 0)
      throw new Problem(400, "Register a vessel first: areas are kept in each vessel's log");
    const corners = areas.flatMap(({ polygons }) => polygons.flat(2)).length;
    if (corners * vessels.length > MAX_CORNERS_IN_ALL) {
      const size = `${corners} corners for each of ${vessels.length} vessels is over ${MAX_CORNERS_IN_ALL} in all`;
      throw new Problem(413, `${size}: simplify the boundary, or import it for one vessel at a time`);
    }

    const events = vessels.flatMap((vessel) =>
      areas.map((data) => ({ vessel, type: 'area.imported', occurredAt: isoOf(occurredAt), data })),
    );
    const receipts = await this.commands.execute(new RecordEvents(events, caller));
    return {
      areas: areas.map(({ area }) => area),
      vessels,
      added: receipts.filter(({ repeated }) => !repeated).length,
    };
  }
}
