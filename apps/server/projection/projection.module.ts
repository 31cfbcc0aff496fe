import { Module } from '@nestjs/common';
import { CalculationsModule } from './calculations/calculations.module.js';
import { FleetList } from './fleet/fleet-list.js';
import { Followers } from './followers.js';
import { FullPass } from './full-pass.js';
import { Snapshots } from './history/snapshots.js';
import { Standings } from './history/standings.js';
import { StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { VesselHistory } from './history/vessel-history.js';
import { ProjectionWork } from './projection-work.js';
import { Projector } from './projector.js';
import { QuietPass } from './quiet-pass.js';
import { RebuildProjectionsHandler } from './rebuild.js';

@Module({
  imports: [CalculationsModule],
  providers: [
    Snapshots,
    StartingPoints,
    Timelines,
    VesselHistory,
    Standings,
    Followers,
    QuietPass,
    FullPass,
    Projector,
    ProjectionWork,
    RebuildProjectionsHandler,
    FleetList,
  ],
  exports: [VesselHistory, Standings, FleetList, Projector],
})
export class ProjectionModule {}
