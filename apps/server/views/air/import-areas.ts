import { CommandBus } from '@nestjs/cqrs';
import { areasFromGeoJson, dayOf, isoOf } from '#compliance';
import { RecordEvents } from '../../log/record-events.js';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

/** Each vessel's log gets its own copy, so that her audit pack stands alone. */
const MAX_CORNERS_IN_ALL = 1_000_000;

@Handles('importAreas')
export class ImportAreas {
  constructor(
    private readonly commands: CommandBus,
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ body: geoJson, query: options, caller }: Asked<'importAreas'>) {
    const {
      vessel,
      occurredAt = this.clock.now(),
      limitPercent,
      fromOn = dayOf(occurredAt),
      ...given
    } = options;
    const sulphurLimits = limitPercent === undefined ? undefined : [{ fromOn, limitPercent }];
    const { areas, faults } = areasFromGeoJson(geoJson, { ...given, sulphurLimits });
    if (faults.length > 0) throw Problem.inFields(faults, { en: 'The GeoJSON', zh: 'GeoJSON' });

    const vessels = vessel === undefined ? await this.history.vessels(caller) : [vessel];
    if (vessels.length === 0)
      throw new Problem(400, {
        en: "Register a vessel first: areas are kept in each vessel's log",
        zh: '请先登记船舶：区域保存在各船的日志中',
      });
    const corners = areas.flatMap(({ polygons }) => polygons.flat(2)).length;
    if (corners * vessels.length > MAX_CORNERS_IN_ALL) {
      const size = `${corners} corners for each of ${vessels.length} vessels is over ${MAX_CORNERS_IN_ALL} in all`;
      throw new Problem(413, {
        en: `${size}: simplify the boundary, or import it for one vessel at a time`,
        zh: `${vessels.length} 艘船各 ${corners} 个顶点，总数超过 ${MAX_CORNERS_IN_ALL}：请简化边界，或逐船导入`,
      });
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
