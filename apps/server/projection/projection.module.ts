import { Module } from '@nestjs/common';
import { CalculationsModule } from './calculations/calculations.module.js';
import { ListFleetHandler } from './fleet/list-fleet.js';
import { ProjectionWork } from './projection-work.js';
import { Projector } from './projector.js';
import { RebuildProjectionsHandler } from './rebuild.js';
import { Snapshots } from './history/snapshots.js';
import { StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { VesselHistory } from './history/vessel-history.js';

@Module({
  imports: [CalculationsModule],
  providers: [
    Snapshots,
    StartingPoints,
    Timelines,
    VesselHistory,
    Projector,
    ProjectionWork,
    RebuildProjectionsHandler,
    ListFleetHandler,
  ],
  exports: [VesselHistory, Projector],
})
export class ProjectionModule {}
